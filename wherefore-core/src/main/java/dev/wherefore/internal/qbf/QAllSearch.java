package dev.wherefore.internal.qbf;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.qbf.Deciders.Decision;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Q-ALL SAT, Q-MIN UNSAT or Q-MAX MINSAT (Remshagen and Truemper) for one case, and what its
 * threads have found so far.
 */
public final class QAllSearch {
  private static final int REMARK_CONFLICTS = 10_000;

  private static final Duration SECOND_DELAY = Duration.ofMillis(50);

  /**
   * A large formula that is easy should not share the processors with a thread it has no use for.
   */
  private static final Duration DELAY_PER_CLAUSE = Duration.ofNanos(4000);

  private static final int[] NONE = {};

  final TwoLevel formula;
  final Goal question;
  final Costs costs;
  public final Bounds<Model> cheapest;
  public volatile @Nullable Boolean holds;
  public volatile @Nullable Model counterexample;
  public volatile @Nullable String remark;

  /** A cheapest model of S for the assignment with the highest such cost so far. */
  public volatile @Nullable Model worst;

  private final Progress progress;
  private final Function<Model, ?> result;

  /** A part's R has a model, and whether its S has one is of no interest. */
  private volatile boolean needsRemark;

  private QAllSearch(
      TwoLevel formula, Costs costs, Goal question, Progress progress, Function<Model, ?> result) {
    this.formula = formula;
    this.costs = costs;
    this.question = question;
    this.progress = progress;
    this.result = result;
    cheapest = costs.bounds(progress, result);
  }

  /** The function turns a model into the result that the progress hears of. */
  public static QAllSearch ofWhole(
      TwoLevel formula, Costs costs, Goal question, Progress progress, Function<Model, ?> result) {
    QAllSearch search = new QAllSearch(formula, costs, question, progress, result);
    search.needsRemark = true;
    return search;
  }

  /** The progress hears of models. */
  static QAllSearch ofPart(TwoLevel formula, Costs costs, Goal question, Progress progress) {
    return new QAllSearch(formula, costs, question, progress, model -> model);
  }

  /** Answers by the default algorithm. */
  public Status run(Context context) {
    IndependentParts split = IndependentParts.of(formula);
    return split == null
        ? race(context)
        : context.run(own -> new PartwiseSearch(this, split, own).run());
  }

  Status race(Context context) {
    Deciders deciders = new Deciders(formula);
    return Race.run(
        context,
        own -> {
          accept(deciders.lead(own, () -> holds == null));
          finish(own, /* expanding= */ true);
        },
        SECOND_DELAY.plus(DELAY_PER_CLAUSE.multipliedBy(formula.s.size())),
        Race.toTheEnd(
            own -> {
              accept(deciders.help(own, () -> holds == null));
              finish(own, /* expanding= */ false);
            }));
  }

  private void accept(@Nullable Decision decision) {
    if (decision != null) {
      needsRemark = needsRemark && !decision.nontrivial();
      decided(decision.counterexample());
    }
  }

  public void answerByClauses(Context own) {
    answer(new QAllRefinementLoop(formula, own, null), NONE, NONE, own);
  }

  /** Answers on a loop whose formula lacks the unit clauses of this case. */
  public void answer(QAllRefinementLoop loop, int[] inR, int[] inS, Context own) {
    decided(
        loop.until(
            inR,
            inS,
            candidate -> {
              own.statistics().count("iterations");
              return loop.selection.needs(candidate, inS);
            }));
    if (question == Goal.MIN_UNSAT && counterexample != null) {
      minimize(
          own,
          minimizer ->
              loop.selection.refiner(minimizer, loop.selection.addIndicators(minimizer), inS));
    }
    if (needsRemark) {
      remarkOn(
          counterexample != null
              ? loop.selection.isHopeless(inS, REMARK_CONFLICTS)
              : loop.outer.solve(inR, REMARK_CONFLICTS) == SatOracle.Answer.UNSATISFIABLE);
    }
    if (question == Goal.MAX_MINSAT && counterexample == null) {
      findWorstCase(loop, inR, inS, own);
    }
  }

  private void minimize(Context own, Function<Minimizer, Refiner> refiner) {
    Minimizer minimizer = costs.minimizer(own, formula.variables, formula.r, NONE);
    costs.minimize(minimizer, formula.variables, cheapest, refiner.apply(minimizer));
  }

  /** Answers the question once the formula is decided. */
  private void finish(Context own, boolean expanding) {
    if (question == Goal.MIN_UNSAT && counterexample != null) {
      minimize(own, minimizer -> Refiner.of(formula, expanding, minimizer, own));
    }
    addRemark(own);
    if (question == Goal.MAX_MINSAT && counterexample == null) {
      findWorstCase(own);
    }
  }

  void decided(@Nullable Model found) {
    if (found != null) {
      counterexample = found;
      if (question == Goal.MIN_UNSAT) {
        cheapest.offer(costs.units(found), () -> found);
      }
    }
    holds = found == null;
  }

  void addRemark(Context own) {
    if (needsRemark) {
      SatOracle oracle = formula.oracle(own, counterexample != null ? formula.s : formula.r);
      remarkOn(oracle.solve(NONE, REMARK_CONFLICTS) == SatOracle.Answer.UNSATISFIABLE);
    }
  }

  private void remarkOn(boolean trivial) {
    if (trivial) {
      remark = (counterexample != null ? "S" : "R") + " is unsatisfiable";
    }
  }

  /** Q-MAX MINSAT, for a formula that holds. */
  void findWorstCase(Context own) {
    findWorstCase(new QAllRefinementLoop(formula, own, null), NONE, NONE, own);
  }

  private void findWorstCase(QAllRefinementLoop loop, int[] inR, int[] inS, Context own) {
    Model unused =
        loop.until(inR, inS, candidate -> loop.selection.needsOf(repair(candidate, own)));
  }

  /**
   * Returns a cheapest model of S under an assignment, or one that costs no more than the worst.
   */
  Model repair(Model candidate, Context own) {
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
                            brief, formula.variables, formula.s, formula.assignment(candidate)),
                        formula.variables,
                        bounds)));
    Model repair = requireNonNull(bounds.best());
    offerWorst(repair);
    return repair;
  }

  synchronized void offerWorst(Model repair) {
    if (worst == null || costs.units(repair).compareTo(costs.units(worst)) > 0) {
      worst = repair;
      Rescue.offer(
          progress, () -> Ending.soFar(Optional.of(result.apply(repair)), BigDecimal.ZERO));
    }
  }
}
