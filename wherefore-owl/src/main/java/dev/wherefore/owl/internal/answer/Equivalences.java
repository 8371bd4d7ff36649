package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the satisfiable named classes that are equivalent, though no one axiom states it. */
public final class Equivalences {
  private Equivalences() {}

  /**
   * Returns the equivalence of each such pair, with the group of all classes that are equivalent to
   * the two. The pairs of a group stand together. Thing counts as a class.
   */
  public static Map<Node, List<Node>> unstated(
      Engine engine, Terms terms, List<Node> classes, Context context) {
    Map<Node, Set<Node>> statements = new HashMap<>();
    for (Node axiom : engine.axioms()) {
      if (axiom.op == Op.EQUIVALENT) {
        Arrays.stream(axiom.args)
            .forEach(side -> statements.computeIfAbsent(side, any -> new HashSet<>()).add(axiom));
      }
    }
    Map<Node, List<Node>> pairs = new LinkedHashMap<>();
    for (List<Node> group : groups(engine, terms, classes, context)) {
      for (int i = 0; i < group.size(); i++) {
        context.checkBudget();
        Set<Node> own = statements.getOrDefault(group.get(i), Set.of());
        for (Node other : group.subList(i + 1, group.size())) {
          if (Collections.disjoint(own, statements.getOrDefault(other, Set.of()))) {
            synchronized (terms) {
              pairs.put(terms.of(Op.EQUIVALENT, group.get(i), other), group);
            }
          }
        }
      }
    }
    return pairs;
  }

  private static List<List<Node>> groups(
      Engine engine, Terms terms, List<Node> classes, Context context) {
    Map<Node, List<Node>> above = new HashMap<>(engine.equivalentOrAbove(classes, context));
    above.putAll(engine.superClasses(List.of(terms.thing), context));
    List<Node> all = new ArrayList<>(List.of(terms.thing));
    all.addAll(classes);
    Set<Node> placed = new HashSet<>();
    List<List<Node>> groups = new ArrayList<>();
    for (Node name : all) {
      List<Node> group = new ArrayList<>();
      for (Node sup : placed.contains(name) ? List.<Node>of() : requireNonNull(above.get(name))) {
        List<Node> ofSup = above.get(sup);
        if (ofSup != null && (name.equals(terms.thing) || ofSup.contains(name))) {
          group.add(sup);
        }
      }
      if (!group.isEmpty()) {
        group.add(name);
        group.sort((a, b) -> a.text.compareTo(b.text));
        placed.addAll(group);
        groups.add(List.copyOf(group));
      }
    }
    return groups;
  }
}
