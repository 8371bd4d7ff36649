package dev.wherefore.models.internal.feature;

import dev.wherefore.format.TextInput;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.StringReader;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML document in order. A DOCTYPE is refused. */
final class XmlElements {
  /** What FeatureIDE keeps beside a feature or a rule, none of which restricts the products. */
  private static final Set<String> NOTES =
      Set.of("description", "graphics", "attribute", "property", "tags");

  private final String file;
  private final XMLStreamReader reader;

  /** The blank lines at the start, which a parser does not allow before the declaration. */
  private int skipped;

  XmlElements(TextInput text, String file) throws InputException {
    this.file = file;
    StringBuilder all = new StringBuilder();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (all.length() + line.length() > Limits.DOCUMENT_BYTES) {
        throw new InputException(file, text.lineNumber(), "a document may be at most 1 GB long");
      }
      String kept = all.isEmpty() ? line.stripLeading() : line;
      if (all.isEmpty() && kept.isEmpty()) {
        skipped++;
      } else {
        all.append(kept).append('\n');
      }
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Later JDKs allow less than our own limit.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    int doctype = all.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      int line = skipped + 1 + (int) all.chars().limit(doctype).filter(c -> c == '\n').count();
      throw new InputException(file, line, "a DOCTYPE is not supported");
    }
    try {
      reader = factory.createXMLStreamReader(new StringReader(all.toString()));
    } catch (XMLStreamException wrong) {
      throw malformed(wrong);
    }
  }

  private InputException malformed(XMLStreamException wrong) {
    String message = String.valueOf(wrong.getMessage());
    int line = wrong.getLocation() == null ? 0 : wrong.getLocation().getLineNumber();
    return new InputException(
        file,
        line > 0 ? skipped + line : 0,
        "this is no well-formed XML: " + message.replaceFirst("(?s)^ParseError.*?Message: ", ""));
  }

  Place place() {
    return new Place(file, skipped + reader.getLocation().getLineNumber(), false);
  }

  String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute of the element that has just begun, or "". */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value.strip();
  }

  InputException unsupported() {
    return place().error("the element <" + name() + "> is not supported here");
  }

  private int next() throws InputException {
    try {
      return reader.next();
    } catch (XMLStreamException wrong) {
      throw malformed(wrong);
    }
  }

  /** Enters the next child and returns its name, or leaves the element and returns null. */
  @Nullable String nextChild() throws InputException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return name();
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        return null;
      }
      if (event == XMLStreamConstants.CHARACTERS && !reader.isWhiteSpace()) {
        throw place().error("expected an element, found " + Lines.quote(reader.getText().strip()));
      }
    }
  }

  @Nullable String nextChildButNotes() throws InputException {
    String child = nextChild();
    for (; child != null && NOTES.contains(child); child = nextChild()) {
      skip();
    }
    return child;
  }

  /** Leaves the element, whatever it holds. */
  void skip() throws InputException {
    for (int open = 1; open > 0; ) {
      int event = next();
      open += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
      open -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
  }

  /** Leaves an element that holds only text, and returns that. */
  String text() throws InputException {
    try {
      return reader.getElementText().strip();
    } catch (XMLStreamException wrong) {
      throw malformed(wrong);
    }
  }

  /** Checks what follows the outermost element. */
  void finish() throws InputException {
    int event = next();
    while (event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
  }
}
