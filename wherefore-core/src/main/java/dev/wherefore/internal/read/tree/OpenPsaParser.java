package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The Open-PSA Model Exchange Format. It gathers the names of all files, and then their meaning.
 */
final class OpenPsaParser implements TreeParser {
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
  public void add(Lines file) throws InputException {
    XmlElement root = XmlElement.read(file::next, file.file(), Limits.NESTING);
    // The second is that of the format's first version.
    if (!root.name.equals("opsa-mef") && !root.name.equals("open-psa")) {
      throw file.error(
          root.line, "this is no fault tree: expected <opsa-mef>, found " + root.tag());
    }
    container(root, new Scope(file, "", false));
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
        case "include", "xi:include" ->
            throw scope.error(
                element, element.tag() + " is not followed; name all files of the model instead");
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
