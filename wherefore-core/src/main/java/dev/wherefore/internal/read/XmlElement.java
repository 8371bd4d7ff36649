package dev.wherefore.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML element that knows its line. Entities cannot be declared, and nothing outside is opened.
 */
public final class XmlElement {
  /** The lines of a document, and then null. */
  public interface Text {
    @Nullable String nextLine() throws InputException;
  }

  public final String name;
  public final int line;
  public final Map<String, String> attributes = new LinkedHashMap<>();
  public final List<XmlElement> children = new ArrayList<>();

  /** What stands outside its children, without the blanks around it. */
  public String text = "";

  public XmlElement(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** Returns an empty text for an attribute that is absent. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  public String tag() {
    return "<" + name + ">";
  }

  /** Returns the outermost element of a document. */
  public static XmlElement read(Text text, String file, int maxDepth) throws InputException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Later JDKs allow less than our own limit.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      return tree(
          factory.createXMLStreamReader(new StringReader(whole(text, file))), file, maxDepth);
    } catch (XMLStreamException wrong) {
      String cause =
          String.valueOf(wrong.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      int line = wrong.getLocation() == null ? 0 : wrong.getLocation().getLineNumber();
      throw new InputException(file, Math.max(0, line), "this is no well-formed XML: " + cause);
    }
  }

  private static String whole(Text text, String file) throws InputException {
    StringBuilder all = new StringBuilder();
    int skipped = 0;
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      if (all.length() + line.length() > Limits.DOCUMENT_BYTES) {
        throw new InputException(file, 0, "a document may be at most 1 GB long");
      }
      if (all.isEmpty() && line.isBlank()) {
        skipped++;
      } else {
        all.append(all.isEmpty() ? line.stripLeading() : line).append('\n');
      }
    }
    // Nothing may stand before the declaration, so blank lines move behind it.
    all.insert(all.indexOf("<?xml") == 0 ? all.indexOf(">") + 1 : 0, "\n".repeat(skipped));
    int doctype = all.indexOf("<!DOCTYPE");
    int subset = doctype < 0 ? -1 : all.indexOf("[", doctype);
    if (subset >= 0 && subset < all.indexOf(">", doctype)) {
      int line = 1 + (int) all.chars().limit(doctype).filter(next -> next == '\n').count();
      throw new InputException(file, line, "a DOCTYPE with declarations is not supported");
    }
    return all.toString();
  }

  private static XmlElement tree(XMLStreamReader reader, String file, int maxDepth)
      throws XMLStreamException, InputException {
    Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", 0)));
    Deque<StringBuilder> texts = new ArrayDeque<>(List.of(new StringBuilder()));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlElement element =
            new XmlElement(reader.getLocalName(), reader.getLocation().getLineNumber());
        if (open.size() > maxDepth) {
          throw new InputException(file, element.line, Limits.tooDeep("elements"));
        }
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          String prefix = reader.getAttributePrefix(i);
          String key = reader.getAttributeLocalName(i);
          element.attributes.put(
              prefix == null || prefix.isEmpty() ? key : prefix + ":" + key,
              reader.getAttributeValue(i));
        }
        open.element().children.add(element);
        open.push(element);
        texts.push(new StringBuilder());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop().text = texts.pop().toString().strip();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        texts
            .element()
            .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new XMLStreamException(
            "the entity " + reader.getLocalName() + " is not declared", reader.getLocation());
      }
    }
    return open.element().children.get(0);
  }
}
