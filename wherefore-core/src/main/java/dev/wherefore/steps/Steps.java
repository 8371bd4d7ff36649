package dev.wherefore.steps;

import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.explain.StepSearch;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.function.Consumer;

/** Turns constraints into a sequence of inferences that a person can follow. */
public final class Steps {
  /** How to find the cheapest step. Later releases may add constants. */
  public enum Algorithm {
    /** The fastest method that the library has. */
    AUTO,
    /** An optimal MUS for each fact that is left, each time from scratch. */
    CSP_EXPLAIN,
    /** The same with OMUS-Delayed, and with the satisfiable sets of earlier searches. */
    CSP_EXPLAIN_INCREMENTAL
  }

  private Steps() {}

  /**
   * Passes the steps to {@code each}, in order and on the calling thread. They end when all that
   * follows is derived, or at a contradiction. With a goal they come only once it is reached.
   */
  public static Outcome<Step> explain(StepProblem problem, Options options, Consumer<Step> each) {
    return explain(problem, Algorithm.AUTO, options, each);
  }

  /** As {@link #explain(StepProblem, Options, Consumer)}, by a chosen algorithm. */
  public static Outcome<Step> explain(
      StepProblem problem, Algorithm algorithm, Options options, Consumer<Step> each) {
    Context context = new Context(options);
    Listing<Step> listing = new Listing<>(options, Step::cost, each);
    FormulaSystem system = FormulaSystem.of(problem.formula());
    StepSearch.Method method = StepSearch.Method.valueOf(algorithm.name());
    Status status =
        context.run(
            own ->
                new StepSearch(problem.puzzle(), system, method, own)
                    .run(step -> listing.add(new Step(step))));
    Outcome<Step> outcome =
        listing.end(status, /* exhaustive= */ false, () -> whyNone(problem), context.statistics());
    return outcome.count() == 0 ? outcome : system.doubted(outcome);
  }

  private static String whyNone(StepProblem problem) {
    Integer goal = problem.puzzle().goal();
    if (goal == null) {
      return "nothing new follows";
    }
    return goal == 0
        ? "the constraints do not conflict"
        : problem.formula().describe(goal)
            + (problem.given().contains(goal) ? " is given" : " does not follow");
  }
}
