<?xml version="1.0" encoding="UTF-8"?>
<!-- MP192 lets 4.3 be scheduled for SMETS1 devices only. -->
<!-- duis: today=2027-01-15 role=IS generation=SMETS2 -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:40</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>5.1</sr:ServiceReference>
    <sr:ServiceReferenceVariant>5.1</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:CreateSchedule>
      <sr:ScheduleFrequency>Daily</sr:ScheduleFrequency>
      <sr:ScheduleStartDate>2027-01-16Z</sr:ScheduleStartDate>
      <sr:ScheduleExecutionStartTime>02:00:00Z</sr:ScheduleExecutionStartTime>
      <sr:DSPScheduledServiceReference>4.3</sr:DSPScheduledServiceReference>
      <sr:DSPScheduledServiceReferenceVariant>4.3</sr:DSPScheduledServiceReferenceVariant>
      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>
      <sr:DSPReadInstantaneousPrepayValues/>
    </sr:CreateSchedule>
  </sr:Body>
</sr:Request>
