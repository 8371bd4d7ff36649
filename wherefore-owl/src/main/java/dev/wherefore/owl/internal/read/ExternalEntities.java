package dev.wherefore.owl.internal.read;

import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Refuses XML that declares an external entity, which could read any file or address. */
final class ExternalEntities extends DefaultHandler2 {
  private @Nullable Locator locator;
  private int line = -1;

  private ExternalEntities() {}

  /** Reads up to the first element. Other faults are left to the real parser. */
  static void refuse(String xml, String name) throws IOException {
    if (!xml.contains("<!DOCTYPE")) {
      return;
    }
    ExternalEntities handler = new ExternalEntities();
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      reader.setContentHandler(handler);
      reader.setEntityResolver(handler);
      reader.setErrorHandler(handler);
      reader.parse(new InputSource(new StringReader(xml)));
    } catch (SAXException ended) {
      if (handler.line >= 0) {
        throw new InputException(name, handler.line, "external XML entities are never read");
      }
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public InputSource resolveEntity(String name, String publicId, String base, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId)
      throws SAXException {
    line = locator == null ? 0 : Math.max(0, locator.getLineNumber());
    throw new SAXException("external entity");
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    throw new SAXException("end of the prolog");
  }
}
