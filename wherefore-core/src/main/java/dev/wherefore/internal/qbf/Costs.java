package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Costs of true variables. A negative one is a constant, and a weight on the opposite literal. */
public final class Costs {
  private final Map<Integer, BigDecimal> byVariable;
  private final int[] literals;
  private final Weights weights;
  private final BigDecimal constant;

  public Costs(Map<Integer, BigDecimal> byVariable) {
    this.byVariable = byVariable;
    literals =
        byVariable.entrySet().stream()
            .mapToInt(cost -> cost.getValue().signum() < 0 ? -cost.getKey() : cost.getKey())
            .toArray();
    weights =
        new Weights(
            byVariable.values().stream().map(cost -> Decimals.checked(cost.abs())).toList());
    constant =
        byVariable.values().stream()
            .filter(cost -> cost.signum() < 0)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the costs of some variables, each numbered by its place. */
  public Costs within(int[] variables) {
    Map<Integer, BigDecimal> own = new TreeMap<>();
    for (int place = 1; place < variables.length && !byVariable.isEmpty(); place++) {
      BigDecimal cost = byVariable.get(variables[place]);
      if (cost != null) {
        own.put(place, cost);
      }
    }
    return new Costs(own);
  }

  /** The function turns a model into the result that the caller of the search knows. */
  public Bounds<Model> bounds(Progress progress, Function<Model, ?> result) {
    return new Bounds<>(
        weights,
        new Rescue() {
          @Override
          public void bestSoFar(Supplier<Outcome<?>> outcome) {
            Rescue.offer(
                progress,
                () -> {
                  Outcome<?> found = outcome.get();
                  return Ending.soFar(
                      found.best().map(Model.class::cast).map(result), shifted(found.lowerBound()));
                });
          }

          @Override
          public void improved(BigDecimal cost) {
            progress.improved(shifted(cost));
          }

          @Override
          public void lowerBound(BigDecimal bound) {
            progress.lowerBound(shifted(bound));
          }
        });
  }

  /** Returns a minimizer of these costs over some clauses and unit clauses. */
  public Minimizer minimizer(Context context, int variables, List<int[]> clauses, int[] units) {
    Minimizer minimizer = new RestartingMinimizer(context, variables);
    minimizer.addClauses(clauses);
    Arrays.stream(units).forEach(minimizer::addClause);
    for (int i = 0; i < literals.length; i++) {
      minimizer.addCost(literals[i], weights.of(i));
    }
    return minimizer;
  }

  /** Closes the bounds on the models that the refiner lets pass. */
  public void minimize(Minimizer minimizer, int variables, Bounds<Model> bounds, Refiner refiner) {
    // Refining changes the solver, so the models on the way wait until it returns.
    List<Model> seen = new ArrayList<>();
    while (!bounds.isClosed()) {
      Model cheapest = minimizer.minimize(bounds, model -> seen.add(model.snapshot(variables)));
      if (cheapest != null) {
        seen.add(cheapest.snapshot(variables));
      }
      for (int i = seen.size() - 1; i >= 0; i--) {
        Model model = seen.get(i);
        if (units(model).compareTo(bounds.upper()) < 0 && !refiner.rulesOut(model)) {
          bounds.offer(units(model), () -> model);
        }
      }
      seen.clear();
    }
  }

  /** MINSAT: closes the bounds on all models. */
  public void minimize(Minimizer minimizer, int variables, Bounds<Model> bounds) {
    Consumer<Model> offer = model -> bounds.offer(units(model), () -> model.snapshot(variables));
    Optional.ofNullable(minimizer.minimize(bounds, offer)).ifPresent(offer);
  }

  public BigInteger units(Model model) {
    return weights.sum(
        IntArrays.filter(IntArrays.range(literals.length), i -> model.isTrue(literals[i])));
  }

  public BigDecimal of(Model model) {
    return shifted(weights.decimal(units(model)));
  }

  public BigDecimal shifted(BigDecimal weight) {
    return Decimals.plain(weight.add(constant));
  }

  /** Returns the true variables that have a cost. */
  public int[] paid(Model model) {
    return IntArrays.filter(IntArrays.map(literals, Math::abs), model::isTrue);
  }
}
