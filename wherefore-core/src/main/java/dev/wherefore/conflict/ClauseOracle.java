package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Subsets of clauses on a SAT solver. It extracts a MUS by deletion, with clause-set refinement and
 * model rotation (Belov, Lynce and Marques-Silva 2012), and an MCS by linear search.
 */
final class ClauseOracle implements SubsetOracle {
  private final Instance instance;
  private final SatOracle oracle;
  private final int[] selectors;
  private final boolean[] inCore;
  private @Nullable ModelRotation rotation;

  ClauseOracle(Instance instance, Context context) {
    this.instance = instance;
    oracle = context.newOracle(instance.variables());
    selectors = instance.load(oracle);
    inCore = new boolean[2 * (instance.variables() + selectors.length + 1)];
  }

  @Override
  public int size() {
    return selectors.length;
  }

  @Override
  public boolean isConsistent(int[] items) {
    return oracle.isSatisfiable(IntArrays.select(selectors, items));
  }

  /** From now on, only sets that keep one of these items count as consistent. */
  void requireOneOf(int[] items) {
    oracle.addClause(IntArrays.select(selectors, items));
  }

  @Override
  public int[] shrink(int[] conflict) {
    return shrink(conflict, false);
  }

  /**
   * As {@link #shrink}, but faster, as each decision becomes a unit clause. It spends the oracle.
   */
  int[] shrinkOnce(int[] conflict) {
    return shrink(conflict, true);
  }

  /**
   * Deletion: an item stays if the rest is consistent, and otherwise the rest shrinks to a core.
   */
  private int[] shrink(int[] conflict, boolean once) {
    boolean[] inConflict = new boolean[size()];
    boolean[] necessary = new boolean[size()];
    for (int item : conflict) {
      inConflict[item] = true;
    }
    IntList kept = new IntList();
    IntConsumer drop =
        item -> {
          inConflict[item] = false;
          if (once && Math.abs(selectors[item]) > instance.variables()) {
            oracle.addClause(-selectors[item]);
          }
        };
    int[] open = withinCore(conflict, drop);
    while (open.length > 0) {
      int candidate = open[open.length - 1];
      int[] rest = Arrays.copyOf(open, open.length - 1);
      if (isConsistent(once ? rest : IntArrays.concat(kept.toArray(), rest))) {
        int before = kept.size();
        IntPredicate keep =
            item -> {
              boolean isNew = !necessary[item];
              if (isNew) {
                necessary[item] = true;
                kept.add(item);
              }
              return isNew;
            };
        if (keep.test(candidate)) {
          rotation().explore(oracle, candidate, inConflict, keep);
        }
        for (int i = before; once && i < kept.size(); i++) {
          oracle.addClause(selectors[kept.get(i)]);
        }
        open = IntArrays.filter(rest, item -> !necessary[item]);
      } else {
        open = withinCore(rest, drop);
        drop.accept(candidate);
      }
    }
    return kept.toArray();
  }

  /**
   * Returns the items that are in every conflict, after a call that found all of them inconsistent.
   * It spends the oracle.
   */
  int[] essential() {
    boolean[] all = new boolean[size()];
    Arrays.fill(all, true);
    boolean[] essential = new boolean[size()];
    IntPredicate mark =
        item -> {
          boolean isNew = !essential[item];
          essential[item] = true;
          return isNew;
        };
    int[] open = IntArrays.range(size());
    int[] candidates = withinCore(open, unused -> {});
    while (candidates.length > 0) {
      int candidate = candidates[candidates.length - 1];
      if (isConsistent(IntArrays.filter(open, item -> item != candidate))) {
        essential[candidate] = true;
        rotation().explore(oracle, candidate, all, mark);
        for (int item : IntArrays.filter(open, item -> essential[item])) {
          oracle.addClause(selectors[item]);
        }
        open = IntArrays.filter(open, item -> !essential[item]);
      } else {
        candidates = withinCore(Arrays.copyOf(candidates, candidates.length - 1), unused -> {});
      }
      candidates = IntArrays.filter(candidates, item -> !essential[item]);
    }
    return IntArrays.complement(open, size());
  }

  private int[] withinCore(int[] items, IntConsumer drop) {
    int[] core = oracle.core();
    for (int literal : core) {
      inCore[Clauses.index(literal)] = true;
    }
    IntList within = new IntList();
    for (int item : items) {
      if (inCore[Clauses.index(selectors[item])]) {
        within.add(item);
      } else {
        drop.accept(item);
      }
    }
    for (int literal : core) {
      inCore[Clauses.index(literal)] = false;
    }
    return within.toArray();
  }

  private ModelRotation rotation() {
    if (rotation == null) {
      rotation = new ModelRotation(instance);
    }
    return rotation;
  }

  /** Linear search: each model keeps all that it satisfies, and each other item is tried once. */
  @Override
  public int[] repair(int[] consistent) {
    IntList kept = new IntList();
    IntList repair = new IntList();
    int[] open = keepSatisfied(IntArrays.range(size()), 0, kept);
    int next = 0;
    while (next < open.length) {
      int item = open[next++];
      kept.add(selectors[item]);
      if (oracle.isSatisfiable(kept.toArray())) {
        open = keepSatisfied(open, next, kept);
        next = 0;
      } else {
        kept.pop();
        repair.add(item);
      }
    }
    return repair.toArray();
  }

  private int[] keepSatisfied(int[] items, int from, IntList kept) {
    IntList open = new IntList();
    for (int i = from; i < items.length; i++) {
      int item = items[i];
      if (oracle.isTrue(selectors[item]) || oracle.satisfiesAll(instance.item(item))) {
        kept.add(selectors[item]);
      } else {
        open.add(item);
      }
    }
    return open.toArray();
  }

  void close() {
    oracle.close();
  }
}
