package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.oracle.Context;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds a minimal set of statements that conflict, and then a minimal set of their instances. */
public final class StatementSearch {
  private final ModelOracle oracle;
  private final ModelDeletion deletion;
  private final int[] statementOf;
  private final int[] sizes;
  private final BitSet needed = new BitSet();

  /** The instances of the statements that are left, and those among them that conflict. */
  private int[] items;

  private int[] core;

  /** Takes for each item the place of the first one of its statement. */
  public StatementSearch(Network network, int[] statementOf, Context context) {
    this.statementOf = statementOf;
    oracle = new ModelOracle(network, context);
    deletion = new ModelDeletion(oracle, /* once= */ true, context);
    items = IntArrays.range(statementOf.length);
    core = items;
    sizes = counts(items);
  }

  /** Returns null if all items hold together. */
  public int @Nullable [] find() {
    Verdict verdict = deletion.test(new int[0], items);
    if (verdict.solution != null) {
      return null;
    }
    BitSet postponed = new BitSet();
    for (int[] open = refine(verdict.core); open.length > 0; open = refine(core)) {
      int[] untried = IntArrays.filter(open, statement -> !postponed.get(statement));
      int tested = untried.length > 0 ? untried[0] : open[0];
      int[] blamed = blamed(tested);
      verdict = deletion.test(new int[0], without(tested), blamed, untried.length > 0);
      if (verdict == null) {
        postponed.set(tested);
      } else if (verdict.solution != null) {
        keep(tested);
      } else if (verdict.needsFailure) {
        core = IntArrays.distinct(IntArrays.concat(IntArrays.without(core, blamed), verdict.core));
      } else {
        core = verdict.core;
      }
    }
    int[] counts = counts(core);
    int[] known =
        IntArrays.filter(
            core, item -> needed.get(statementOf[item]) && counts[statementOf[item]] == 1);
    deletion.settle(
        IntArrays.filter(known, item -> sizes[statementOf[item]] > 1),
        IntArrays.without(items, core),
        core.length);
    return IntArrays.concat(known, deletion.shrink(known, IntArrays.without(core, known)));
  }

  /**
   * Drops the statements outside a core. Returns those to test, the largest first, so that less is
   * left to narrow. If each has one instance, the search among instances tests them.
   */
  private int[] refine(int[] conflict) {
    core = conflict;
    int[] counts = counts(core);
    int[] kept = IntArrays.filter(items, item -> counts[statementOf[item]] > 0);
    deletion.settle(new int[0], IntArrays.without(items, kept), kept.length);
    items = kept;
    int[] statements = IntArrays.filter(kept, item -> statementOf[item] == item);
    return statements.length == kept.length
        ? new int[0]
        : IntArrays.sorted(
            IntArrays.filter(statements, one -> !needed.get(one)), (a, b) -> sizes[b] - sizes[a]);
  }

  private void keep(int statement) {
    needed.set(statement);
    if (sizes[statement] == 1) {
      deletion.settle(new int[] {statement}, new int[0], items.length);
    }
  }

  private int[] without(int statement) {
    return IntArrays.filter(items, item -> statementOf[item] != statement);
  }

  private int[] blamed(int statement) {
    return IntArrays.filter(core, item -> statementOf[item] == statement);
  }

  private int[] counts(int[] some) {
    int[] counts = new int[statementOf.length];
    Arrays.stream(some).forEach(item -> counts[statementOf[item]]++);
    return counts;
  }
}
