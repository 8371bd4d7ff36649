package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.logic.InputException;
import java.util.Collection;
import java.util.OptionalDouble;

/** An event while it is read. Files may use one before they define it. */
final class Node extends Definition<Node> {
  Event.Type type;
  String label = "";
  int min;
  OptionalDouble probability = OptionalDouble.empty();

  Node(String name, Place place, Event.Type type) {
    super(name, place);
    this.type = type;
  }

  /** Adds these events, and all beneath them, to a tree. */
  static void addAll(Collection<Node> nodes, FaultTree.Builder tree) throws InputException {
    for (Node node : bottomUp(nodes, "gates")) {
      try {
        node.addTo(tree.labelled(node.label));
      } catch (IllegalArgumentException wrong) {
        throw node.place.error(String.valueOf(wrong.getMessage()));
      }
    }
  }

  private FaultTree.Builder addTo(FaultTree.Builder tree) throws InputException {
    String[] names = new String[inputs.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = inputs.get(i).name;
    }
    if (type == Event.Type.NOT || type == Event.Type.XOR) {
      requireInputs(type == Event.Type.NOT ? 1 : 2, names.length);
    }
    return switch (type) {
      case BASIC ->
          probability.isPresent()
              ? tree.basicEvent(name, probability.getAsDouble())
              : tree.basicEvent(name);
      case HOUSE -> tree.houseEvent(name, probability.orElse(0) == 1);
      case AND -> tree.and(name, names);
      case OR -> tree.or(name, names);
      case AT_LEAST -> tree.atLeast(name, min, names);
      case NOT -> tree.not(name, names[0]);
      case XOR -> tree.xor(name, names[0], names[1]);
    };
  }

  void requireInputs(int wanted, int found) throws InputException {
    if (found != wanted) {
      String inputCount = wanted + (wanted == 1 ? " input" : " inputs");
      throw place.error("the gate '" + name + "' must have " + inputCount + ", not " + found);
    }
  }
}
