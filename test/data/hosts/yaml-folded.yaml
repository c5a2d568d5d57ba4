interactions:
  - request:
      body:
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<sr:Request xmlns:sr=\"http://www.dccinterface.co.uk/ServiceUserGateway\"\
        \ schemaVersion=\"5.4\">\r\n  <sr:Header>\r\n    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:41</sr:RequestID>\r\
        \n    <sr:CommandVariant>8</sr:CommandVariant>\r\n    <sr:ServiceReference>8.2</sr:ServiceReference>\r\
        \n    <sr:ServiceReferenceVariant>8.2</sr:ServiceReferenceVariant>\r\n  </sr:Header>\r\
        \n  <sr:Body>\r\n    <sr:ReadInventory>\r\n      <sr:DeviceID>00-AA-10-20-30-40-50-60</sr:DeviceID>\r\
        \n    </sr:ReadInventory>\r\n  </sr:Body>\r\n</sr:Request>\r\n"
