// The ways in which people keep a message inside another file.
const indent = (text: string, margin: string) => text.replace(/^/gm, margin);
const xml = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const fullXml = (text: string) => xml(text).replaceAll('>', '&gt;').replaceAll('"', '&quot;');
const doubled = (text: string) => text.replaceAll('"', '""');
const oneLine = (text: string) => text.replace(/>\s+</g, '><').replace(/\s*\n\s*/g, ' ');
const undeclared = (text: string) => text.replace(/^<\?xml.*\?>\s*/, '');
const DECLARATION = / *xmlns:sr="[^"]*"/;
const SOAP = 'xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"';
const postman = (raw: string) => JSON.stringify({ item: [{ request: { body: { mode: 'raw', raw } } }] }, undefined, 2);

/** By file name. */
export const HOSTS: Record<string, (message: string) => string> = {
  'notes.md': (m) => `# Reads\n\nSend a \`<sr:Request>\` like this:\n\n\`\`\`xml\n${m}\n\`\`\`\n\nThat's all.\n`,
  'quoted.md': (m) => `They sent:\n\n${indent(m, '> ')}\n`,
  'read.feature': (m) => `Feature: Reads\n  Scenario: One\n    When I send\n${indent(`"""\n${m}\n"""`, '      ')}\n`,
  'gateway.log': (m) => `09:00:01 INFO started\n09:00:02 DEBUG sent ${oneLine(m)} in 3 ms\n09:00:03 INFO done\n`,
  'windows.log': (m) => `09:00:02 DEBUG sent:\n${m}\n09:00:03 INFO done\n`.replaceAll('\n', '\r\n'),
  'structured.log': (m) => `${JSON.stringify({ level: 'debug', body: m })}\n`,
  'gson.log': (m) => JSON.stringify({ body: m }).replace(/[<>]/g, (one) => `\\u00${one.charCodeAt(0).toString(16)}`),
  'twice.log': (m) => JSON.stringify({ log: JSON.stringify({ body: m }) }),
  'TextBlock.java': (m) => `class T {\n  String request = """\n${indent(m, '      ')}\n      """;\n}\n`,
  'Escaped.java': (m) => `class T {\n  String request = ${JSON.stringify(m)};\n}\n`,
  'test_read.py': (m) => `REQUEST = '''${m}'''\n`,
  'read.test.js': (m) => `const request = \`\n${indent(m, '  ')}\`;\n`,
  'Verbatim.cs': (m) => `var request = @"${doubled(m)}";\n`,
  'cases.csv': (m) => `name,request\nfirst,"${doubled(m)}"\n`,
  'mock.yaml': (m) => `request:\n  body: |\n${indent(m, '    ')}\nstatus: 200\n`,
  'postman.json': postman,
  'soapui.xml': (m) => `<con:project xmlns:con="urn:c"><con:request><![CDATA[${m}]]></con:request></con:project>`,
  'escaped.xml': (m) => `<project><request>${xml(m)}</request></project>`,
  'plan.jmx': (m) => `<plan><stringProp name="v">${fullXml(m).replaceAll('\n', '&#xd;\n')}</stringProp></plan>`,
  'soap.xml': (m) => `<soap:Envelope ${SOAP}><soap:Body>\n${undeclared(m)}\n</soap:Body></soap:Envelope>`,
  'inherited.xml': (m) =>
    `<soap:Envelope ${SOAP} ${DECLARATION.exec(m)?.[0] ?? ''}><soap:Body>${undeclared(m).replace(DECLARATION, '')}</soap:Body></soap:Envelope>`,
};
