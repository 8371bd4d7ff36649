package dev.wherefore.owl.internal.read.imports;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the {@code uri} entries of an XML catalog, as Protégé and ROBOT write them. */
final class Catalog {
  private static final String XML = "http://www.w3.org/XML/1998/namespace";

  private Catalog() {}

  static Map<String, URI> read(Path file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    Map<String, URI> entries = new HashMap<>();
    Deque<URI> bases = new ArrayDeque<>(List.of(file.toAbsolutePath().toUri()));
    int line = 0;
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(Document.read(file).text().strip()));
      while (xml.hasNext()) {
        int event = xml.next();
        line = xml.getLocation().getLineNumber();
        if (event == XMLStreamConstants.START_ELEMENT) {
          bases.push(resolve(bases.getFirst(), xml.getAttributeValue(XML, "base")));
          String name = xml.getAttributeValue(null, "name");
          if (xml.getLocalName().equals("uri") && name != null) {
            entries.putIfAbsent(
                name, resolve(bases.getFirst(), xml.getAttributeValue(null, "uri")));
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          bases.pop();
        }
      }
    } catch (XMLStreamException | IllegalArgumentException wrong) {
      throw new InputException(
          file.toString(), line, String.valueOf(wrong.getMessage()).replaceAll("\\s+", " "));
    }
    return entries;
  }

  private static URI resolve(URI base, @Nullable String reference) {
    boolean empty = reference == null || reference.isEmpty();
    return empty
        ? base
        : base.resolve(requireNonNull(reference).replace(" ", "%20").replace('\\', '/'));
  }
}
