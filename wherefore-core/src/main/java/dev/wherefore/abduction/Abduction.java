package dev.wherefore.abduction;

import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.function.Consumer;

/**
 * Propositional abduction: finds sets of hypotheses that are consistent with a theory and explain
 * what was observed.
 */
public final class Abduction {
  /** How to search for the cheapest explanation. Later releases may add constants. */
  public enum Algorithm {
    /** The fastest method that the library has. */
    AUTO,
    /** Hyper, by Ignatiev, Morgado and Marques-Silva (2016). */
    HYPER,
    /** Hyper with that paper's optimisations. */
    HYPER_STAR,
    /** AbHS, by Saikko, Wallner and Järvisalo (2016). */
    ABHS,
    /** AbHS, ruling out all supersets of an inconsistent candidate. */
    ABHS_PLUS,
    /** Two-level solving under an ever lower bound on the cost. Slow, like the next two. */
    QBF_ITERATIVE,
    /** Core-guided search on the two-level solver. */
    QBF_CORES,
    /** MaxHS on the two-level solver. */
    QMAXHS
  }

  private Abduction() {}

  /** Finds an explanation of the least cost. */
  public static Outcome<Explanation> cheapest(AbductionProblem problem, Options options) {
    return cheapest(problem, Algorithm.AUTO, options);
  }

  /** Finds an explanation of the least cost. */
  public static Outcome<Explanation> cheapest(
      AbductionProblem problem, Algorithm algorithm, Options options) {
    ModelClauses model = algorithm == Algorithm.AUTO ? problem.beyondClauses() : null;
    if (model != null) {
      return ModelClauses.doubted(
          problem.formula(), new ModelAbduction(problem, model, options).cheapest());
    }
    Task task = new Task(problem, options.progress());
    Context context = new Context(options);
    Status status =
        switch (algorithm) {
          case AUTO -> CutSearch.solve(task, context);
          case HYPER -> context.run(own -> Hyper.solve(task, own, /* star= */ false));
          case HYPER_STAR -> context.run(own -> Hyper.solve(task, own, /* star= */ true));
          case ABHS -> context.run(own -> Abhs.solve(task, own, /* plus= */ false));
          case ABHS_PLUS -> context.run(own -> Abhs.solve(task, own, /* plus= */ true));
          case QBF_ITERATIVE -> context.run(own -> new QuantifiedSearch(task, own).iteratively());
          case QBF_CORES -> context.run(own -> new QuantifiedSearch(task, own).byCores());
          case QMAXHS -> context.run(own -> new QuantifiedSearch(task, own).byHittingSets());
        };
    return end(task, status, context);
  }

  static Outcome<Explanation> end(Task task, Status status, Context context) {
    Outcome<Explanation> outcome =
        task.bounds
            .end(status, () -> NoExplanation.reason(task, context), context.statistics())
            .map(task::explanation);
    if (context.options().verify()) {
      // A result that the time limit cut short is checked too.
      outcome.best().ifPresent(new Verifier(task, context.fork(Budget.unlimited()))::check);
    }
    return ModelClauses.doubted(task.problem().formula(), outcome);
  }

  /** Passes every subset-minimal explanation to {@code each}, once, on the calling thread. */
  public static Outcome<Explanation> all(
      AbductionProblem problem, Options options, Consumer<Explanation> each) {
    ModelClauses model = problem.beyondClauses();
    if (model != null) {
      return ModelClauses.doubted(
          problem.formula(), new ModelAbduction(problem, model, options).all(each));
    }
    Task task = new Task(problem, options.progress());
    Context context = new Context(options);
    Consumer<Explanation> checked =
        options.verify()
            ? ((Consumer<Explanation>) new Verifier(task, context)::check).andThen(each)
            : each;
    Listing<Explanation> listing = new Listing<>(options, Explanation::cost, checked);
    Status status =
        context.run(
            own -> AllExplanations.list(task, own, set -> listing.add(task.explanation(set))));
    return ModelClauses.doubted(
        problem.formula(),
        listing.end(
            status,
            /* exhaustive= */ true,
            () -> NoExplanation.reason(task, context),
            context.statistics()));
  }
}
