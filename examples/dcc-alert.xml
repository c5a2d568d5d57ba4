<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. N13 says that the device did not respond to request 42. -->
<sr:Response xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:ResponseID>70-B3-D5-AA-00-00-00-02:70-B3-D5-AA-00-00-00-01:9001</sr:ResponseID>
    <sr:ResponseCode>E21</sr:ResponseCode>
    <sr:ResponseDateTime>2027-01-14T10:00:00Z</sr:ResponseDateTime>
  </sr:Header>
  <sr:Body>
    <sr:DCCAlertMessage>
      <sr:DCCAlertCode>N13</sr:DCCAlertCode>
      <sr:DCCAlert>
        <sr:CommandFailure>
          <sr:CommandRequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:42</sr:CommandRequestID>
          <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
        </sr:CommandFailure>
      </sr:DCCAlert>
    </sr:DCCAlertMessage>
  </sr:Body>
</sr:Response>
