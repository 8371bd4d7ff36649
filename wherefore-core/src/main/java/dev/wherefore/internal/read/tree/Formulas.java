package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The formulas of Open-PSA gates. What is nested in the gate G, or is needed to spell out its
 * connective, becomes the gates G#1, G#2 and so on.
 */
final class Formulas {
  private final Names<Node> events;
  private final Set<Node> inputs = new HashSet<>();
  private String owner = "";
  private int parts;

  Formulas(Names<Node> events) {
    this.events = events;
  }

  /** Tells whether a formula has named this event. */
  boolean isInput(Node event) {
    return inputs.contains(event);
  }

  void define(Node gate, XmlElement formula, Scope scope) throws InputException {
    owner = gate.name;
    parts = 0;
    if (isLeaf(formula)) {
      gate.inputs.add(argument(formula, scope));
    } else {
      connect(gate, formula, scope);
    }
  }

  private static boolean isLeaf(XmlElement formula) {
    return switch (formula.name) {
      case "event", "gate", "basic-event", "house-event", "constant" -> true;
      default -> false;
    };
  }

  private Node argument(XmlElement formula, Scope scope) throws InputException {
    if (!isLeaf(formula)) {
      Node nested = part(scope.place(formula), Event.Type.OR, List.of());
      connect(nested, formula, scope);
      return nested;
    }
    if (!scope.content(formula).isEmpty()) {
      throw scope.error(formula, formula.tag() + " must be empty");
    }
    if (formula.name.equals("constant")) {
      Node constant = part(scope.place(formula), Event.Type.HOUSE, List.of());
      constant.probability = OptionalDouble.of(scope.truth(formula) ? 1 : 0);
      return constant;
    }
    String kind = formula.attribute("type").isEmpty() ? formula.name : formula.attribute("type");
    Node event =
        switch (kind) {
          case "event" -> events.find(scope, formula, kind, node -> true);
          case "gate" ->
              events.find(
                  scope,
                  formula,
                  kind,
                  node -> node.type != Event.Type.BASIC && node.type != Event.Type.HOUSE);
          case "basic-event" ->
              events.find(scope, formula, "basic event", node -> node.type == Event.Type.BASIC);
          case "house-event" ->
              events.find(scope, formula, "house event", node -> node.type == Event.Type.HOUSE);
          default -> throw scope.error(formula, "no event has the type " + Lines.quote(kind));
        };
    inputs.add(event);
    return event;
  }

  private void connect(Node gate, XmlElement formula, Scope scope) throws InputException {
    Place place = scope.place(formula);
    List<Node> arguments = new ArrayList<>();
    for (XmlElement child : scope.content(formula)) {
      arguments.add(argument(child, scope));
    }
    switch (formula.name) {
      case "and" -> set(gate, Event.Type.AND, arguments);
      case "or" -> set(gate, Event.Type.OR, arguments);
      case "not" -> set(gate, Event.Type.NOT, arguments);
      case "xor" -> set(gate, Event.Type.XOR, arguments);
      case "nand" -> set(gate, Event.Type.NOT, List.of(part(place, Event.Type.AND, arguments)));
      case "nor" -> set(gate, Event.Type.NOT, List.of(part(place, Event.Type.OR, arguments)));
      case "iff" -> {
        gate.requireInputs(2, arguments.size());
        set(gate, Event.Type.NOT, List.of(part(place, Event.Type.XOR, arguments)));
      }
      case "imply" -> {
        gate.requireInputs(2, arguments.size());
        set(
            gate,
            Event.Type.OR,
            List.of(part(place, Event.Type.NOT, arguments.subList(0, 1)), arguments.get(1)));
      }
      case "atleast" -> {
        set(gate, Event.Type.AT_LEAST, arguments);
        gate.min = place.wholeNumber(scope.required(formula, "min"));
      }
      case "cardinality" ->
          between(
              gate,
              place.wholeNumber(scope.required(formula, "min")),
              place.wholeNumber(scope.required(formula, "max")),
              arguments);
      default ->
          throw place.error(
              "the gate '" + owner + "' has " + formula.tag() + ", which is no static connective");
    }
  }

  private void between(Node gate, int min, int max, List<Node> arguments) throws InputException {
    if (min > max) {
      throw gate.place.error("the gate '" + owner + "' has a min above its max");
    }
    if (max >= arguments.size()) {
      set(gate, Event.Type.AT_LEAST, arguments);
      gate.min = min;
    } else {
      Node enough = part(gate.place, Event.Type.AT_LEAST, arguments);
      Node tooMany = part(gate.place, Event.Type.AT_LEAST, arguments);
      enough.min = min;
      tooMany.min = max + 1;
      set(
          gate,
          Event.Type.AND,
          List.of(enough, part(gate.place, Event.Type.NOT, List.of(tooMany))));
    }
  }

  private Node part(Place place, Event.Type type, List<Node> arguments) {
    Node part = new Node(owner + "#" + ++parts, place, type);
    part.inputs.addAll(arguments);
    return part;
  }

  private static void set(Node gate, Event.Type type, List<Node> arguments) {
    gate.type = type;
    gate.inputs.addAll(arguments);
  }
}
