package dev.wherefore.quantified;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.Ending;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.logic.Rescue;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.maxsat.Minimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.quantified.Expansion;
import dev.wherefore.internal.quantified.QuantifiedOracle;
import dev.wherefore.internal.quantified.TwoLevel;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.quantified.QAll.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Q-ALL SAT, Q-MIN UNSAT or Q-MAX MINSAT (Remshagen and Truemper) for one case, and what its
 * threads have found so far.
 */
final class QAllSearch {
  private static final int REMARK_CONFLICTS = 10_000;

  final Context context;
  private final QAllProblem problem;
  private final TwoLevel formula;
  private final Question question;
  private final int[] inR;
  private final int[] inS;
  private final Costs costs;
  private final Bounds<Model> cheapest;
  private volatile @Nullable Boolean holds;
  private volatile @Nullable Model counterexample;
  private volatile @Nullable String remark;

  /** A cheapest model of S for the assignment with the highest such cost so far. */
  private volatile @Nullable Model worst;

  QAllSearch(QAllProblem problem, Question question, int[] inR, int[] inS, Options options) {
    this.problem = problem;
    this.question = question;
    this.inR = inR;
    this.inS = inS;
    formula = problem.dense;
    context = new Context(options);
    costs =
        question == Question.HOLDS
            ? new Costs(Map.of())
            : problem.costs(question == Question.MIN_UNSAT);
    cheapest = costs.bounds(options.progress(), model -> valuation(model, true));
  }

  void answer(QAllRefinementLoop loop, Context own) {
    decided(
        loop.until(
            inR,
            inS,
            candidate -> {
              own.statistics().count("iterations");
              return loop.selection.needs(candidate, inS);
            }));
    if (question == Question.MIN_UNSAT && counterexample != null) {
      Minimizer minimizer = costs.minimizer(own, formula.variables, formula.r, inR);
      costs.minimize(
          minimizer,
          formula.variables,
          cheapest,
          loop.selection.refiner(minimizer, loop.selection.addIndicators(minimizer), inS));
    }
    finish(loop, own);
  }

  void answerByExpansion(Context own) {
    SatOracle oracle = new QuantifiedOracle(formula, /* expanding= */ true, own);
    oracle.addClauses(formula.r);
    decided(oracle.isSatisfiable() ? oracle.snapshot(formula.variables) : null);
    if (question == Question.MIN_UNSAT && counterexample != null) {
      Minimizer minimizer = costs.minimizer(own, formula.variables, formula.r, inR);
      costs.minimize(
          minimizer, formula.variables, cheapest, new Expansion(formula, minimizer, own));
    }
    finish(new QAllRefinementLoop(formula, own, null), own);
  }

  private void decided(@Nullable Model found) {
    if (found != null) {
      counterexample = found;
      if (question == Question.MIN_UNSAT) {
        cheapest.offer(costs.units(found), () -> found);
      }
    }
    holds = found == null;
  }

  private void finish(QAllRefinementLoop loop, Context own) {
    if (counterexample != null) {
      if (loop.selection.isHopeless(inS, REMARK_CONFLICTS)) {
        remark = "S is unsatisfiable";
      }
    } else if (loop.outer.solve(inR, REMARK_CONFLICTS) == SatOracle.Answer.UNSATISFIABLE) {
      remark = "R is unsatisfiable";
    } else if (question == Question.MAX_MINSAT) {
      Model unused =
          loop.until(inR, inS, candidate -> loop.selection.needsOf(repair(candidate, own)));
    }
  }

  /**
   * Returns a cheapest model of S under an assignment, or one that costs no more than the worst.
   */
  private Model repair(Model candidate, Context own) {
    own.statistics().count("repairs");
    Bounds<Model> bounds = costs.bounds(new Progress() {}, model -> model);
    Model known = worst;
    bounds.raise(known == null ? BigInteger.ZERO : costs.units(known));
    // Its native oracles are freed at once, as there may be very many repairs.
    Stopped.unlessComplete(
        own.fork(own.budget())
            .run(
                brief ->
                    costs.minimize(
                        costs.minimizer(
                            brief,
                            formula.variables,
                            formula.s,
                            IntArrays.concat(inS, formula.assignment(candidate))),
                        formula.variables,
                        bounds)));
    Model repair = requireNonNull(bounds.best());
    synchronized (this) {
      if (worst == null || costs.units(repair).compareTo(costs.units(worst)) > 0) {
        worst = repair;
        Rescue.offer(
            context.options().progress(),
            () -> Ending.soFar(Optional.of(valuation(repair, true)), BigDecimal.ZERO));
      }
    }
    return repair;
  }

  Verdict end(Status status) {
    Boolean answer = holds;
    boolean fails = Boolean.FALSE.equals(answer);
    Model model = fails ? counterexample : answer == null ? null : worst;
    BigDecimal bound = BigDecimal.ZERO;
    if (fails && question == Question.MIN_UNSAT) {
      Outcome<Model> found = cheapest.end(status, () -> "", context.statistics());
      model = found.best().orElseThrow();
      bound = costs.shifted(found.lowerBound());
    }
    Valuation valuation = null;
    if (model != null) {
      boolean priced = question == (fails ? Question.MIN_UNSAT : Question.MAX_MINSAT);
      valuation = valuation(model, priced);
      if (context.options().verify()) {
        verify(formula.assignment(model), fails);
      }
    }
    // The time may run out while only a remark is sought.
    boolean answered =
        answer != null && question != (fails ? Question.MIN_UNSAT : Question.MAX_MINSAT);
    return new Verdict(
        answer,
        Ending.of(
            answered ? Status.COMPLETE : status,
            Optional.ofNullable(valuation),
            bound,
            "the formula holds",
            context.statistics()),
        remark);
  }

  private Valuation valuation(Model model, boolean priced) {
    return new Valuation(
        problem.toOriginal(formula.assignment(model)),
        priced ? problem.toOriginal(costs.paid(model)) : List.of(),
        priced ? costs.of(model) : null);
  }

  private void verify(int[] assignment, boolean fails) {
    Context fresh = Context.detached(Budget.unlimited());
    if (!formula.oracle(fresh, formula.r).isSatisfiable(IntArrays.concat(assignment, inR))
        || formula.oracle(fresh, formula.s).isSatisfiable(IntArrays.concat(assignment, inS))
            == fails) {
      throw new VerificationException("the assignment is not what it is said to be");
    }
  }
}
