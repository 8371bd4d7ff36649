package dev.wherefore.format;

import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Builds an XML document whose elements know their lines. A DOCTYPE is refused. */
final class XmlLines extends DefaultHandler {
  private static final String LINE = "line";

  private final Document document;
  private final StringBuilder text = new StringBuilder();
  private Node current;
  private int depth;
  private int brackets;
  private @Nullable Locator locator;

  private XmlLines(Document document) {
    this.document = document;
    current = document;
  }

  static Document read(Lines lines) throws InputException {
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
      XmlLines builder =
          new XmlLines(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      factory.newSAXParser().parse(new InputSource(new StringReader(all.toString())), builder);
      return builder.document;
    } catch (SAXParseException wrong) {
      String cause = String.valueOf(wrong.getMessage());
      throw lines.error(
          Math.max(0, wrong.getLineNumber()),
          cause.endsWith(Limits.tooDeep("")) ? cause : "this is no well-formed XML: " + cause);
    } catch (SAXException | ParserConfigurationException | IOException | DOMException failure) {
      throw lines.error(0, "cannot be read as XML: " + failure.getMessage());
    }
  }

  static int line(Node element) {
    return (Integer) element.getUserData(LINE);
  }

  static void setLine(Node element, int line) {
    element.setUserData(LINE, line, null);
  }

  static List<Element> children(Node parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (++depth > Limits.NESTING) {
      throw new SAXParseException(Limits.tooDeep("elements"), locator);
    }
    flushText();
    Element element = document.createElement(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      element.setAttribute(attributes.getQName(i), attributes.getValue(i));
    }
    setLine(element, locator == null ? 0 : locator.getLineNumber());
    current = current.appendChild(element);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    flushText();
    depth--;
    current = current.getParentNode();
  }

  @Override
  public void characters(char[] characters, int start, int length) throws SAXException {
    for (int i = start; i < start + length; i++) {
      brackets += characters[i] == '(' ? 1 : characters[i] == ')' && brackets > 0 ? -1 : 0;
      if (brackets > Limits.NESTING) {
        throw new SAXParseException(Limits.tooDeep("an expression"), locator);
      }
    }
    text.append(characters, start, length);
  }

  private void flushText() {
    if (!text.isEmpty()) {
      current.appendChild(document.createTextNode(text.toString()));
      text.setLength(0);
      brackets = 0;
    }
  }
}
