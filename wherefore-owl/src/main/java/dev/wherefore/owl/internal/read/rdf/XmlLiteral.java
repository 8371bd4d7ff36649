package dev.wherefore.owl.internal.read.rdf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the markup that RDF/XML quotes as a text that declares the prefixes it uses. */
final class XmlLiteral {
  private final StringBuilder text = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private final Deque<Map<String, String>> declared = new ArrayDeque<>(List.of(Map.of("", "")));

  void start(String name, List<String> attributes, Map<String, String> namespaces) {
    Map<String, String> used = new TreeMap<>();
    Map<String, String> sorted = new TreeMap<>();
    used.put(prefix(name), namespaces.getOrDefault(prefix(name), ""));
    for (int i = 0; i < attributes.size(); i += 2) {
      String attribute = attributes.get(i);
      String prefix = prefix(attribute);
      if (!attribute.equals("xmlns") && !prefix.equals("xmlns")) {
        sorted.put(attribute, attributes.get(i + 1));
        if (!prefix.isEmpty() && !prefix.equals("xml")) {
          used.put(prefix, namespaces.getOrDefault(prefix, ""));
        }
      }
    }
    Map<String, String> known = new HashMap<>(declared.getFirst());
    text.append('<').append(name);
    used.forEach(
        (prefix, namespace) -> {
          if (!namespace.equals(known.put(prefix, namespace))) {
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
          }
        });
    sorted.forEach(this::attribute);
    text.append('>');
    open.push(name);
    declared.push(known);
  }

  private void attribute(String name, String value) {
    text.append(' ')
        .append(name)
        .append("=\"")
        .append(escape(value).replace("\"", "&quot;"))
        .append('"');
  }

  void text(String piece) {
    text.append(escape(piece).replace(">", "&gt;"));
  }

  void end() {
    text.append("</").append(open.pop()).append('>');
    declared.pop();
  }

  private static String prefix(String name) {
    return name.substring(0, Math.max(0, name.indexOf(':')));
  }

  private static String escape(String piece) {
    return piece.replace("&", "&amp;").replace("<", "&lt;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
