package dev.wherefore.quantified;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Pool;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.qbf.IndependentParts;
import dev.wherefore.internal.qbf.QAllRefinementLoop;
import dev.wherefore.internal.qbf.TwoLevel;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Two theories prepared for many cases. Several threads may ask at once. */
public final class CompiledQAll {
  private static final Duration MAX_TIME = Duration.ofSeconds(10);

  private final QAllProblem problem;
  private final boolean hasVectors;
  private final boolean splits;
  private final Pool<QAllRefinementLoop> loops;

  private CompiledQAll(QAllProblem problem, @Nullable List<BitSet> vectors) {
    this.problem = problem;
    hasVectors = vectors != null;
    splits = !hasVectors && IndependentParts.of(problem.dense) != null;
    loops =
        new Pool<>(
            () ->
                new QAllRefinementLoop(
                    problem.dense, Context.detached(Budget.unlimited()), vectors));
  }

  /**
   * Lists the feasible subrange vectors. Past 2,000 or 10 s it warns, and uses warm oracles alone.
   */
  public static CompiledQAll of(QAllProblem problem, Options options) {
    AtomicReference<@Nullable List<BitSet>> vectors = new AtomicReference<>();
    Status unused =
        new Context(options)
            .fork(options.budget().child(MAX_TIME))
            .run(
                own ->
                    vectors.set(
                        new QAllRefinementLoop(problem.dense, own, null)
                            .listVectors(Threshold.QBF_VECTORS.get())));
    if (vectors.get() == null) {
      options.warnings().accept("too many subrange vectors to list; answering with warm oracles");
    }
    return new CompiledQAll(problem, vectors.get());
  }

  /** Tells whether the vectors stayed within their limit. */
  public boolean hasVectors() {
    return hasVectors;
  }

  /**
   * Answers a question about one case.
   *
   * @param given literals that are fixed in R and in S
   * @param manifestations literals that are fixed in S alone
   * @throws IllegalArgumentException if the problem does not use one of the variables
   */
  public Verdict solve(QAll.Question question, int[] given, int[] manifestations, Options options) {
    int[] inR = problem.toDense(given);
    int[] inS = problem.toDense(IntArrays.concat(given, manifestations));
    TwoLevel formula = problem.dense.withUnits(inR, inS);
    QAllCall call = new QAllCall(problem, formula, question, options);
    // Without vectors nothing bounds the loop, which multiplies the work of independent parts.
    if (!hasVectors
        && (splits || question == QAll.Question.MAX_MINSAT)
        && IndependentParts.of(formula) != null) {
      return call.end(call.search.run(call.context));
    }
    return call.end(
        call.context.run(
            own ->
                loops.use(
                    loop -> {
                      loop.outer.setBudget(own.budget());
                      loop.selection.inner.setBudget(own.budget());
                      call.search.answer(loop, inR, inS, own);
                    })));
  }
}
