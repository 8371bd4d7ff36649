package dev.wherefore.quantified;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.qbf.Costs;
import dev.wherefore.internal.qbf.MinimalModels;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Models with few true variables. All hard clauses and items of the formula must hold. */
public final class MinSat {
  private final FormulaSystem system;
  private final Instance numbering;
  private final Instance instance;
  private final int[] variables;
  private final Context context;

  private MinSat(Formula formula, Collection<Integer> counted, Context context) {
    List<int[]> units = counted.stream().map(variable -> new int[] {variable}).toList();
    if (counted.stream().anyMatch(variable -> variable < 1)) {
      throw new IllegalArgumentException("variables count from 1");
    }
    system = FormulaSystem.of(formula);
    numbering = new Instance(formula, units);
    instance = numbering.harden(IntArrays.range(formula.items().size()));
    variables =
        IntStream.rangeClosed(1, counted.stream().reduce(formula.variables(), Math::max)).toArray();
    this.context = context;
  }

  /** MINSAT: a model whose true variables cost the least. Costs may be negative. */
  public static Outcome<Valuation> cheapest(
      Formula formula, Map<Integer, BigDecimal> trueCosts, Options options) {
    BigDecimal least =
        trueCosts.values().stream()
            .map(BigDecimal.ZERO::min)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return onceEncoded(
        formula,
        trueCosts.keySet(),
        least,
        options,
        search -> cheapest(search, trueCosts, options));
  }

  /** Encodes a constraint model within the budget, and then searches. */
  private static Outcome<Valuation> onceEncoded(
      Formula formula,
      Set<Integer> counted,
      BigDecimal least,
      Options options,
      Function<MinSat, Outcome<Valuation>> search) {
    Context context = new Context(options);
    Status status = context.run(own -> FormulaSystem.of(formula).encoded(own.budget()));
    return status == Status.COMPLETE
        ? search.apply(new MinSat(formula, counted, context))
        : Ending.of(status, Optional.empty(), least, "", context.statistics());
  }

  private static Outcome<Valuation> cheapest(
      MinSat search, Map<Integer, BigDecimal> trueCosts, Options options) {
    Map<Integer, BigDecimal> dense = new TreeMap<>();
    trueCosts.forEach((variable, cost) -> dense.put(search.numbering.denseLiteral(variable), cost));
    Costs costs = new Costs(dense);
    Function<Model, Valuation> valuation =
        model -> search.valuation(model, trueCosts.keySet(), costs.of(model));
    Bounds<Model> bounds = costs.bounds(options.progress(), valuation);
    int count = search.instance.variables();
    Status status =
        search.context.run(
            own ->
                costs.minimize(
                    costs.minimizer(own, count, search.instance.hard(), new int[0]),
                    count,
                    bounds));
    Outcome<Model> found = bounds.end(status, () -> "", search.context.statistics());
    return search.end(
        found.status(), found.best().map(valuation), costs.shifted(found.lowerBound()));
  }

  /** MINIMAL SAT: a model in which a subset-minimal set of these variables is true. */
  public static Outcome<Valuation> minimal(
      Formula formula, Set<Integer> variables, Options options) {
    return onceEncoded(
        formula, variables, BigDecimal.ZERO, options, search -> minimal(search, variables));
  }

  private static Outcome<Valuation> minimal(MinSat search, Set<Integer> variables) {
    List<Valuation> found = new ArrayList<>();
    Status status =
        search.context.run(
            own -> {
              SatOracle oracle = own.newOracle(search.instance.variables());
              oracle.addClauses(search.instance.hard());
              if (MinimalModels.find(
                  oracle,
                  new int[0],
                  variables.stream().sorted().mapToInt(search.numbering::denseLiteral).toArray())) {
                found.add(search.valuation(oracle, variables, null));
              }
            });
    return search.end(status, found.stream().findFirst(), BigDecimal.ZERO);
  }

  private Valuation valuation(Model dense, Set<Integer> counted, @Nullable BigDecimal cost) {
    Model model = numbering.original(dense);
    return new Valuation(
        Arrays.stream(variables)
            .mapToObj(variable -> model.isTrue(variable) ? variable : -variable)
            .toList(),
        counted.stream().filter(model::isTrue).sorted().toList(),
        cost);
  }

  private Outcome<Valuation> end(Status status, Optional<Valuation> best, BigDecimal bound) {
    return system.doubted(
        Ending.of(status, best, bound, "the clauses conflict", context.statistics()));
  }
}
