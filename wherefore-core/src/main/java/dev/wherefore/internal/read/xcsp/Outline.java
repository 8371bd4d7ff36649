package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Expands the aliases of an instance, and refuses or warns of all that would be left out. */
final class Outline {
  private static final int MAX_COPIES = 2_000_000;
  private static final Set<String> REMARKS = Set.of("id", "note", "class");
  private static final Pattern MODIFIER =
      Pattern.compile(
          "(?i)h?reified.*|type|start.*Index|.*cost|violation.*|rank|closed|covered|case|circular"
              + "|offset|collect|zeroIgnored|restriction");

  /** By element, the attributes whose meaning is read. */
  private static final Map<String, Set<String>> UNDERSTOOD =
      Map.ofEntries(
          Map.entry("instance", Set.of("format", "type")),
          Map.entry("var", Set.of("type")),
          Map.entry("array", Set.of("type", "size", "startIndex")),
          Map.entry("domain", Set.of("for")),
          Map.entry("list", Set.of("startIndex", "offset", "collect")),
          Map.entry("matrix", Set.of("startRowIndex", "startColIndex")),
          Map.entry("index", Set.of("rank")),
          Map.entry("values", Set.of("closed", "covered")),
          Map.entry("conditions", Set.of("startIndex")),
          Map.entry("ordered", Set.of("case")),
          Map.entry("maximumArg", Set.of("rank")),
          Map.entry("minimumArg", Set.of("rank")),
          Map.entry("noOverlap", Set.of("zeroIgnored")),
          Map.entry("slide", Set.of("circular")));

  private final Lines lines;
  private final Map<String, List<XmlElement>> byId = new HashMap<>();
  private int copies;

  private Outline(Lines lines) {
    this.lines = lines;
  }

  /** Leaves only the sections of variables and of constraints. */
  static void normalize(XmlElement root, Lines lines) throws InputException {
    Outline outline = new Outline(lines);
    outline.index(root);
    outline.expand(root, 0);
    for (XmlElement section : root.children) {
      if (section.name.equals("objectives")) {
        lines.warn(section.line, "the objective is left out; only the constraints are read");
      }
    }
    // Annotations are hints for a solver's search, and change no solution.
    root.children.removeIf(section -> section.name.matches("objectives|annotations"));
    outline.check(root);
  }

  private void index(XmlElement element) {
    if (element.attributes.containsKey("id")) {
      byId.computeIfAbsent(element.attribute("id"), id -> new ArrayList<>()).add(element);
    }
    element.children.forEach(this::index);
  }

  private void expand(XmlElement element, int depth) throws InputException {
    if (depth > 2 * Limits.NESTING) {
      throw lines.error(element.line, "as= leads in a circle, or through too many aliases");
    }
    if (element.attributes.containsKey("as")) {
      String id = element.attribute("as");
      List<XmlElement> targets = byId.getOrDefault(id, List.of());
      if (targets.size() != 1) {
        throw lines.error(
            element.line,
            "as= needs one element with the id " + Lines.quote(id) + ", found " + targets.size());
      }
      if (!element.text.isEmpty() || !element.children.isEmpty()) {
        lines.warn(element.line, "as= replaces the content of " + element.tag());
      }
      XmlElement target = targets.get(0);
      expand(target, depth + 1);
      element.attributes.remove("as");
      element.children.clear();
      copyContent(target, element, depth);
      if (element.name.matches("var|array") && target.attributes.containsKey("type")) {
        element.attributes.putIfAbsent("type", target.attribute("type"));
      }
    }
    for (XmlElement child : List.copyOf(element.children)) {
      expand(child, depth + 1);
    }
  }

  private void copyContent(XmlElement from, XmlElement to, int depth) throws InputException {
    to.text = from.text;
    for (XmlElement child : from.children) {
      if (++copies > MAX_COPIES) {
        throw lines.error(to.line, "aliases may stand for at most " + MAX_COPIES + " parts in all");
      }
      if (depth > 2 * Limits.NESTING) {
        throw lines.error(to.line, Limits.tooDeep("elements"));
      }
      XmlElement copy = new XmlElement(child.name, to.line);
      copy.attributes.putAll(child.attributes);
      copyContent(child, copy, depth + 1);
      to.children.add(copy);
    }
  }

  private void check(XmlElement element) throws InputException {
    for (String name : element.attributes.keySet()) {
      if (REMARKS.contains(name) || UNDERSTOOD.getOrDefault(element.name, REMARKS).contains(name)) {
        continue;
      }
      String what = "the attribute " + name + " of " + element.tag();
      if (MODIFIER.matcher(name).matches()) {
        throw lines.error(element.line, what + " is not supported");
      }
      if (!name.startsWith("xml") && !name.startsWith("xsi:")) {
        lines.warn(element.line, what + " is left out");
      }
    }
    if (!element.text.isEmpty()
        && (!element.children.isEmpty()
            || List.of("variables", "constraints", "block").contains(element.name))) {
      throw lines.error(
          element.line, element.tag() + " holds stray text: " + Lines.quote(element.text));
    }
    for (XmlElement child : element.children) {
      check(child);
    }
  }
}
