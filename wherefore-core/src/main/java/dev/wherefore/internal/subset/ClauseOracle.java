package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Subsets of clauses on a SAT solver, with a selector for each item. */
public final class ClauseOracle implements SubsetOracle {

  private final Instance instance;
  private final SatOracle oracle;
  private final int[] selectors;
  private final boolean[] inCore;
  private final AtomicLong calls;
  private final AtomicLong conflicts;
  private @Nullable ModelRotation rotation;

  /** What switches on the last clause of {@link #keepsAny}, or 0. */
  private int guard;

  public ClauseOracle(Instance instance, Context context) {
    this.instance = instance;
    oracle = context.newOracle(instance.variables());
    selectors = instance.load(oracle);
    inCore = new boolean[2 * (instance.variables() + selectors.length + 1)];
    calls = context.statistics().counter("SAT calls");
    conflicts = context.statistics().counter("SAT conflicts");
  }

  @Override
  public int size() {
    return selectors.length;
  }

  @Override
  public boolean isConsistent(int[] items) {
    return oracle.isSatisfiable(IntArrays.select(selectors, items));
  }

  /** Tells whether items can hold with literals that are assumed before and after them. */
  public boolean isConsistent(int[] before, int[] items, int[] after) {
    return solve(before, items, after, Long.MAX_VALUE) == Answer.SATISFIABLE;
  }

  public Answer solve(int[] before, int[] items, int[] after, long maxConflicts) {
    int[] assumptions = Arrays.copyOf(before, before.length + items.length + after.length);
    for (int i = 0; i < items.length; i++) {
      assumptions[before.length + i] = selectors[items[i]];
    }
    System.arraycopy(after, 0, assumptions, before.length + items.length, after.length);
    return oracle.solve(assumptions, maxConflicts);
  }

  public Instance instance() {
    return instance;
  }

  public Model model() {
    return oracle;
  }

  public int selector(int item) {
    return selectors[item];
  }

  public int[] selectors(int[] items) {
    return IntArrays.select(selectors, items);
  }

  /** Returns literals that hold when an item is violated: none for a group of several clauses. */
  public int[] negation(int item) {
    List<int[]> clauses = instance.item(item);
    return clauses.size() == 1 ? IntArrays.negated(clauses.get(0)) : new int[0];
  }

  /** Returns the calls and conflicts of the whole search so far, as a clock for taking turns. */
  public long work() {
    return calls.get() + conflicts.get();
  }

  /** Asks the next call for a model that satisfies many items beyond its assumptions. */
  public void preferAll() {
    for (int selector : selectors) {
      oracle.setPhase(selector);
    }
  }

  /** Solves inconsistent assumptions again, without the trail that an earlier call left. */
  public void refuteInOrder(int[] before, int[] items) {
    oracle.solve(new int[0], 0);
    if (isConsistent(before, items, new int[0])) {
      throw new IllegalStateException("a conflict is satisfiable");
    }
  }

  public void require(int literal) {
    oracle.addClause(literal);
  }

  /** From now on, only sets that keep one of these items count as consistent. */
  public void requireOneOf(int[] items) {
    oracle.addClause(IntArrays.select(selectors, items));
  }

  @Override
  public int[] shrink(int[] conflict) {
    return Deletion.shrink(this, conflict, new int[0], new int[0]);
  }

  /** Returns those of the items that are in the last call's core. */
  public int[] withinCore(int[] items) {
    markCore(true);
    int[] within = IntArrays.filter(items, item -> inCore[Clauses.index(selectors[item])]);
    markCore(false);
    return within;
  }

  public boolean coreHasAny(int[] literals) {
    markCore(true);
    boolean any = IntArrays.any(literals, literal -> inCore[Clauses.index(literal)]);
    markCore(false);
    return any;
  }

  private void markCore(boolean mark) {
    for (int literal : oracle.core()) {
      inCore[Clauses.index(literal)] = mark;
    }
  }

  public ModelRotation rotation() {
    if (rotation == null) {
      rotation = new ModelRotation(instance);
    }
    return rotation;
  }

  @Override
  public int[] repair(int[] consistent) {
    return grow(IntArrays.range(size()));
  }

  @Override
  public int[] repair(int[] consistent, int[] order) {
    prefer(order, 0);
    isConsistent(consistent);
    return grow(order);
  }

  /** Linear search: each model keeps all that it satisfies, and each other item is tried once. */
  private int[] grow(int[] order) {
    IntList kept = new IntList();
    IntList repair = new IntList();
    int[] open = keepSatisfied(order, 0, kept);
    int next = 0;
    while (next < open.length) {
      boolean together =
          next >= Threshold.MCS_FAILURES.get()
              && open.length - next >= Threshold.MCS_FAILURES.get();
      if (open.length - next >= Threshold.MCS_MANY_ITEMS.get() && (next == 0 || together)) {
        prefer(open, next);
      }
      if (together ? keepsAny(kept, open, next) : keeps(kept, selectors[open[next]])) {
        open = keepSatisfied(open, next, kept);
        next = 0;
      } else {
        do {
          repair.add(open[next++]);
        } while (together && next < open.length);
      }
    }
    return repair.toArray();
  }

  private void prefer(int[] items, int from) {
    for (int i = items.length - 1; i >= from; i--) {
      oracle.setPhase(selectors[items[i]]);
    }
  }

  private boolean keeps(IntList kept, int literal) {
    kept.add(literal);
    boolean satisfiable = oracle.isSatisfiable(kept.toArray());
    kept.pop();
    return satisfiable;
  }

  /** Asks for any of the remaining items in one call: the "clause D" method. */
  private boolean keepsAny(IntList kept, int[] items, int from) {
    if (guard != 0) {
      oracle.addClause(-guard);
    }
    guard = oracle.newVariable();
    oracle.addClause(
        IntArrays.concat(selectors(Arrays.copyOfRange(items, from, items.length)), -guard));
    return keeps(kept, guard);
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

  public void close() {
    oracle.close();
  }
}
