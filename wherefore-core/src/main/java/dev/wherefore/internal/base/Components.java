package dev.wherefore.internal.base;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Sorts clauses into sets that share neither a variable nor an item. */
public final class Components {
  /** The owner of a clause that is to be entailed. */
  private static final int GOAL = Occurrences.HARD - 1;

  /** Hears of a clause, and of its item or {@link Occurrences#HARD}. */
  public interface Visitor {
    void visit(int owner, int[] clause);
  }

  /**
   * Clauses with their own numbers for variables and items.
   *
   * @param places by item: its number in the whole
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Component(int[] places, Instance instance, List<int[]> goals) {
    /** Puts components of one instance together again. */
    public static Component union(List<Component> components, Weights whole) {
      Draft all = new Draft();
      for (Component component : components) {
        int shift = all.variables;
        Instance instance = component.instance;
        all.hard.addAll(shifted(instance.hard(), shift));
        all.goals.addAll(shifted(component.goals, shift));
        for (int item = 0; item < instance.itemCount(); item++) {
          all.items.add(shifted(instance.item(item), shift));
        }
        all.places.addAll(component.places);
        all.variables += instance.variables();
      }
      return all.finish(whole);
    }

    private static List<int[]> shifted(List<int[]> clauses, int shift) {
      return clauses.stream()
          .map(
              clause -> IntArrays.map(clause, literal -> literal + Integer.signum(literal) * shift))
          .toList();
    }
  }

  /**
   * Union-find over the items and then the variables. Variable 0 joins empty clauses of no item.
   */
  private final int[] parents;

  private final int items;

  /** By item or variable: its number in its component, counted from 1. */
  private final int[] local;

  private Components(Instance instance) {
    items = instance.itemCount();
    parents = IntArrays.range(items + instance.variables() + 1);
    local = new int[parents.length];
  }

  /** Splits an instance and the clauses that it is to entail. */
  public static List<Component> of(Instance instance, List<int[]> goals) {
    return of(
        instance,
        visitor -> {
          instance.hard().forEach(clause -> visitor.visit(Occurrences.HARD, clause));
          goals.forEach(clause -> visitor.visit(GOAL, clause));
          for (int item = 0; item < instance.itemCount(); item++) {
            for (int[] clause : instance.item(item)) {
              visitor.visit(item, clause);
            }
          }
        });
  }

  /** Splits some of an instance's clauses. Items without a clause are left out. */
  public static List<Component> of(Instance instance, Consumer<Visitor> clauses) {
    Components sets = new Components(instance);
    clauses.accept(sets::join);
    Map<Integer, Draft> drafts = new LinkedHashMap<>();
    clauses.accept(
        (owner, clause) -> {
          int root = sets.root(sets.anchor(owner, clause));
          sets.add(owner, clause, drafts.computeIfAbsent(root, unused -> new Draft()));
        });
    return drafts.values().stream().map(draft -> draft.finish(instance.weights())).toList();
  }

  private static final class Draft {
    final List<int[]> hard = new ArrayList<>();
    final List<int[]> goals = new ArrayList<>();
    final List<List<int[]>> items = new ArrayList<>();
    final IntList places = new IntList();
    int variables;

    Component finish(Weights whole) {
      int[] kept = places.toArray();
      return new Component(kept, new Instance(variables, hard, items, whole.select(kept)), goals);
    }
  }

  private int anchor(int owner, int[] clause) {
    return owner >= 0 ? owner : items + (clause.length == 0 ? 0 : Math.abs(clause[0]));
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
    if (owner < 0) {
      (owner == GOAL ? draft.goals : draft.hard).add(renumbered);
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
