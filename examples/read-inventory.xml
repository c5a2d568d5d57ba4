<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:41</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>8.2</sr:ServiceReference>
    <sr:ServiceReferenceVariant>8.2</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:ReadInventory>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
    </sr:ReadInventory>
  </sr:Body>
</sr:Request>
