<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid. Night 12.5p, day 24.5p, and a 38p peak on weekdays other than Christmas Day. Try making Saturday day 3. -->
<!-- duis: today=2027-01-15 role=IS generation=SMETS2 deviceType=ESME -->
<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:41</sr:RequestID>
    <sr:CommandVariant>4</sr:CommandVariant>
    <sr:ServiceReference>1.1</sr:ServiceReference>
    <sr:ServiceReferenceVariant>1.1.1</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:UpdateImportTariffPrimaryElement>
      <sr:ElecTariffElements>
        <sr:CurrencyUnits>GBP</sr:CurrencyUnits>
        <sr:SwitchingTable>
          <sr:DayProfiles>
            <sr:DayProfile>
              <sr:DayName>1</sr:DayName>
              <sr:ProfileSchedule>
                <sr:StartTime>00:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>1</sr:TOUTariffAction>
              </sr:ProfileSchedule>
              <sr:ProfileSchedule>
                <sr:StartTime>07:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>2</sr:TOUTariffAction>
              </sr:ProfileSchedule>
              <sr:ProfileSchedule>
                <sr:StartTime>16:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>3</sr:TOUTariffAction>
              </sr:ProfileSchedule>
              <sr:ProfileSchedule>
                <sr:StartTime>19:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>2</sr:TOUTariffAction>
              </sr:ProfileSchedule>
            </sr:DayProfile>
            <sr:DayProfile>
              <sr:DayName>2</sr:DayName>
              <sr:ProfileSchedule>
                <sr:StartTime>00:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>1</sr:TOUTariffAction>
              </sr:ProfileSchedule>
              <sr:ProfileSchedule>
                <sr:StartTime>07:00:00Z</sr:StartTime>
                <sr:TOUTariffAction>2</sr:TOUTariffAction>
              </sr:ProfileSchedule>
            </sr:DayProfile>
          </sr:DayProfiles>
          <sr:WeekProfiles>
            <sr:WeekProfile>
              <sr:WeekName>1</sr:WeekName>
              <sr:ReferencedDayName index="1">1</sr:ReferencedDayName>
              <sr:ReferencedDayName index="2">1</sr:ReferencedDayName>
              <sr:ReferencedDayName index="3">1</sr:ReferencedDayName>
              <sr:ReferencedDayName index="4">1</sr:ReferencedDayName>
              <sr:ReferencedDayName index="5">1</sr:ReferencedDayName>
              <sr:ReferencedDayName index="6">2</sr:ReferencedDayName>
              <sr:ReferencedDayName index="7">2</sr:ReferencedDayName>
            </sr:WeekProfile>
          </sr:WeekProfiles>
          <sr:Seasons>
            <sr:Season>
              <sr:SeasonName>All year</sr:SeasonName>
              <sr:SeasonStartDate>
                <sr:Year>
                  <sr:NonSpecifiedYear/>
                </sr:Year>
                <sr:Month>
                  <sr:SpecifiedMonth>1</sr:SpecifiedMonth>
                </sr:Month>
                <sr:DayOfMonth>
                  <sr:SpecifiedDayOfMonth>1</sr:SpecifiedDayOfMonth>
                </sr:DayOfMonth>
                <sr:DayOfWeek>
                  <sr:NonSpecifiedDayOfWeek/>
                </sr:DayOfWeek>
              </sr:SeasonStartDate>
              <sr:ReferencedWeekName>1</sr:ReferencedWeekName>
            </sr:Season>
          </sr:Seasons>
        </sr:SwitchingTable>
        <sr:SpecialDays>
          <sr:SpecialDay>
            <sr:Date>
              <sr:Year>
                <sr:NonSpecifiedYear/>
              </sr:Year>
              <sr:Month>
                <sr:SpecifiedMonth>12</sr:SpecifiedMonth>
              </sr:Month>
              <sr:DayOfMonth>
                <sr:SpecifiedDayOfMonth>25</sr:SpecifiedDayOfMonth>
              </sr:DayOfMonth>
              <sr:DayOfWeek>
                <sr:NonSpecifiedDayOfWeek/>
              </sr:DayOfWeek>
            </sr:Date>
            <sr:ReferencedDayName>2</sr:ReferencedDayName>
          </sr:SpecialDay>
        </sr:SpecialDays>
        <sr:ThresholdMatrix>
          <sr:Thresholds index="1">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="2">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="3">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="4">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="5">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="6">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="7">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
          <sr:Thresholds index="8">
            <sr:BlockThreshold index="1">4294967295</sr:BlockThreshold>
          </sr:Thresholds>
        </sr:ThresholdMatrix>
      </sr:ElecTariffElements>
      <sr:PriceElements>
        <sr:ElectricityPriceElements>
          <sr:StandingCharge>5300</sr:StandingCharge>
          <sr:StandingChargeScale>-4</sr:StandingChargeScale>
          <sr:PriceScale>-4</sr:PriceScale>
          <sr:TOUTariff>
            <sr:TOUPrice index="1">1250</sr:TOUPrice>
            <sr:TOUPrice index="2">2450</sr:TOUPrice>
            <sr:TOUPrice index="3">3800</sr:TOUPrice>
          </sr:TOUTariff>
        </sr:ElectricityPriceElements>
      </sr:PriceElements>
    </sr:UpdateImportTariffPrimaryElement>
  </sr:Body>
</sr:Request>
