package dev.wherefore.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A constraint model as the oracles see it. Items count from 0. Immutable. */
public final class Network {
  private final List<Unknown> declared;
  private final List<Node> hard;
  private final List<Node> items;
  private final Node observed;
  private final int[] firstFact;

  public Network(List<Unknown> declared, List<Node> hard, List<Node> items, Node observed) {
    this.declared = List.copyOf(declared);
    this.hard = List.copyOf(hard);
    this.items = List.copyOf(items);
    this.observed = observed;
    firstFact = new int[declared.size() + 1];
    firstFact[0] = 1;
    for (int i = 0; i < declared.size(); i++) {
      firstFact[i + 1] = Math.addExact(firstFact[i], declared.get(i).facts());
    }
  }

  public List<Unknown> declared() {
    return declared;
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
