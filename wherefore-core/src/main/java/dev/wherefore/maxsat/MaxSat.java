package dev.wherefore.maxsat;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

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

  private final Formula formula;
  private final Instance instance;
  private final Bounds<Assignment> bounds;

  private MaxSat(Formula formula, Options options) {
    this.formula = formula;
    instance = new Instance(formula, List.of());
    bounds = new Bounds<>(instance.weights(), options.progress());
  }

  /** Finds a cheapest assignment with the default algorithm. */
  public static Outcome<Assignment> solve(Formula formula, Options options) {
    return solve(formula, Algorithm.AUTO, options);
  }

  /** Finds a cheapest assignment. There is none if the hard clauses conflict. */
  public static Outcome<Assignment> solve(Formula formula, Algorithm algorithm, Options options) {
    Context context = new Context(options);
    ModelClauses model = ModelClauses.of(formula);
    if (model != null) {
      return new ModelMaxSat(formula, model, options)
          .solve(Portfolio.Method.valueOf(algorithm.name()), context);
    }
    MaxSat search = new MaxSat(formula, options);
    Status status =
        new Portfolio(search.instance, search.bounds, search::offer)
            .run(context, Portfolio.Method.valueOf(algorithm.name()));
    Outcome<Assignment> outcome =
        search.bounds.end(status, () -> "the hard clauses conflict", context.statistics());
    if (options.verify()) {
      outcome.best().ifPresent(search::verify);
    }
    return outcome;
  }

  private void offer(Model model) {
    Weights weights = instance.weights();
    BigInteger cost = weights.sum(instance.violated(IntArrays.range(weights.size()), model));
    bounds.offer(
        cost,
        () -> {
          Model kept = instance.original(model.snapshot(instance.variables()));
          return new Assignment(kept, formula.variables(), weights.decimal(cost));
        });
  }

  private void verify(Assignment assignment) {
    Model model = assignment::isTrue;
    if (!model.satisfiesAll(formula.hardClauses())) {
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
