package dev.wherefore.format;

import static java.util.Map.entry;

import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Brings an XCSP3 instance into a form that xcsp3-tools reads whole. That library follows {@code
 * as} on variables only, and passes over elements and attributes that it does not expect.
 */
final class XcspDocument {
  private static final int MAX_COPIED_NODES = 2_000_000;
  private static final Set<String> CONSTRAINTS =
      Set.of("extension", "intension", "allDifferent", "sum", "group", "block");
  private static final Set<String> REMARKS = Set.of("id", "note", "class");
  private static final Pattern MODIFIER =
      Pattern.compile("(?i)h?reified.*|type|startIndex|.*cost|violation.*");

  /** The children that an element may have, each followed by a blank. All others hold text. */
  private static final Map<String, Pattern> SHAPES =
      Map.ofEntries(
          entry("instance", Pattern.compile("(?:variables |constraints )*+")),
          entry("variables", Pattern.compile("(?:var |array )*+")),
          entry("array", Pattern.compile("(?:domain )*+")),
          entry("extension", Pattern.compile("list (?:supports|conflicts) ")),
          entry("intension", Pattern.compile("(?:function )?")),
          entry("allDifferent", Pattern.compile("(?:(?:list |matrix )++(?:except )?)?")),
          entry("sum", Pattern.compile("list (?:coeffs )?condition ")),
          entry("group", Pattern.compile("(?:extension|intension|allDifferent|sum) (?:args )*+")));

  private final Lines lines;
  private final Map<String, List<Element>> byId = new HashMap<>();
  private final Set<String> variables = new HashSet<>();
  private int copied;

  private XcspDocument(Lines lines) {
    this.lines = lines;
  }

  /** Expands aliases, and refuses or warns of all that would be left out. */
  static void normalize(Element root, Lines lines) throws InputException {
    XcspDocument document = new XcspDocument(lines);
    document.index(root);
    document.expand(root, 0);
    document.joinSections(root);
    document.check(root);
  }

  private void index(Element element) {
    if (element.hasAttribute("id")) {
      byId.computeIfAbsent(element.getAttribute("id"), id -> new ArrayList<>()).add(element);
    }
    XmlLines.children(element).forEach(this::index);
  }

  private void expand(Element element, int depth) throws InputException {
    if (depth > 2 * Limits.NESTING) {
      throw error(element, "as= leads in a circle, or through too many aliases");
    }
    if (element.hasAttribute("as")) {
      String id = element.getAttribute("as");
      List<Element> targets = byId.getOrDefault(id, List.of());
      if (targets.size() != 1) {
        throw error(
            element,
            "as= needs one element with the id " + Lines.quote(id) + ", found " + targets.size());
      }
      if (!element.getTextContent().isBlank() || !XmlLines.children(element).isEmpty()) {
        lines.warn(XmlLines.line(element), "as= replaces the content of " + tag(element));
      }
      expand(targets.get(0), depth + 1);
      element.setTextContent("");
      element.removeAttribute("as");
      copyContent(targets.get(0), element);
    }
    for (Element child : XmlLines.children(element)) {
      expand(child, depth + 1);
    }
  }

  private void copyContent(Element from, Element to) throws InputException {
    for (Node child = from.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (++copied > MAX_COPIED_NODES) {
        throw error(to, "aliases may stand for at most " + MAX_COPIED_NODES + " parts in all");
      }
      Node copy = to.appendChild(child.cloneNode(false));
      if (child instanceof Element inner) {
        XmlLines.setLine(copy, XmlLines.line(to));
        copyContent(inner, (Element) copy);
      }
    }
  }

  private void joinSections(Element root) {
    Map<String, Element> first = new HashMap<>();
    for (Element section : XmlLines.children(root)) {
      String name = section.getTagName();
      Element earlier = first.putIfAbsent(name, section);
      if (name.equals("objectives")) {
        lines.warn(
            XmlLines.line(section), "the objective is left out; only the constraints are read");
        root.removeChild(section);
      } else if (name.equals("annotations")) {
        // They are hints for a solver's search, and change no solution.
        root.removeChild(section);
      } else if (earlier != null) {
        while (section.hasChildNodes()) {
          earlier.appendChild(section.getFirstChild());
        }
        root.removeChild(section);
      }
    }
  }

  private void check(Element element) throws InputException {
    String name = element.getTagName();
    checkAttributes(element);
    if ((name.equals("var") || name.equals("array"))
        && !variables.add(element.getAttribute("id"))) {
      throw error(element, Lines.quote(element.getAttribute("id")) + " is declared twice");
    }
    List<Element> children = XmlLines.children(element);
    boolean holdsConstraints = name.equals("constraints") || name.equals("block");
    StringBuilder shape = new StringBuilder();
    for (Element child : children) {
      if ((holdsConstraints || (name.equals("group") && shape.isEmpty()))
          && !CONSTRAINTS.contains(child.getTagName())) {
        throw error(
            child,
            "the constraint "
                + tag(child)
                + " is not supported; extension, intension, allDifferent and sum are");
      }
      shape.append(child.getTagName()).append(' ');
    }
    Pattern allowed = SHAPES.get(name);
    if (!holdsConstraints
        && !(allowed == null ? children.isEmpty() : allowed.matcher(shape).matches())) {
      List<String> found = children.stream().map(XcspDocument::tag).distinct().toList();
      throw error(
          element,
          tag(element)
              + " is not supported with "
              + (found.isEmpty() ? "no parts" : "the parts " + String.join(", ", found)));
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        check(inner);
      } else if ((holdsConstraints || !children.isEmpty())
          && child instanceof Text text
          && !text.getData().isBlank()) {
        throw error(
            element, tag(element) + " holds stray text: " + Lines.quote(text.getData().strip()));
      }
    }
  }

  private void checkAttributes(Element element) throws InputException {
    NamedNodeMap attributes = element.getAttributes();
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      Attr attribute = (Attr) attributes.item(i);
      String name = attribute.getName();
      if (REMARKS.contains(name) || isUnderstood(element.getTagName(), attribute)) {
        continue;
      }
      String what = "the attribute " + name + " of " + tag(element);
      if (MODIFIER.matcher(name).matches()) {
        throw error(element, what + " is not supported");
      }
      if (!name.startsWith("xml") && !name.startsWith("xsi:")) {
        lines.warn(XmlLines.line(element), what + " is left out");
      }
      element.removeAttributeNode(attribute);
    }
  }

  private static boolean isUnderstood(String tag, Attr attribute) {
    return switch (tag + " " + attribute.getName()) {
      case "instance format", "instance type", "var type", "array type" -> true;
      case "array size", "domain for" -> true;
      // No supported constraint speaks of places in its list.
      case "list startIndex" -> true;
      case "array startIndex" -> attribute.getValue().strip().equals("0");
      default -> false;
    };
  }

  private static String tag(Element element) {
    return "<" + element.getTagName() + ">";
  }

  private InputException error(Element element, String cause) {
    return lines.error(XmlLines.line(element), cause);
  }
}
