package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A constraint model as the oracles see it. Items count from 0. Immutable. */
public final class Network {
  private static final int MAX_CLAUSAL_VALUES = 256;

  private final Graph graph = new Graph();
  private final List<Node> variables = new ArrayList<>();
  private final List<Node> shown;
  private final boolean clausal;
  private final List<Unknown> declared;
  private final List<Node> hard;
  private final List<Node> items;
  private final Node observed;

  private final int[] firstFact;

  public Network(List<Unknown> declared, List<Node> hard, List<Node> items, Node observed) {
    this.declared = List.copyOf(declared);
    shown = declared.stream().map(unknown -> graph.add(unknown.node())).toList();
    this.hard = hard.stream().map(graph::add).toList();
    this.items = items.stream().map(graph::add).toList();
    this.observed = graph.add(observed);

    graph.seal();
    boolean simple = true;
    for (int id = 0; id < graph.size(); id++) {
      Node node = graph.node(id);
      if (node.kind == Node.Kind.VARIABLE) {
        variables.add(node);
      }
      simple &=
          switch (node.kind) {
            case VARIABLE -> node.domain.size() <= MAX_CLAUSAL_VALUES;
            case CONSTANT, IN, NOT, AND -> true;
            default -> false;
          };
    }
    clausal = simple;
    firstFact = new int[declared.size() + 1];
    firstFact[0] = 1;
    for (int i = 0; i < declared.size(); i++) {
      firstFact[i + 1] = Math.addExact(firstFact[i], declared.get(i).facts());
    }
  }

  public List<Unknown> declared() {
    return declared;
  }

  /** Returns the graph that all its nodes are in. Nothing may be added to it. */
  public Graph graph() {
    return graph;
  }

  /** Returns the node of a declared variable. */
  public Node variable(int place) {
    return shown.get(place);
  }

  /** Returns all variables, declared or not. */
  public List<Node> variables() {
    return variables;
  }

  /** Tells whether it is logic over single values, in which no oracle beats clauses. */
  public boolean isClausal() {
    return clausal;
  }

  /** Throws unless the values, by id, satisfy the hard constraints and these conditions. */
  public void check(long[] values, int[] conditions) {
    boolean valid = !IntArrays.any(conditions, condition -> values[condition(condition).id] == 0);
    for (Node node : hard) {
      valid &= values[node.id] == 1;
    }
    for (Node variable : variables) {
      valid &= variable.domain.contains(values[variable.id]);
    }
    if (!valid) {
      throw new IllegalStateException("an oracle's solution violates a constraint");
    }
  }

  public Node condition(int item) {
    return items.get(item);
  }

  /** Returns the items that fail under the values of the nodes. */
  public int[] violated(long[] values) {
    return IntArrays.filter(IntArrays.range(items.size()), item -> values[items.get(item).id] == 0);
  }

  public List<Node> hard() {
    return hard;
  }

  public List<Node> items() {
    return items;
  }

  public Node observed() {
    return observed;
  }

  public int facts() {
    return firstFact[declared.size()] - 1;
  }

  /** Returns the literal which says that a declared variable has a value, or 0. */
  public int fact(int variable, long value) {
    Unknown unknown = declared.get(variable);
    if (unknown.facts() == 0 || !unknown.node().domain.contains(value)) {
      return 0;
    }
    if (unknown.isBoolean()) {
      return value == 0 ? -firstFact[variable] : firstFact[variable];
    }
    return firstFact[variable] + (int) unknown.node().domain.rank(value);
  }

  /** Tells whether a fact holds under the values of the nodes. */
  public boolean holds(int fact, long[] values) {
    int place = ownerOf(fact);
    return fact(place, values[shown.get(place).id]) == fact;
  }

  /** Returns what a fact, or its negation, says. */
  public Node conditionOf(int literal) {
    int place = ownerOf(Math.abs(literal));
    Node variable = shown.get(place);
    long value =
        declared.get(place).isBoolean()
            ? 1
            : variable.domain.values()[Math.abs(literal) - firstFact[place]];
    Node fact = Conditions.is(variable, value);
    return literal > 0 ? fact : Conditions.not(fact);
  }

  /** Returns the same model with these clauses to explain, if they speak of facts alone. */
  public Optional<Network> observing(List<int[]> clauses) {
    List<Node> all = new ArrayList<>();
    for (int[] clause : clauses) {
      if (IntArrays.any(clause, literal -> Math.abs(literal) > facts())) {
        return Optional.empty();
      }
      all.add(Conditions.or(Arrays.stream(clause).mapToObj(this::conditionOf).toList()));
    }
    return Optional.of(with(hard, items, Conditions.and(all)));
  }

  /** Returns the same items beside one more hard constraint, with nothing to explain. */
  public Network requiring(Node condition) {
    List<Node> more = new ArrayList<>(hard);
    more.add(condition);
    return with(more, items, Node.TRUE);
  }

  /** Returns the same model with only some items, which are renumbered from 0. */
  public Network select(int[] places) {
    return Arrays.equals(places, IntArrays.range(items.size()))
        ? this
        : with(hard, Arrays.stream(places).mapToObj(items::get).toList(), observed);
  }

  private Network with(List<Node> otherHard, List<Node> otherItems, Node other) {
    List<Unknown> same = new ArrayList<>();
    for (Unknown one : declared) {
      same.add(new Unknown(shown.get(same.size()), one.name(), one.symbols(), one.isBoolean()));
    }
    return new Network(same, otherHard, otherItems, other);
  }

  private int ownerOf(int fact) {
    int place = 0;
    for (int end = declared.size(); end - place > 1; ) {
      int middle = (place + end) >>> 1;
      if (firstFact[middle] <= fact) {
        place = middle;
      } else {
        end = middle;
      }
    }
    return place;
  }

  public Map<Integer, String> factNames() {
    Map<Integer, String> names = new TreeMap<>();
    for (Unknown unknown : declared) {
      if (unknown.isBoolean()) {
        names.put(names.size() + 1, unknown.name());
      } else if (unknown.facts() > 0) {
        for (long value : unknown.node().domain.values()) {
          names.put(names.size() + 1, unknown.name() + " = " + unknown.describe(value));
        }
      }
    }
    return Collections.unmodifiableMap(names);
  }
}
