package dev.wherefore.internal.cp.graph;

import static dev.wherefore.internal.cp.graph.Conditions.and;
import static dev.wherefore.internal.cp.graph.Conditions.atMost;
import static dev.wherefore.internal.cp.graph.Conditions.equal;
import static dev.wherefore.internal.cp.graph.Conditions.in;
import static dev.wherefore.internal.cp.graph.Conditions.is;
import static dev.wherefore.internal.cp.graph.Conditions.not;
import static dev.wherefore.internal.cp.graph.Conditions.or;

import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Says what a global constraint says in simpler conditions, which may be negated too. */
final class Decomposition {

  private Decomposition() {}

  /** Takes any but a table. */
  static Node of(Node global) {
    return switch (global.kind) {
      case ALL_DIFFERENT -> allDifferent(global.parts, Domain.of(global.numbers));
      case AUTOMATON -> new Automaton(global).byReachability();
      case CUMULATIVE -> new Tasks(global).decomposed();
      case CIRCUIT -> circuit(global.parts);
      default -> throw new IllegalArgumentException(global.kind + " has no decomposition");
    };
  }

  private static Node allDifferent(Node[] terms, Domain exceptions) {
    List<Node> all = new ArrayList<>();
    if (Arrays.stream(terms)
        .anyMatch(term -> term.domain.size() > Threshold.MODEL_DIFFERENT_VALUES.get())) {
      for (int i = 0; i < terms.length; i++) {
        for (int j = 0; j < i; j++) {
          all.add(or(in(terms[i], exceptions), not(equal(terms[j], terms[i]))));
        }
      }
      return and(all);
    }
    Map<Long, List<Node>> takers = new TreeMap<>();
    for (Node term : terms) {
      Cases cases = new Cases(term);
      for (long value : term.domain.without(exceptions).values()) {
        if (cases.is(value).max() == 1) {
          takers.computeIfAbsent(value, unused -> new ArrayList<>()).add(cases.is(value));
        }
      }
    }
    // With no value to spare each is taken. Saying so spares the solver pigeonhole proofs.
    long spare = exceptions.isEmpty() ? takers.size() - terms.length : 1;
    for (List<Node> conditions : takers.values()) {
      all.add(atMost(Terms.sum(conditions), 1));
      all.add(spare == 0 ? or(conditions) : Node.TRUE);
    }
    return spare < 0 ? Node.FALSE : and(all);
  }

  /** Walks from the first place that is no loop, and must meet all the others that are none. */
  private static Node circuit(Node[] given) {
    int size = given.length;
    Domain places = Domain.range(0, size - 1);
    List<Node> all = new ArrayList<>(List.of(allDifferent(given, Domain.of())));
    List<Node> next = new ArrayList<>();
    Node first = Node.FALSE;
    for (int place = size - 1; place >= 0; place--) {
      all.add(in(given[place], places));
      next.add(Terms.within(given[place], places, 0));
      first = Terms.ifThenElse(is(given[place], place), first, Terms.constant(place));
    }
    Collections.reverse(next);
    List<Node> walk = new ArrayList<>(List.of(first));
    while (walk.size() < size) {
      walk.add(Terms.element(next, walk.get(walk.size() - 1)));
    }
    for (int place = 0; place < size; place++) {
      List<Node> ways = new ArrayList<>(List.of(is(given[place], place)));
      for (Node step : walk) {
        ways.add(is(step, place));
      }
      all.add(or(ways));
    }
    return and(all);
  }
}
