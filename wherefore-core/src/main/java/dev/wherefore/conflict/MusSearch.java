package dev.wherefore.conflict;

import dev.wherefore.conflict.Mus.Algorithm;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.solve.StatementSearch;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.mus.Marco;
import dev.wherefore.internal.mus.MusEnumerator;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.HornSubsetOracle;
import dev.wherefore.internal.subset.MusExtraction;
import dev.wherefore.internal.subset.QuickXplain;
import dev.wherefore.internal.subset.Side;
import java.util.List;
import java.util.function.Consumer;

/** One MUS or all of them, whatever they cost. Results are places among the caller's items. */
final class MusSearch {
  private MusSearch() {}

  /** Reports the empty conflict if there is one: then no other is minimal. */
  static boolean reportsEmpty(List<Part> parts, Consumer<int[]> each) {
    boolean empty =
        parts.stream()
            .filter(part -> part.instance == null || !part.instance.hard().isEmpty())
            .anyMatch(Part::hardClausesConflict);
    if (empty) {
      each.accept(new int[0]);
    }
    return empty;
  }

  static void any(Constraints<?> constraints, Context context, Consumer<int[]> result) {
    ModelClauses model = constraints.model;
    if (model != null && (constraints.formula == null || model.hasInstances())) {
      int[] conflict = new StatementSearch(model.network(), model.statements(), context).find();
      if (conflict != null) {
        result.accept(conflict);
      }
      return;
    }
    if (constraints.formula != null && !constraints.isHorn()) {
      // The first core cuts away more than preprocessing would, and sooner.
      int[] conflict = MusExtraction.find(constraints.instance(), context);
      if (conflict != null) {
        result.accept(conflict);
      }
      return;
    }
    List<Part> parts = Part.split(constraints, context);
    if (reportsEmpty(parts, result)) {
      return;
    }
    for (Part part : parts) {
      if (part.hasConflict()) {
        result.accept(part.placesOf(part.oracle().shrink(part.items())));
        return;
      }
    }
  }

  static void preferred(Part whole, Consumer<int[]> result) {
    if (whole.hasConflict()) {
      result.accept(
          QuickXplain.minimal(whole.items(), items -> !whole.oracle().isConsistent(items)));
    }
  }

  static void all(
      Constraints<?> constraints, Algorithm algorithm, Context context, Consumer<int[]> each) {
    if (algorithm != Algorithm.MARCO && listsHorn(constraints, algorithm, context, each)) {
      return;
    }
    List<Part> parts = Part.split(constraints, context);
    if (reportsEmpty(parts, each)) {
      return;
    }
    for (Part part : parts) {
      Consumer<int[]> placed = conflict -> each.accept(part.placesOf(conflict));
      if (algorithm == Algorithm.MARCO || part.instance == null) {
        new Marco(new Side(part.oracle(), true), context).list(placed);
      } else if (part.isHorn()) {
        MinimalSupports.list(Inferences.ofConflicts(part.instance), context, placed);
      } else {
        MusEnumerator.list(part.instance, context, placed);
      }
    }
  }

  /** Horn clauses are not split, as their own methods cut them down further and sooner. */
  private static boolean listsHorn(
      Constraints<?> constraints, Algorithm algorithm, Context context, Consumer<int[]> each) {
    if (!constraints.isHorn()) {
      return false;
    }
    Instance instance = constraints.instance();
    if (algorithm == Algorithm.HGMUS) {
      new Marco(new Side(new HornSubsetOracle(instance, context), true), context).list(each);
    } else {
      MinimalSupports.list(Inferences.ofConflicts(instance), context, each);
    }
    return true;
  }
}
