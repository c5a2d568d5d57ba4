<?xml version="1.0" encoding="UTF-8"?>
<!-- Press F8 to go to the fault, and Ctrl+. (Cmd+. on a Mac) for its fixes. -->
<!-- duis: today=2027-01-15 role=OU generation=SMETS2 deviceType=ESME -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:40</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>5.1</sr:ServiceReference>
    <sr:ServiceReferenceVariant>5.1</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:CreateSchedule>
      <sr:ScheduleFrequency>Weekly</sr:ScheduleFrequency>
      <sr:ScheduleStartDate>2027-01-31Z</sr:ScheduleStartDate>
      <sr:ScheduleExecutionStartTime>02:00:00Z</sr:ScheduleExecutionStartTime>
      <sr:DSPScheduledServiceReference>4.8</sr:DSPScheduledServiceReference>
      <sr:DSPScheduledServiceReferenceVariant>4.8.2</sr:DSPScheduledServiceReferenceVariant>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
      <sr:DSPReadReactiveImportProfileData>
        <sr:StartDateOffset>-7</sr:StartDateOffset>
        <sr:StartTime>00:00:00Z</sr:StartTime>
        <sr:EndDateOffset>0</sr:EndDateOffset>
        <sr:EndTime>00:00:00Z</sr:EndTime>
      </sr:DSPReadReactiveImportProfileData>
    </sr:CreateSchedule>
  </sr:Body>
</sr:Request>
