package dev.wherefore.internal.mus;

import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.QuickXplain;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.internal.subset.Side;
import java.util.List;
import java.util.function.Consumer;

/** All MUSes, whatever they cost. */
public enum MusSearch implements Search {
  AUTO,
  MARCO,
  /** Needs Horn clauses. */
  HGMUS;

  /** Reports the empty conflict if there is one: then no other is minimal. */
  static boolean reportsEmpty(List<? extends Part<?>> parts, Consumer<int[]> each) {
    boolean empty = Part.anyConflictsAlone(parts);
    if (empty) {
      each.accept(new int[0]);
    }
    return empty;
  }

  /** Reports the conflict that avoids the last items as far as it can. */
  public static void preferred(ItemSystem system, Context context, Consumer<int[]> result) {
    Part<?> whole = Part.whole(system, context);
    if (whole.hasConflict()) {
      result.accept(
          QuickXplain.minimal(whole.items(), items -> !whole.oracle().isConsistent(items)));
    }
  }

  @Override
  public void onOracle(ItemSystem system, Context context, Consumer<int[]> each) {
    List<? extends Part<?>> parts = system.parts(context);
    if (!reportsEmpty(parts, each)) {
      for (Part<?> part : parts) {
        new Marco(new Side(part.oracle(), true), context)
            .list(conflict -> each.accept(part.placesOf(conflict)));
      }
    }
  }

  /** Horn clauses are not split, as their own methods cut them down further and sooner. */
  @Override
  public void onClauses(ClauseSystem system, Context context, Consumer<int[]> each) {
    if (this == MARCO) {
      onOracle(system, context, each);
    } else if (this == HGMUS) {
      new Marco(new Side(system.oracle(context), true), context).list(each);
    } else if (system.isHorn()) {
      MinimalSupports.list(Inferences.ofConflicts(system.instance), context, each);
    } else {
      partByPart(system.parts(context), context, each);
    }
  }

  private void partByPart(List<Part<ClauseSystem>> parts, Context context, Consumer<int[]> each) {
    if (reportsEmpty(parts, each)) {
      return;
    }
    for (Part<ClauseSystem> part : parts) {
      Consumer<int[]> placed = conflict -> each.accept(part.placesOf(conflict));
      if (part.system.isHorn()) {
        onClauses(part.system, context, placed);
      } else {
        MusEnumerator.list(part.system.instance, context, placed);
      }
    }
  }
}
