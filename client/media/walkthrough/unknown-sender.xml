<?xml version="1.0" encoding="UTF-8"?>
<!-- Whether the DCC accepts this depends on who sends it. Try the role MDR, and then IS. -->
<!-- duis: today=2027-01-15 -->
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
      <sr:ScheduleStartDate>2027-01-31Z</sr:ScheduleStartDate>
      <sr:ScheduleEndDate>2027-12-31Z</sr:ScheduleEndDate>
      <sr:ScheduleExecutionStartTime>02:00:00Z</sr:ScheduleExecutionStartTime>
      <sr:DSPScheduledServiceReference>4.6</sr:DSPScheduledServiceReference>
      <sr:DSPScheduledServiceReferenceVariant>4.6.1</sr:DSPScheduledServiceReferenceVariant>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
      <sr:DSPRetrieveImportDailyReadLog>
        <sr:StartDateOffset>-28</sr:StartDateOffset>
        <sr:StartTime>00:00:00Z</sr:StartTime>
        <sr:EndDateOffset>0</sr:EndDateOffset>
        <sr:EndTime>00:00:00Z</sr:EndTime>
      </sr:DSPRetrieveImportDailyReadLog>
    </sr:CreateSchedule>
  </sr:Body>
</sr:Request>
