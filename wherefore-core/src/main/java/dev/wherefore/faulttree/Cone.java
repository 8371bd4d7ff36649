package dev.wherefore.faulttree;

import dev.wherefore.internal.cutset.FailureLogic;
import dev.wherefore.internal.cutset.FailureLogic.Gate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The part of a fault tree beneath one event, in the numbers that the search takes. */
final class Cone {
  /** With one probability for all events, the most probable cut sets are the smallest. */
  private static final double ALIKE = 0.5;

  final Event top;

  /** Whether the tree's source holds more than the tree. */
  final boolean isPartial;

  /** Sorted by name. */
  final List<Event> basicEvents = new ArrayList<>();

  final List<Event> withoutProbability = new ArrayList<>();
  final FailureLogic logic;
  boolean hasNegation;

  private final double[] probabilities;
  private final List<Gate> gates = new ArrayList<>();

  Cone(FaultTree tree, Event top) {
    this.top = top;
    isPartial = !tree.leftOut().isEmpty();
    List<Event> events = tree.beneath(top);
    for (Event event : events) {
      if (event.type() == Event.Type.BASIC) {
        basicEvents.add(event);
      }
    }
    basicEvents.sort((first, second) -> first.name().compareTo(second.name()));
    int[] literals = new int[top.index + 1];
    boolean[] varies = new boolean[top.index + 1];
    probabilities = new double[basicEvents.size()];
    for (int i = 0; i < probabilities.length; i++) {
      Event event = basicEvents.get(i);
      literals[event.index] = i + 1;
      varies[event.index] = true;
      probabilities[i] = event.probability().orElse(ALIKE);
      if (event.probability().isEmpty()) {
        withoutProbability.add(event);
      }
    }
    if (!isQuantified()) {
      Arrays.fill(probabilities, ALIKE);
    }
    for (Event event : events) {
      if (event.type() != Event.Type.BASIC) {
        int[] inputs = new int[event.inputs().size()];
        for (int i = 0; i < inputs.length; i++) {
          inputs[i] = literals[event.inputs().get(i).index];
          varies[event.index] |= varies[event.inputs().get(i).index];
        }
        literals[event.index] = literal(event, inputs);
        hasNegation |=
            varies[event.index]
                && (event.type() == Event.Type.NOT || event.type() == Event.Type.XOR);
      }
    }
    logic = new FailureLogic(probabilities, gates, literals[top.index]);
  }

  private int literal(Event event, int[] inputs) {
    return switch (event.type()) {
      case HOUSE -> gate(event.probability().orElseThrow() == 1 ? 0 : 1);
      case NOT -> -inputs[0];
      case XOR -> gate(1, gate(2, inputs[0], -inputs[1]), gate(2, -inputs[0], inputs[1]));
      case AND, OR, AT_LEAST -> gate(event.min(), inputs);
      case BASIC -> throw new IllegalArgumentException("a basic event is no gate");
    };
  }

  private int gate(int least, int... inputs) {
    gates.add(new Gate(least, inputs));
    return probabilities.length + gates.size();
  }

  boolean isQuantified() {
    return withoutProbability.isEmpty();
  }

  /** Takes places in {@link #basicEvents}, in rising order. */
  CutSet cutSet(int[] members) {
    Event[] events = new Event[members.length];
    double product = 1;
    for (int i = 0; i < members.length; i++) {
      events[i] = basicEvents.get(members[i]);
      product *= probabilities[members[i]];
    }
    return new CutSet(
        List.of(events), isQuantified() ? OptionalDouble.of(product) : OptionalDouble.empty());
  }
}
