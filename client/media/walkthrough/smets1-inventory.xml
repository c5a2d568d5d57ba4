<?xml version="1.0" encoding="UTF-8"?>
<!-- Hover over CSPRegion, S1SP or DeviceStatus. By keyboard, that is Ctrl+K and then Ctrl+I. -->
<!-- duis: today=2027-01-15 -->
<sr:Response xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:41</sr:RequestID>
    <sr:ResponseCode>I0</sr:ResponseCode>
    <sr:ResponseDateTime>2027-01-14T10:00:00Z</sr:ResponseDateTime>
  </sr:Header>
  <sr:Body>
    <sr:ResponseMessage>
      <sr:ServiceReference>8.2</sr:ServiceReference>
      <sr:ServiceReferenceVariant>8.2</sr:ServiceReferenceVariant>
      <sr:DSPInventory>
        <sr:Device>
          <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
          <sr:DeviceType>ESME</sr:DeviceType>
          <sr:DeviceStatus>Commissioned</sr:DeviceStatus>
          <sr:DeviceManufacturer>10AA</sr:DeviceManufacturer>
          <sr:DeviceModel>0001A0B0</sr:DeviceModel>
          <sr:SMETSCHTSVersion>SMETS V1.2</sr:SMETSCHTSVersion>
          <sr:ESMEVariant>A</sr:ESMEVariant>
          <sr:CSPRegion>SMETS1</sr:CSPRegion>
          <sr:S1SP>Secure</sr:S1SP>
        </sr:Device>
      </sr:DSPInventory>
    </sr:ResponseMessage>
  </sr:Body>
</sr:Response>
