<?xml version="1.0" encoding="UTF-8"?>
<ra:GBCSResponse xmlns:ra="http://www.dccinterface.co.uk/ResponseAndAlert" schemaVersion="5.4">
  <ra:Header>
    <ra:BusinessOriginatorID>00-AA-10-20-30-40-50-60</ra:BusinessOriginatorID>
    <ra:BusinessTargetID>70-B3-D5-AA-00-00-00-01</ra:BusinessTargetID>
    <ra:OriginatorCounter>7</ra:OriginatorCounter>
    <ra:GBCSHexadecimalMessageCode>0059</ra:GBCSHexadecimalMessageCode>
    <ra:ServiceReference>11.2</ra:ServiceReference>
    <ra:ServiceReferenceVariant>11.2</ra:ServiceReferenceVariant>
  </ra:Header>
  <ra:Body>
    <ra:ResponseMessage>
      <ra:SMETSData>
        <ra:ReadFirmwareVersionRsp MessageSuccess="true">
          <ra:FirmwareVersion>00000007</ra:FirmwareVersion>
        </ra:ReadFirmwareVersionRsp>
      </ra:SMETSData>
    </ra:ResponseMessage>
  </ra:Body>
</ra:GBCSResponse>
