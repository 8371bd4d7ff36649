package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.horn.DiagramRace;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.horn.SupportDiagram;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.PartCounts;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.logic.Family;
import java.util.List;

/** Counts explanations: by a diagram in the parts that are Horn, and by listing in the others. */
public final class ExplanationCounts {
  private ExplanationCounts() {}

  /** Takes the search that lists them. */
  public static PartCounts.Counter beside(Search listing) {
    return (system, context) -> {
      List<Part<ClauseSystem>> parts =
          Components.of(system.instance, system.observed).stream()
              .map(part -> new Part<>(part.places(), new ClauseSystem(part), context))
              .toList();
      return PartCounts.product(parts, listing, (part, own) -> count(part, listing, own), context);
    };
  }

  private static Family<Integer> count(ClauseSystem part, Search listing, Context context) {
    Task task = new Task(part);
    Inferences derivations = task.derivations();
    if (derivations == null) {
      return PartCounts.listed(part, listing, context);
    }
    if (new Theory(task, context).allows(task.hypotheses())) {
      return MinimalSupports.count(derivations, context);
    }
    return DiagramRace.count(
        SupportDiagram.ofExplanations(task.instance, task.manifestations, context),
        MinimalSupports.stepsPerPulse(),
        (own, turn, each) ->
            MinimalSupports.saturateAllowed(
                derivations, new Theory(task, own)::allows, own, turn, each),
        task.weights.size(),
        context);
  }
}
