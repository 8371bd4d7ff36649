package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.DiagramRace;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.SupportDiagram;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Lists the minimal explanations by rising cost: as cheapest hitting sets of the {@link Cuts} that
 * hold no earlier one, or from a diagram as soon as that is complete.
 */
final class RankedExplanations {
  /** A diagram adds costs as longs. */
  private static final int MAX_COST_BITS = 61;

  /** An optimal hitting set takes about so many tenths of a millisecond. */
  private static final int TURNS_PER_ITERATION = 50;

  private RankedExplanations() {}

  static void list(ClauseSystem system, Context context, Consumer<int[]> each) {
    Task task = new Task(system);
    if (task.derivations() == null || task.weights.total().bitLength() > MAX_COST_BITS) {
      byHittingSets(system, context, () -> {}, each);
      return;
    }
    SupportDiagram diagram =
        SupportDiagram.ofExplanations(task.instance, task.manifestations, context);
    Set<IntBuffer> listed = new HashSet<>();
    Consumer<int[]> noted = each.andThen(set -> listed.add(IntBuffer.wrap(IntArrays.sorted(set))));
    if (diagram.advance(Threshold.HORN_HEAD_START.get())
        || DiagramRace.overtakes(
            diagram,
            (long) TURNS_PER_ITERATION * Threshold.HORN_TURN.get(),
            turn -> byHittingSets(system, context, turn, noted))) {
      long[] costs = new long[task.weights.size()];
      Arrays.setAll(costs, item -> task.weights.of(item).longValueExact());
      diagram
          .sets()
          .byCost(
              costs,
              task.weights.total().longValueExact(),
              context.budget(),
              set -> {
                if (!listed.remove(IntBuffer.wrap(set))) {
                  each.accept(set);
                }
              });
    }
  }

  private static void byHittingSets(
      ClauseSystem system, Context context, Runnable turn, Consumer<int[]> each) {
    Task first = new Task(system);
    Stopped.unlessComplete(CutSearch.solve(first, context));
    int[] cheapest = first.bounds.best();
    if (cheapest == null) {
      return;
    }
    each.accept(cheapest);

    Task task = new Task(system);
    Theory observed = new Theory(task, context, task.manifestations);
    Theory theory = new Theory(task, context);
    Cuts cuts = AllExplanations.cuts(task, theory, observed, context);
    Minimizer minimizer = new RestartingMinimizer(context, task.instance.variables());
    OptimalHittingSets sets = task.consistentHittingSets(minimizer);
    Inferences derivations = task.derivations();
    if (derivations != null) {
      derivations.addSupportClauses(minimizer, sets::pick);
    }
    GreedyHittingSets greedy = new GreedyHittingSets(task.weights);
    sets.forbid(cheapest);
    ImplicitHittingSets.search(
        sets,
        context,
        candidate -> {
          List<Cut> missed = cuts.missedBy(candidate);
          if (missed.isEmpty()) {
            // Only hypotheses that cost nothing can be spare.
            boolean free = IntArrays.any(candidate, item -> task.weights.of(item).signum() == 0);
            int[] explanation = free ? theory.shrink(candidate, task.manifestations) : candidate;
            sets.forbid(explanation);
            each.accept(explanation);
          }
          // Greedy steps find further cuts for less than optimal hitting sets would.
          for (int[] wider = candidate; wider != null && !missed.isEmpty(); ) {
            for (Cut cut : missed) {
              sets.add(cut.hypotheses());
              greedy.add(cut.hypotheses());
            }
            wider = greedy.extend(wider, observed::allows);
            missed = wider == null ? List.of() : cuts.missedBy(wider);
          }
          turn.run();
          return false;
        });
  }
}
