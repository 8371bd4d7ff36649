package dev.wherefore.abduction;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Pool;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A theory and its hypotheses, prepared for many sets of observations. Several threads may ask at
 * once.
 */
public final class CompiledAbduction {
  private final Task base;
  private final @Nullable AtmsLabels labels;
  private final Pool<WarmSearch> searches;

  private CompiledAbduction(Task base, @Nullable AtmsLabels labels) {
    this.base = base;
    this.labels = labels;
    searches = new Pool<>(() -> new WarmSearch(base));
  }

  /**
   * Lists the minimal explanations of each atom of a Horn theory. If it is not Horn, or they are
   * too many, it warns and uses warm oracles alone.
   *
   * @param theory its hard clauses are the theory, and its items the hypotheses
   */
  public static CompiledAbduction of(Formula theory, Options options) {
    Task base = new Task(AbductionProblem.of(theory, List.of()), options.progress());
    AtomicReference<@Nullable AtmsLabels> labels = new AtomicReference<>();
    Status unused = new Context(options).run(own -> labels.set(AtmsLabels.of(base, own)));
    if (labels.get() == null) {
      options
          .warnings()
          .accept(
              (base.horn ? "too many explanations to list" : "the theory is not Horn")
                  + "; answering with warm oracles");
    }
    return new CompiledAbduction(base, labels.get());
  }

  /** Finds a cheapest explanation of all these literals. */
  public Outcome<Explanation> cheapest(int[] observed, Options options) {
    AbductionProblem problem =
        AbductionProblem.of(
            base.problem().formula(),
            Arrays.stream(observed).mapToObj(literal -> new int[] {literal}).toList());
    int[] goals = IntArrays.map(observed, base.instance::denseLiteral);
    if (IntArrays.any(goals, goal -> goal == 0)) {
      return Abduction.cheapest(problem, options);
    }
    Task task = new Task(base, problem, options.progress());
    Context context = new Context(options);
    Status status =
        context.run(
            own -> {
              if (labels == null || !labels.solve(task, goals)) {
                searches.use(search -> search.solve(task, goals, own));
              }
            });
    if (status == Status.COMPLETE && !task.bounds.isClosed()) {
      status = CutSearch.solve(task, context);
    }
    return Abduction.end(task, status, context);
  }
}
