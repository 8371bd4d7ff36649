package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.Census;
import dev.wherefore.internal.horn.DiagramRace;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.horn.SupportDiagram;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.PartCounts;
import dev.wherefore.logic.Family;
import java.util.List;

/**
 * Counts MUSes and MCSes: by a diagram in the parts that are Horn, and by listing in the others.
 */
public final class SubsetCounts {
  /** Gives the diagram about as much time as the listing. */
  private static final int TURNS_PER_REPAIR = 5;

  private SubsetCounts() {}

  public static Family<Integer> conflicts(ClauseSystem system, Context context) {
    if (system.isHorn()) {
      return conflictsOfPart(system, context);
    }
    List<Part<ClauseSystem>> parts = system.parts(context);
    return Part.anyConflictsAlone(parts)
        ? Census.product(List.of())
        : PartCounts.union(parts, SubsetCounts::conflictsOfPart, context);
  }

  private static Family<Integer> conflictsOfPart(ClauseSystem part, Context context) {
    return part.isHorn()
        ? MinimalSupports.count(Inferences.ofConflicts(part.instance), context)
        : PartCounts.listed(part, MusSearch.AUTO, context);
  }

  public static Family<Integer> repairs(ClauseSystem system, Context context) {
    return PartCounts.product(
        system.parts(context), new McsSearch(), SubsetCounts::repairsOfPart, context);
  }

  private static Family<Integer> repairsOfPart(ClauseSystem part, Context context) {
    if (!part.isHorn()) {
      return PartCounts.listed(part, new McsSearch(), context);
    }
    return DiagramRace.count(
        SupportDiagram.ofCuts(Inferences.ofConflicts(part.instance), context),
        (long) TURNS_PER_REPAIR * Threshold.HORN_TURN.get(),
        (own, turn, each) -> new McsSearch().onClauses(part, own, each.andThen(set -> turn.run())),
        part.weights().size(),
        context);
  }
}
