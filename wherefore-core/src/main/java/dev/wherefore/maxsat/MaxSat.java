package dev.wherefore.maxsat;

import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.logic.Weights;
import dev.wherefore.internal.maxsat.CoreGuidedMinimizer;
import dev.wherefore.internal.maxsat.Minimizer;
import dev.wherefore.internal.maxsat.MipProvider;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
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
    /** Core-guided search, and on a second thread MIP if the problem is not solved at once. */
    AUTO,
    /** Core-guided search alone. */
    OLL,
    /** Integer programming. Where that is not available or not exact, OLL after a warning. */
    MIP
  }

  private final Formula formula;
  private final Instance instance;
  private final Bounds<Assignment> bounds;

  private MaxSat(Formula formula, Options options) {
    this.formula = formula;
    instance = new Instance(formula, List.of());
    bounds = new Bounds<>(instance.weights(), options.progress());
  }

  public static Outcome<Assignment> solve(Formula formula, Options options) {
    return solve(formula, Algorithm.AUTO, options);
  }

  public static Outcome<Assignment> solve(Formula formula, Algorithm algorithm, Options options) {
    MaxSat search = new MaxSat(formula, options);
    Context context = new Context(options);
    Status status =
        switch (algorithm) {
          case AUTO -> Race.run(context, search::byCores, MipProvider.START_DELAY, search::byMip);
          case OLL -> context.run(search::byCores);
          case MIP -> context.run(search::byMipOrCores);
        };
    Outcome<Assignment> outcome =
        search.bounds.end(status, () -> "the hard clauses conflict", context.statistics());
    if (options.verify()) {
      outcome.best().ifPresent(search::verify);
    }
    return outcome;
  }

  private void byCores(Context context) {
    minimize(new CoreGuidedMinimizer(context, instance.variables()));
  }

  private boolean byMip(Context context) {
    Minimizer mip = MipProvider.find(context, instance.variables(), instance.weights());
    if (mip != null) {
      minimize(mip);
    }
    return mip != null;
  }

  private void byMipOrCores(Context context) {
    if (!byMip(context)) {
      context.options().warnings().accept("no exact MIP solver for this problem; using OLL");
      byCores(context);
    }
  }

  private void minimize(Minimizer minimizer) {
    int[] unused = minimizer.addSoftly(instance);
    Model cheapest = minimizer.minimize(bounds, this::offer);
    if (cheapest != null) {
      offer(cheapest);
    }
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
