package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Occurrences;
import dev.wherefore.internal.logic.Weights;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Simplifies constraints and splits them into {@link Part}s. */
final class Splitter {
  /** Union-find over the items and then the variables. Variable 0 joins the hard empty clauses. */
  private final int[] parents;

  private final int items;

  /** By item or variable: its number in its part, counted from 1. */
  private final int[] local;

  private Splitter(Instance instance) {
    items = instance.itemCount();
    parents = IntArrays.range(items + instance.variables() + 1);
    local = new int[parents.length];
  }

  static List<Part> split(Constraints<?> constraints, Context context) {
    if (constraints.formula == null) {
      return List.of(Part.whole(constraints, context));
    }
    Instance instance = constraints.instance();
    Simplifier simplified = new Simplifier(instance, context);
    Splitter splitter = new Splitter(instance);
    simplified.forEach(splitter::join);
    Map<Integer, Draft> drafts = new LinkedHashMap<>();
    simplified.forEach(
        (owner, clause) -> {
          int root = splitter.root(splitter.anchor(owner, clause));
          splitter.add(owner, clause, drafts.computeIfAbsent(root, unused -> new Draft()));
        });
    List<Part> parts = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      int[] places = draft.places.toArray();
      Weights weights = constraints.weights.select(places);
      parts.add(
          Part.of(
              places, new Instance(draft.variables, draft.hard, draft.items, weights), context));
    }
    context.statistics().counter("independent parts").set(parts.size());
    return parts;
  }

  private static final class Draft {
    final List<int[]> hard = new ArrayList<>();
    final List<List<int[]>> items = new ArrayList<>();
    final IntList places = new IntList();
    int variables;
  }

  private int anchor(int owner, int[] clause) {
    return owner != Occurrences.HARD
        ? owner
        : items + (clause.length == 0 ? 0 : Math.abs(clause[0]));
  }

  private void join(int owner, int[] clause) {
    for (int literal : clause) {
      int joined = root(items + Math.abs(literal));
      parents[root(anchor(owner, clause))] = joined;
    }
  }

  private int root(int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  private void add(int owner, int[] clause, Draft draft) {
    int[] renumbered = new int[clause.length];
    for (int i = 0; i < clause.length; i++) {
      int node = items + Math.abs(clause[i]);
      if (local[node] == 0) {
        local[node] = ++draft.variables;
      }
      renumbered[i] = clause[i] > 0 ? local[node] : -local[node];
    }
    if (owner == Occurrences.HARD) {
      draft.hard.add(renumbered);
      return;
    }
    if (local[owner] == 0) {
      draft.places.add(owner);
      draft.items.add(new ArrayList<>(1));
      local[owner] = draft.items.size();
    }
    draft.items.get(local[owner] - 1).add(renumbered);
  }
}
