<?xml version="1.0" encoding="UTF-8"?>
<!-- The schema accepts this, and the DCC does not. Each fault has a quick fix. -->
<!-- duis: today=2027-01-15 role=OU generation=SMETS1 deviceType=ESME -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:40</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>5.1</sr:ServiceReference>
    <sr:ServiceReferenceVariant>5.1</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:CreateSchedule>
      <sr:ScheduleFrequency>Monthly</sr:ScheduleFrequency>
      <sr:ScheduleStartDate>2027-01-15Z</sr:ScheduleStartDate>
      <sr:ScheduleExecutionStartTime>02:00:00Z</sr:ScheduleExecutionStartTime>
      <sr:DSPScheduledServiceReference>4.8</sr:DSPScheduledServiceReference>
      <sr:DSPScheduledServiceReferenceVariant>4.8.1</sr:DSPScheduledServiceReferenceVariant>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
      <sr:DSPReadActiveImportProfileData>
        <sr:StartDateOffset>-28</sr:StartDateOffset>
        <sr:StartTime>00:00:00Z</sr:StartTime>
        <sr:EndDateOffset>0</sr:EndDateOffset>
        <sr:EndTime>00:00:00Z</sr:EndTime>
      </sr:DSPReadActiveImportProfileData>
    </sr:CreateSchedule>
  </sr:Body>
</sr:Request>
