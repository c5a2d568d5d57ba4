<?xml version="1.0" encoding="UTF-8"?>
<!-- A gas meter has no ESMEVariant. Try its quick fix. -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:1</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>12.2</sr:ServiceReference>
    <sr:ServiceReferenceVariant>12.2</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:DevicePrenotification>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
      <sr:DeviceManufacturer>10AA</sr:DeviceManufacturer>
      <sr:DeviceModel>0001A0B0</sr:DeviceModel>
      <sr:DeviceType>GSME</sr:DeviceType>
      <sr:SMETSCHTSVersion>SMETS V4.2</sr:SMETSCHTSVersion>
      <sr:FirmwareVersion>00010203</sr:FirmwareVersion>
      <sr:ESMEVariant>A</sr:ESMEVariant>
    </sr:DevicePrenotification>
  </sr:Body>
</sr:Request>
