import java.io.*;
import java.util.Base64;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.*;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;
import org.w3c.dom.ls.*;

/** Validates each line of input, a file in base64, against the XSD named. Prints the complaint, or an empty line. */
public class Xerces {
  public static void main(String[] args) throws Exception {
    DOMImplementationLS dom = (DOMImplementationLS) DOMImplementationRegistry.newInstance().getDOMImplementation("LS");
    SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxOccurLimit", "0");
    // The signature schema names a DTD on the web, which must not be fetched.
    factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
      if (!XMLConstants.XML_DTD_NS_URI.equals(type)) return null;
      LSInput empty = dom.createLSInput();
      empty.setStringData(" ");
      return empty;
    });
    Schema schema = factory.newSchema(new File(args[0]));
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      Validator validator = schema.newValidator();
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      try {
        validator.validate(new StreamSource(new ByteArrayInputStream(Base64.getDecoder().decode(line))));
        System.out.println();
      } catch (org.xml.sax.SAXException | IOException complaint) {
        System.out.println(complaint.toString().replaceAll("\\R", " "));
      }
    }
  }
}
