package dev.wherefore.maxsat;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.math.BigDecimal;
import java.util.BitSet;

/** Finds an assignment that satisfies the hard clauses and violates items of the least weight. */
public final class MaxSat {
  /** How to search. Later releases may add constants. */
  public enum Algorithm {
    /** Core-guided search or branch and bound, joined on a second thread by MIP or HMaxHS. */
    AUTO,
    /** Core-guided search alone. */
    OLL,
    /** Integer programming. Where that is not available or not exact, OLL after a warning. */
    MIP,
    /** HMaxHS: cores from LTUR, or from SAT if not Horn, and cheapest hitting sets by MIP. */
    HMAXHS,
    /** The same, without giving the MIP the clauses that speak of items alone. */
    HMAXHS_UNSEEDED
  }

  private MaxSat() {}

  /** Finds a cheapest assignment with the default algorithm. */
  public static Outcome<Assignment> solve(Formula formula, Options options) {
    return solve(formula, Algorithm.AUTO, options);
  }

  /** Finds a cheapest assignment. There is none if the hard clauses conflict. */
  public static Outcome<Assignment> solve(Formula formula, Algorithm algorithm, Options options) {
    Context context = new Context(options);
    FormulaSystem system = FormulaSystem.of(formula);
    Bounds<Assignment> bounds = new Bounds<>(system.weights(), options.progress());
    Portfolio.Method method = Portfolio.Method.valueOf(algorithm.name());
    Status status = context.run(own -> system.solve(method, bounds, own, Assignment::new));
    Outcome<Assignment> outcome =
        bounds.end(status, () -> "the hard clauses conflict", context.statistics());
    if (options.verify()) {
      outcome.best().ifPresent(best -> verify(best, formula, system));
    }
    return outcome.status() != Status.COMPLETE
            || system
                .assumption()
                .map(ranges -> isProved(outcome, ranges, system.weights(), options))
                .orElse(true)
        ? outcome
        : Ending.uncertain(outcome);
  }

  private static boolean isProved(
      Outcome<Assignment> outcome, Assumption ranges, Weights weights, Options options) {
    return outcome.best().isEmpty()
        ? ranges.provesConflict(new BitSet(), options)
        : ranges.provesCheapestRepair(outcome.best().get().cost(), weights, options);
  }

  /** The hard constraints of a model were evaluated on each solution already. */
  private static void verify(Assignment assignment, Formula formula, FormulaSystem system) {
    Model model = assignment::isTrue;
    if (!system.isEncoded() && !model.satisfiesAll(formula.hardClauses())) {
      throw new VerificationException("the assignment violates a hard clause");
    }
    BigDecimal cost = BigDecimal.ZERO;
    for (Item item : formula.items()) {
      cost = assignment.satisfies(item) ? cost : cost.add(item.weight());
    }
    if (cost.compareTo(assignment.cost()) != 0) {
      throw new VerificationException(
          "the assignment costs " + cost + ", not " + assignment.cost());
    }
  }
}
