package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat.Algorithm;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** Chooses the route for a reduced problem, and finds its cheapest model. */
public final class ProgramSearch {
  private final Program program;
  private final Weights weights;
  private final Bounds<Model> bounds;
  private final Context context;
  private final boolean decision;

  public ProgramSearch(Reduction reduction, Options options) {
    program = reduction.program();
    weights = new Weights(reduction.weights);
    bounds = new Bounds<>(weights, options.progress());
    context = new Context(options);
    decision = reduction.quota().isPresent();
    reduction
        .quota()
        .ifPresent(quota -> bounds.require(BigInteger.valueOf(weights.size() - quota)));
  }

  public Outcome<Model> run(Algorithm algorithm) {
    Status status = Status.COMPLETE;
    // A capacity's Horn encoding is far larger than the constraint, and often past the limit.
    if (algorithm == Algorithm.MIP || (algorithm == Algorithm.AUTO && program.hasCapacity())) {
      status = context.run(this::byMip);
    }
    if (status == Status.COMPLETE && !bounds.isClosed()) {
      status = byFormula(algorithm);
    }
    return bounds.end(status, () -> "the constraints cannot all be met", context.statistics());
  }

  private Status byFormula(Algorithm algorithm) {
    Instance horn = new Instance(program.toFormula(), List.of());
    Portfolio portfolio = new Portfolio(horn, bounds, model -> offer(horn.original(model)));
    if (algorithm != Algorithm.AUTO) {
      return portfolio.run(context, Portfolio.Method.valueOf(algorithm.name()));
    }
    if (!program.choices.isEmpty()) {
      // Cores can count, and so refute what resolution alone cannot.
      return Race.run(
          context,
          own -> byChoices(own, horn),
          MipProvider.startDelay(),
          Race.toTheEnd(portfolio::byCores));
    }
    Consumer<Context> mip =
        own -> {
          if (!byMip(own)) {
            portfolio.byCores(own);
          }
        };
    boolean alone = context.options().threads() == 1 && !decision;
    return portfolio.race(context, alone ? mip : portfolio::byCores, mip);
  }

  /** The quota is met exactly when every choice is made, which is one SAT call. */
  private void byChoices(Context own, Instance horn) {
    SatOracle oracle = own.newOracle(horn.variables());
    oracle.addClauses(horn.hard());
    oracle.addClauses(horn.translate(program.choices));
    if (oracle.isSatisfiable()) {
      offer(horn.original(oracle));
    }
    bounds.close();
  }

  private boolean byMip(Context own) {
    Minimizer mip = program.toMip(own, weights);
    Model cheapest = mip == null ? null : mip.minimize(bounds, this::offer);
    if (cheapest != null) {
      offer(cheapest);
    }
    return mip != null;
  }

  private void offer(Model model) {
    int[] missed =
        IntArrays.filter(IntArrays.range(weights.size()), item -> !model.isTrue(item + 1));
    bounds.offer(weights.sum(missed), () -> model.snapshot(program.variables()));
  }
}
