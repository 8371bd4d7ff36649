package dev.wherefore.abduction;

import dev.wherefore.internal.abduce.AbductionQuestion;
import dev.wherefore.internal.abduce.AbductionSearch;
import dev.wherefore.internal.abduce.Abhs;
import dev.wherefore.internal.abduce.ExplanationCounts;
import dev.wherefore.internal.abduce.Hyper;
import dev.wherefore.internal.abduce.QuantifiedSearch;
import dev.wherefore.internal.abduce.Task;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.subset.Run;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.function.Consumer;
import java.util.function.Supplier;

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
    FormulaSystem system =
        algorithm == Algorithm.AUTO ? problem.system() : problem.system().asClauses();
    return run(system, problem.formula(), options)
        .cheapest(
            (bounds, context, offer) -> {
              Supplier<Task> task = () -> new Task(system.clauses(context.budget()), bounds);
              switch (algorithm) {
                case AUTO ->
                    system.search(AbductionSearch.cheapest(system, bounds), context, offer);
                case HYPER -> Hyper.solve(task.get(), context, /* star= */ false);
                case HYPER_STAR -> Hyper.solve(task.get(), context, /* star= */ true);
                case ABHS -> Abhs.solve(task.get(), context, /* plus= */ false);
                case ABHS_PLUS -> Abhs.solve(task.get(), context, /* plus= */ true);
                case QBF_ITERATIVE -> new QuantifiedSearch(task.get(), context).iteratively();
                case QBF_CORES -> new QuantifiedSearch(task.get(), context).byCores();
                case QMAXHS -> new QuantifiedSearch(task.get(), context).byHittingSets();
              }
            });
  }

  static Run<Explanation> run(FormulaSystem system, Formula formula, Options options) {
    return new Run<>(
        system.weights(),
        new AbductionQuestion(system, formula),
        (places, cost) -> new Explanation(formula.items(), places, cost),
        options);
  }

  /** Passes every subset-minimal explanation to {@code each}, once, on the calling thread. */
  public static Outcome<Explanation> all(
      AbductionProblem problem, Options options, Consumer<Explanation> each) {
    FormulaSystem system = problem.system();
    return run(system, problem.formula(), options)
        .all((context, found) -> system.search(AbductionSearch.all(system), context, found), each);
  }

  /** As {@link #all}, by rising cost. */
  public static Outcome<Explanation> byCost(
      AbductionProblem problem, Options options, Consumer<Explanation> each) {
    FormulaSystem system = problem.system();
    return run(system, problem.formula(), options)
        .all(
            (context, found) -> system.search(AbductionSearch.byCost(system), context, found),
            each);
  }

  /**
   * Counts the minimal explanations, without listing them where it can. The outcome always has a
   * family, which is not exact if time or memory ran out.
   */
  public static Outcome<Family<Item>> count(AbductionProblem problem, Options options) {
    FormulaSystem system = problem.system();
    Search listing = AbductionSearch.all(system);
    return run(system, problem.formula(), options)
        .count(system, listing, ExplanationCounts.beside(listing), problem.formula().items());
  }
}
