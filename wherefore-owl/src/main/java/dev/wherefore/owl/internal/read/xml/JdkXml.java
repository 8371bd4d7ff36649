package dev.wherefore.owl.internal.read.xml;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads any XML with the JDK's parser, which opens no other file. */
public final class JdkXml extends DefaultHandler2 {
  private final byte[] bytes;
  private final XmlHandler handler;
  private @Nullable Locator locator;
  private int line = 1;
  private int offset;

  private JdkXml(byte[] bytes, XmlHandler handler) {
    this.bytes = bytes;
    this.handler = handler;
  }

  /** Returns the text of a document whose entities are harmless. */
  public static String checked(Document document) throws IOException {
    // XML allows nothing before its declaration, but editors put empty lines there.
    String text = document.text().replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
    XmlEntities.check(text, document.name());
    return text;
  }

  public static void parse(Document document, XmlHandler handler) throws IOException {
    JdkXml events = new JdkXml(document.bytes(), handler);
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", events);
      // XmlEntities bounds their size.
      reader.setProperty("jdk.xml.entityExpansionLimit", "0");
      reader.setContentHandler(events);
      reader.setEntityResolver(events);
      reader.setErrorHandler(events);
      reader.parse(new InputSource(new StringReader(checked(document))));
    } catch (SAXException wrong) {
      if (wrong.getException() instanceof InputException refused) {
        throw refused;
      }
      int line = wrong instanceof SAXParseException at ? at.getLineNumber() : events.line;
      throw new InputException(
          document.name(), Math.max(0, line), String.valueOf(wrong.getMessage()));
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Returns where the current line starts. */
  private int offset() {
    while (locator != null && line < locator.getLineNumber() && offset < bytes.length) {
      line += Document.endsLine(bytes, offset++) ? 1 : 0;
    }
    return offset;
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
  public void internalEntityDecl(String name, String value) {
    handler.entity(name, value);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    throw new SAXParseException("the entity " + name + " is not declared in this file", locator);
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      pairs.add(attributes.getQName(i));
      pairs.add(attributes.getValue(i));
    }
    try {
      handler.start(name, pairs, offset());
    } catch (InputException refused) {
      throw new SAXException(refused);
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    try {
      handler.end();
    } catch (InputException refused) {
      throw new SAXException(refused);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    try {
      handler.text(new String(text, start, length), offset());
    } catch (InputException refused) {
      throw new SAXException(refused);
    }
  }
}
