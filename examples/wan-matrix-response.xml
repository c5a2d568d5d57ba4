<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. The property has coverage in the Central region. -->
<sr:Response xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:45</sr:RequestID>
    <sr:ResponseCode>I0</sr:ResponseCode>
    <sr:ResponseDateTime>2027-01-14T10:00:00Z</sr:ResponseDateTime>
  </sr:Header>
  <sr:Body>
    <sr:ResponseMessage>
      <sr:ServiceReference>12.1</sr:ServiceReference>
      <sr:ServiceReferenceVariant>12.1</sr:ServiceReferenceVariant>
      <sr:DSPWANMatrix>
        <sr:Request>
          <sr:UPRN>100000000001</sr:UPRN>
        </sr:Request>
        <sr:DSPWANMatrixResponse>
          <sr:CSPRegion>Central</sr:CSPRegion>
          <sr:CSPRegionResponseCode>I0</sr:CSPRegionResponseCode>
          <sr:CoverageAvailability>true</sr:CoverageAvailability>
          <sr:WANTechnology>Cellular</sr:WANTechnology>
          <sr:ConnectivityLikelihood>High</sr:ConnectivityLikelihood>
        </sr:DSPWANMatrixResponse>
      </sr:DSPWANMatrix>
    </sr:ResponseMessage>
  </sr:Body>
</sr:Response>
