<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. Hover over 4.8.1 for its expected times. -->
<!-- duis: today=2027-01-15 role=IS generation=SMETS2 expect=E41 -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:42</sr:RequestID>
    <sr:PrecedingServiceRequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:42</sr:PrecedingServiceRequestID>
    <sr:CommandVariant>1</sr:CommandVariant>
    <sr:ServiceReference>4.8</sr:ServiceReference>
    <sr:ServiceReferenceVariant>4.8.1</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:ReadActiveImportProfileData>
      <sr:ReadLogPeriod>
        <sr:StartDateTime>2027-01-13T00:00:00Z</sr:StartDateTime>
        <sr:EndDateTime>2027-01-14T00:00:00Z</sr:EndDateTime>
      </sr:ReadLogPeriod>
    </sr:ReadActiveImportProfileData>
  </sr:Body>
</sr:Request>
