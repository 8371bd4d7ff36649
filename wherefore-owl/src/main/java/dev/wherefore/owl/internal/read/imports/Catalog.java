package dev.wherefore.owl.internal.read.imports;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The entries for URIs in one file of OASIS XML Catalogs 1.1. */
final class Catalog {
  /** The elements, with the attributes that hold what they match and where they lead. */
  enum Kind {
    URI("uri", "name", "uri"),
    REWRITE("rewriteURI", "uriStartString", "rewritePrefix"),
    SUFFIX("uriSuffix", "uriSuffix", "uri"),
    DELEGATE("delegateURI", "uriStartString", "catalog"),
    NEXT("nextCatalog", "", "catalog");

    private final String element;
    private final String pattern;
    private final String target;

    Kind(String element, String pattern, String target) {
      this.element = element;
      this.pattern = pattern;
      this.target = target;
    }
  }

  /** The pattern is normalised, and the target absolute. */
  record Entry(Kind kind, String pattern, String target) {
    private boolean matches(String uri) {
      return switch (kind) {
        case URI -> uri.equals(pattern);
        case REWRITE, DELEGATE -> uri.startsWith(pattern);
        case SUFFIX -> uri.endsWith(pattern);
        case NEXT -> true;
      };
    }
  }

  private static final String XML = "http://www.w3.org/XML/1998/namespace";
  private static final String OASIS = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  private final List<Entry> entries = new ArrayList<>();

  private Catalog() {}

  static Catalog read(Path file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // XML allows nothing before its declaration, but editors put empty lines there.
    String text = Document.read(file).text().replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
    Catalog catalog = new Catalog();
    try {
      catalog.read(factory.createXMLStreamReader(new StringReader(text)), Uris.of(file));
    } catch (XMLStreamException wrong) {
      throw new InputException(
          file.toString(),
          wrong.getLocation() == null ? 0 : Math.max(0, wrong.getLocation().getLineNumber()),
          String.valueOf(wrong.getMessage()).replaceAll("(?s)^.*Message: ", ""));
    }
    return catalog;
  }

  private void read(XMLStreamReader xml, String location) throws XMLStreamException {
    Deque<String> bases = new ArrayDeque<>(List.of(location));
    String rootNamespace = null;
    int foreignDepth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String base = xml.getAttributeValue(XML, "base");
        bases.push(Uris.resolve(bases.getFirst(), Objects.requireNonNullElse(base, "")));
        String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        // Handwritten catalogs omit or misspell their namespace.
        rootNamespace = rootNamespace == null ? namespace : rootNamespace;
        if (foreignDepth > 0
            || !(namespace.equals(rootNamespace) || Set.of(OASIS, "").contains(namespace))) {
          foreignDepth++;
        } else {
          addEntry(xml, bases.getFirst());
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        bases.pop();
        foreignDepth = Math.max(0, foreignDepth - 1);
      }
    }
  }

  /** Other elements group entries, or map the identifiers of DTDs, which no import has. */
  private void addEntry(XMLStreamReader xml, String base) {
    for (Kind kind : Kind.values()) {
      if (kind.element.equals(xml.getLocalName())) {
        String pattern = kind == Kind.NEXT ? "" : xml.getAttributeValue(null, kind.pattern);
        String target = xml.getAttributeValue(null, kind.target);
        if (pattern != null && target != null) {
          // An empty prefix means the folder, and not the catalog's own name.
          target = target.isBlank() || target.equals(".") ? "./" : target;
          entries.add(new Entry(kind, Uris.normalise(pattern), Uris.resolve(base, target)));
        }
      }
    }
  }

  /** Returns the entries that match a normalised URI: the longest first, and else in file order. */
  List<Entry> matching(Kind kind, String uri) {
    return entries.stream()
        .filter(entry -> entry.kind == kind && entry.matches(uri))
        .sorted(Comparator.comparingInt(entry -> -entry.pattern.length()))
        .toList();
  }
}
