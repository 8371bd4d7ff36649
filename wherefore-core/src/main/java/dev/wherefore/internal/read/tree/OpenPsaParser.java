package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The Open-PSA Model Exchange Format. It gathers the names of all files, and then their meaning.
 */
final class OpenPsaParser implements TreeParser {
  private static final String INCLUDE = "xi:include";
  private static final String WHOLE_MODEL = "xpointer(/opsa-mef/*)";

  /** An event whose formula or expression waits for the other files. */
  private record Pending(Node node, XmlElement body, Scope scope) {}

  private final Lines firstFile;
  private final FaultTree.Builder tree = FaultTree.builder();
  private final Names<Node> events = new Names<>();
  private final Formulas formulas = new Formulas(events);
  private final Expressions expressions;
  private final List<Pending> gates = new ArrayList<>();
  private final List<Pending> basicEvents = new ArrayList<>();
  private final List<CommonCauseGroup> groups = new ArrayList<>();

  OpenPsaParser(Lines firstFile, MissionTime time) {
    this.firstFile = firstFile;
    expressions = new Expressions(time);
  }

  @Override
  public List<Path> add(Lines file, Optional<Path> location) throws InputException {
    XmlElement root = XmlElement.read(file::next, file.file(), Limits.NESTING);
    // The second is that of the format's first version.
    if (!root.name.equals("opsa-mef") && !root.name.equals("open-psa")) {
      throw file.error(
          root.line, "this is no fault tree: expected <opsa-mef>, found " + root.tag());
    }
    Scope scope = new Scope(file, "", false);
    List<Path> included = new ArrayList<>();
    for (XmlElement child : root.children) {
      if (child.name.equals(INCLUDE)) {
        included.add(included(child, scope, location));
      }
    }
    root.children.removeIf(child -> child.name.equals(INCLUDE));
    container(root, scope);
    return included;
  }

  /** Takes XInclude as SCRAM's models use it: for all of another model, which is a local file. */
  private static Path included(XmlElement include, Scope scope, Optional<Path> location)
      throws InputException {
    String href = scope.required(include, "href");
    if (!List.of("", WHOLE_MODEL).contains(include.attribute("xpointer"))) {
      throw scope.error(include, "only all of a model can be included, with " + WHOLE_MODEL);
    }
    if (location.isEmpty()) {
      throw scope.error(include, "only a model in a file can include '" + href + "'");
    }
    if (!href.matches("[^:/\\\\*?\"<>|][^:*?\"<>|]*\\.xml")) {
      throw scope.error(include, "'" + href + "' is no relative path of an .xml file");
    }
    Path path = location.get().resolveSibling(href.replace("%20", " "));
    if (!Files.isRegularFile(path)) {
      throw scope.error(include, "there is no file " + path + " to include");
    }
    return path;
  }

  private void container(XmlElement container, Scope scope) throws InputException {
    for (XmlElement element : scope.content(container)) {
      switch (element.name) {
        case "model-data" -> container(element, scope);
        case "define-fault-tree", "define-component" -> container(element, scope.inside(element));
        case "define-gate" -> {
          Node gate = define(element, scope, Event.Type.OR);
          gates.add(new Pending(gate, scope.onlyChild(element, "formula"), scope));
        }
        case "define-basic-event" -> {
          Node event = define(element, scope, Event.Type.BASIC);
          if (!scope.content(element).isEmpty()) {
            basicEvents.add(new Pending(event, scope.onlyChild(element, "expression"), scope));
          }
        }
        case "define-house-event" -> house(element, scope);
        case "define-parameter" -> expressions.define(element, scope);
        case "define-CCF-group" -> groups.add(new CommonCauseGroup(element, scope, events));
        case "define-event-tree",
            "define-initiating-event",
            "define-initiating-event-group",
            "define-consequence",
            "define-consequence-group",
            "define-rule",
            "define-alignment",
            "define-substitution",
            "define-extern-library",
            "define-extern-function" ->
            leaveOut(element, scope);
        case "include", INCLUDE ->
            throw scope.error(element, "only an <xi:include> directly in <opsa-mef> is followed");
        default -> throw scope.error(element, element.tag() + " is unknown in " + container.tag());
      }
    }
  }

  private Node define(XmlElement element, Scope outer, Event.Type type) throws InputException {
    Scope scope = outer.withRoleOf(element);
    String name = scope.required(element, "name");
    Node node = new Node(scope.id(name), scope.place(element), type);
    node.label = Scope.label(element);
    events.define(scope, name, node);
    return node;
  }

  private void house(XmlElement element, Scope scope) throws InputException {
    Node house = define(element, scope, Event.Type.HOUSE);
    if (!scope.content(element).isEmpty()) {
      XmlElement value = scope.onlyChild(element, "<constant>");
      if (!value.name.equals("constant") && !value.name.equals("bool")) {
        throw scope.error(value, "a house event holds a <constant>, not " + value.tag());
      }
      house.probability = OptionalDouble.of(scope.truth(value) ? 1 : 0);
    }
  }

  private void leaveOut(XmlElement element, Scope scope) {
    String kind = element.name.substring("define-".length()).replace('-', ' ');
    String part = "the " + kind + " '" + element.attribute("name") + "'";
    scope.place(element).warn(part + " is left out; only fault trees are analysed");
    tree.leftOut(part + " (" + scope.place(element) + ")");
  }

  @Override
  public FaultTree tree() throws InputException {
    if (gates.isEmpty()) {
      throw firstFile.error(0, "the model defines no gate");
    }
    for (Pending gate : gates) {
      formulas.define(gate.node(), gate.body(), gate.scope());
    }
    expressions.evaluateParameters();
    for (Pending event : basicEvents) {
      event.node().probability = OptionalDouble.of(expressions.value(event.body(), event.scope()));
    }
    for (CommonCauseGroup group : groups) {
      group.expand(expressions);
    }
    Node.addAll(events.all(), tree);
    for (Pending gate : gates) {
      if (!formulas.isInput(gate.node())) {
        tree.top(gate.node().name);
      }
    }
    return tree.build();
  }
}
