package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements. A DOCTYPE is refused. */
final class XmlReader extends DefaultHandler {
  private final Deque<Element> open = new ArrayDeque<>(List.of(new Element("", 0)));
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private @Nullable Locator locator;

  private XmlReader() {}

  static Element read(Lines lines) throws InputException {
    StringBuilder all = new StringBuilder();
    int skipped = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (all.isEmpty() && line.isBlank()) {
        skipped++;
      } else {
        all.append(all.isEmpty() ? line.stripLeading() : line).append('\n');
      }
    }
    // Nothing may stand before the declaration, so blank lines move behind the first tag.
    all.insert(all.indexOf(">") + 1, "\n".repeat(skipped));
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XmlReader reader = new XmlReader();
      factory.newSAXParser().parse(new InputSource(new StringReader(all.toString())), reader);
      return reader.open.element().children.get(0);
    } catch (SAXParseException wrong) {
      String cause = String.valueOf(wrong.getMessage());
      throw lines.error(
          Math.max(0, wrong.getLineNumber()),
          cause.endsWith(Limits.tooDeep("")) ? cause : "this is no well-formed XML: " + cause);
    } catch (SAXException | ParserConfigurationException | IOException failure) {
      throw lines.error(0, "cannot be read as XML: " + failure.getMessage());
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (open.size() > Limits.NESTING) {
      throw new SAXParseException(Limits.tooDeep("elements"), locator);
    }
    Element element = new Element(name, locator == null ? 0 : locator.getLineNumber());
    for (int i = 0; i < attributes.getLength(); i++) {
      element.attributes.put(attributes.getQName(i), attributes.getValue(i));
    }
    open.element().children.add(element);
    open.push(element);
    texts.push(new StringBuilder());
  }

  @Override
  public void endElement(String uri, String local, String name) {
    open.pop().text = texts.pop().toString().strip();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.element().append(characters, start, length);
  }
}
