package dev.wherefore.owl.internal.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Spells XML content so that texts with one exclusive canonical form are equal. */
final class XmlValues extends DefaultHandler2 {
  /** Starts each piece of markup. No XML text can hold it. */
  private static final char MARK = 0;

  private final StringBuilder key = new StringBuilder();

  private XmlValues() {}

  /** Text that is not well-formed is an {@link IllegalArgumentException}. */
  static String canonical(String content) {
    XmlValues handler = new XmlValues();
    try {
      XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      // Inside an element there can be no document type, and so no entity to fetch.
      reader.parse(new InputSource(new StringReader("<content>" + content + "</content>")));
    } catch (SAXException | IOException | ParserConfigurationException illFormed) {
      throw new IllegalArgumentException(illFormed);
    }
    return handler.key.toString();
  }

  @Override
  public void startElement(String namespace, String local, String name, Attributes attributes) {
    mark("<" + name + " " + namespace);
    IntStream.range(0, attributes.getLength())
        .mapToObj(
            i -> attributes.getQName(i) + " " + attributes.getURI(i) + " " + attributes.getValue(i))
        .sorted()
        .forEach(attribute -> mark("@" + attribute));
  }

  @Override
  public void endElement(String namespace, String local, String name) {
    mark("/");
  }

  @Override
  public void characters(char[] text, int start, int length) {
    key.append(text, start, length);
  }

  @Override
  public void comment(char[] text, int start, int length) {
    mark("!" + new String(text, start, length));
  }

  @Override
  public void processingInstruction(String target, String data) {
    mark("?" + target + " " + data);
  }

  private void mark(String markup) {
    key.append(MARK).append(markup).append(MARK);
  }
}
