package dev.wherefore.owl.internal.read.xml;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Refuses XML whose entities could read any file or address, or expand without bound. Ontologies
 * use entities as short names for namespaces, millions of times, so their size is limited and not
 * their number.
 */
final class XmlEntities extends DefaultHandler2 {
  private static final int MAX_ENTITY_CHARS = 10_000;
  private static final Pattern REFERENCE = Pattern.compile("&([^\\s&;]++);");

  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> lines = new LinkedHashMap<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private @Nullable Locator locator;
  private int externalLine = -1;

  private XmlEntities() {}

  /** Reads up to the first element. Other faults are left to the real parser. */
  static void check(String xml, String name) throws IOException {
    if (!xml.contains("<!DOCTYPE")) {
      return;
    }
    XmlEntities handler = new XmlEntities();
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      reader.setContentHandler(handler);
      reader.setEntityResolver(handler);
      reader.setErrorHandler(handler);
      reader.parse(new InputSource(new StringReader(xml)));
    } catch (SAXException ended) {
      handler.judge(xml, name);
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private void judge(String xml, String file) throws InputException {
    if (externalLine >= 0) {
      throw new InputException(file, externalLine, "external XML entities are never read");
    }
    for (Map.Entry<String, Integer> entity : lines.entrySet()) {
      if (size(entity.getKey(), 0) > MAX_ENTITY_CHARS) {
        throw new InputException(
            file,
            entity.getValue(),
            "the entity "
                + entity.getKey()
                + " expands to more than "
                + MAX_ENTITY_CHARS
                + " characters");
      }
    }
    if (expanded(xml, 0) > 10L * xml.length() + 1_000_000) {
      throw new InputException(file, 0, "its entities make it more than ten times as long");
    }
  }

  /** An entity counts one more than its text, so that a tower of empty ones is large too. */
  private long size(String entity, int depth) {
    String value = values.get(entity);
    Long known = sizes.get(entity);
    if (value == null || known != null) {
      return known == null ? 0 : known;
    }
    // What a cycle finds here.
    sizes.put(entity, MAX_ENTITY_CHARS + 1L);
    long size = depth > Limits.NESTING ? Long.MAX_VALUE : 1 + expanded(value, depth + 1);
    sizes.put(entity, Math.min(size, MAX_ENTITY_CHARS + 1L));
    return size(entity, depth);
  }

  private long expanded(String text, int depth) {
    long size = text.length();
    Matcher reference = REFERENCE.matcher(text);
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
      if (reference.region(at, text.length()).lookingAt()) {
        size += size(reference.group(1), depth);
      }
    }
    return size;
  }

  private int line() {
    return locator == null ? 0 : Math.max(0, locator.getLineNumber());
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
    values.putIfAbsent(name, value);
    lines.putIfAbsent(name, line());
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId)
      throws SAXException {
    externalLine = line();
    throw new SAXException("external entity");
  }

  @Override
  public void endDTD() throws SAXException {
    throw new SAXException("end of the declarations");
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    throw new SAXException("end of the prolog");
  }
}
