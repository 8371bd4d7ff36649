package dev.wherefore.internal.optimise.portfolio;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.CoreGuidedMinimizer;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.optimise.symmetry.SymmetryBreaking;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The searches for a cheapest model of one formula. They share its bounds. */
public final class Portfolio {

  /** The constants of the public {@code MaxSat.Algorithm}, which lies above this package. */
  public enum Method {
    AUTO,
    OLL,
    MIP,
    HMAXHS,
    HMAXHS_UNSEEDED
  }

  private final Instance instance;
  private final Bounds<?> bounds;
  private final Function<Context, Consumer<Model>> listeners;

  /** Offers models to {@code onModel}, which must enter their cost into the bounds. */
  public Portfolio(Instance instance, Bounds<?> bounds, Consumer<Model> onModel) {
    this(context -> onModel, instance, bounds);
  }

  private Portfolio(
      Function<Context, Consumer<Model>> listeners, Instance instance, Bounds<?> bounds) {
    this.instance = instance;
    this.bounds = bounds;
    this.listeners = listeners;
  }

  /** For a listener that needs an oracle, and so must be made anew for each thread. */
  public static Portfolio withListeners(
      Instance instance, Bounds<?> bounds, Function<Context, Consumer<Model>> listeners) {
    return new Portfolio(listeners, instance, bounds);
  }

  public Status run(Context context, Method method) {
    return switch (method) {
      case AUTO -> race(context, this::byCores, this::byProgramOrItsCores);
      case OLL -> context.run(this::byCores);
      case MIP -> context.run(this::byMipOrCores);

      case HMAXHS -> context.run(own -> byHittingSets(own, instance.hard()));
      case HMAXHS_UNSEEDED -> context.run(own -> byHittingSets(own, List.of()));
    };
  }

  /** Runs two searches side by side. Branch and bound replaces the first where it applies. */
  public Status race(Context context, Consumer<Context> first, Consumer<Context> second) {
    MaxWeightIndependentSet graph = MaxWeightIndependentSet.of(instance);
    return sideBySide(
        context,
        graph == null ? first : own -> graph.run(own, bounds, listeners.apply(own)),
        second);
  }

  /** Runs the default race, but never by branch and bound. */
  public Status coresAgainstProgram(Context context) {
    return sideBySide(context, this::byCores, this::byProgramOrItsCores);
  }

  private static Status sideBySide(
      Context context, Consumer<Context> first, Consumer<Context> second) {
    return Race.run(context, first, MipProvider.startDelay(), Race.toTheEnd(second));
  }

  public void byCores(Context context) {
    SatOracle oracle = context.newOracle(instance.variables());
    Runnable breakSymmetries =
        () ->
            context
                .statistics()
                .counter("symmetries")
                .addAndGet(SymmetryBreaking.add(instance, oracle, context.budget()));
    minimize(CoreGuidedMinimizer.thorough(context, oracle, breakSymmetries), context);
  }

  /** HMaxHS with every clause as a seed is one call of the MIP solver. */
  private void byProgramOrItsCores(Context context) {
    if ((long) instance.itemCount() * Threshold.MIP_VARIABLES_PER_ITEM.get()
        < instance.variables()) {
      new NeighbourhoodSearch(instance, bounds, listeners.apply(context), context).run();
    }
    if (bounds.isClosed()) {
      return;
    }
    if (instance.hard().size() > Threshold.MIP_CLAUSES.get() || !byMip(context)) {
      byHittingSets(context, instance.hard());
    }
  }

  private void byHittingSets(Context context, List<int[]> seeds) {
    MaxHs search =
        new MaxHs(
            context,
            context.newOracle(instance.variables(), instance.isHorn()),
            instance,
            bounds,
            listeners.apply(context));
    search.seed(seeds);
    search.run();
  }

  private boolean byMip(Context context) {
    Minimizer mip = MipProvider.find(context, instance.variables(), instance.weights());
    if (mip != null) {
      minimize(mip, context);
    }
    return mip != null;
  }

  private void byMipOrCores(Context context) {
    if (!byMip(context)) {
      context.options().warnings().accept("no exact MIP solver for this problem; using OLL");
      byCores(context);
    }
  }

  private void minimize(Minimizer minimizer, Context context) {
    Consumer<Model> onModel = listeners.apply(context);
    int[] unused = minimizer.addSoftly(instance);
    Model cheapest = minimizer.minimize(bounds, onModel);
    if (cheapest != null) {
      onModel.accept(cheapest);
    }
  }
}
