<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. A meter has carried out the first part of a future-dated tariff. The payload is only a GBCS header. -->
<sr:Response xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:46</sr:RequestID>
    <sr:ResponseID>00-AA-10-20-30-40-50-60:70-B3-D5-AA-00-00-00-01:9001</sr:ResponseID>
    <sr:ResponseCode>I0</sr:ResponseCode>
    <sr:ResponseDateTime>2027-01-14T10:00:00Z</sr:ResponseDateTime>
  </sr:Header>
  <sr:Body>
    <sr:ResponseMessage>
      <sr:ServiceReference>1.1</sr:ServiceReference>
      <sr:ServiceReferenceVariant>1.1.1</sr:ServiceReferenceVariant>
      <sr:FutureDatedDeviceAlertMessage>
        <sr:FutureDatedAlertCode>8F66</sr:FutureDatedAlertCode>
        <sr:GBCSPayload>3wkDAAAAAAAAIykIAKoQIDBAUGAIcLPVqgAAAAEAAgDMAA==</sr:GBCSPayload>
        <sr:InstructionNumber>1</sr:InstructionNumber>
        <sr:TotalCommandInstructions>3</sr:TotalCommandInstructions>
      </sr:FutureDatedDeviceAlertMessage>
    </sr:ResponseMessage>
  </sr:Body>
</sr:Response>
