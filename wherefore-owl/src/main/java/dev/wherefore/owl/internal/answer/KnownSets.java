package dev.wherefore.owl.internal.answer;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets of axioms, indexed so that those within another set are found at once. */
public final class KnownSets {
  private final Map<Node, List<List<Node>>> byOneMember = new HashMap<>();

  /** Takes a set that is not empty. */
  public void add(List<Node> set) {
    Node rarest =
        Collections.min(
            set,
            Comparator.comparingInt(axiom -> byOneMember.getOrDefault(axiom, List.of()).size()));
    byOneMember.computeIfAbsent(rarest, unused -> new ArrayList<>()).add(set);
  }

  /** Returns a known set within the axioms, or null. */
  public @Nullable List<Node> within(List<Node> axioms) {
    Set<Node> all = new HashSet<>(axioms);
    for (Node axiom : axioms) {
      for (List<Node> set : byOneMember.getOrDefault(axiom, List.of())) {
        if (all.containsAll(set)) {
          return set;
        }
      }
    }
    return null;
  }
}
