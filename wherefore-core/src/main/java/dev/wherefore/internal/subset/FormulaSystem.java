package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.encode.HornEncoding;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.encode.WideVariable;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.solve.StatementSearch;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Outcome;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The items of a public formula. It alone tells plain clauses from a constraint model, and it makes
 * the clauses when a search first needs them, within that search's budget.
 */
public final class FormulaSystem implements ItemSystem {
  private final Formula formula;
  private final Weights weights;
  private final Optional<ModelClauses> model;

  /** Present for a model that is more than clauses. */
  private final Optional<ModelSystem> beyondClauses;

  /** Asked only once the formula is encoded. */
  private final Supplier<List<int[]>> observed;

  /** The constraint model with what is to be explained, if there are both. */
  private final Supplier<Optional<Network>> explained;

  /** Literals that hold beside the hard clauses. With any, all searches run on clauses. */
  private final List<Integer> given;

  private volatile @Nullable ClauseSystem clauses;

  private FormulaSystem(
      Formula formula,
      Weights weights,
      Optional<ModelSystem> beyondClauses,
      Supplier<List<int[]>> observed,
      Supplier<Optional<Network>> explained) {
    this(formula, weights, beyondClauses, observed, explained, List.of());
  }

  private FormulaSystem(
      Formula formula,
      Weights weights,
      Optional<ModelSystem> beyondClauses,
      Supplier<List<int[]>> observed,
      Supplier<Optional<Network>> explained,
      List<Integer> given) {
    this.given = given;
    this.formula = formula;
    this.weights = weights;
    this.beyondClauses = beyondClauses;
    this.observed = observed;
    this.explained = explained;
    model = Optional.ofNullable(ModelClauses.of(formula));
  }

  public static FormulaSystem of(Formula formula) {
    Weights weights = Weights.of(formula);
    ModelClauses model = ModelClauses.of(formula);
    return new FormulaSystem(
        formula,
        weights,
        model == null || model.network().isClausal()
            ? Optional.empty()
            : Optional.of(new ModelSystem(model.network(), weights, Style.STRONG)),
        List::of,
        Optional::empty);
  }

  /** Returns the same items, with what their constraint model observes to explain. */
  public FormulaSystem observingItsOwn() {
    ModelClauses own = model.orElseThrow();
    return new FormulaSystem(
        formula,
        weights,
        beyondClauses.map(unused -> exact(own.network())),
        own::observed,
        () -> Optional.of(own.network()));
  }

  /** Returns the same items, with these clauses to explain. */
  public FormulaSystem observing(List<int[]> goals) {
    Supplier<Optional<Network>> network =
        () -> model.flatMap(own -> own.network().observing(goals));
    Optional<ModelSystem> searched =
        beyondClauses.flatMap(unused -> network.get()).map(this::exact);
    return new FormulaSystem(formula, weights, searched, () -> goals, network);
  }

  private ModelSystem exact(Network network) {
    return new ModelSystem(network, weights, Style.EXACT);
  }

  /** Returns the same items for a search that has no form but that for clauses. */
  public FormulaSystem asClauses() {
    return new FormulaSystem(formula, weights, Optional.empty(), observed, Optional::empty, given);
  }

  /** Returns the same items and observations where these literals hold. Call it last. */
  public FormulaSystem given(List<Integer> literals) {
    return literals.isEmpty()
        ? this
        : new FormulaSystem(
            formula, weights, Optional.empty(), observed, Optional::empty, literals);
  }

  /** Returns the formula, whose clauses can then be read at once. */
  public Formula encoded(Budget budget) {
    model.ifPresent(own -> own.encode(budget));
    return formula;
  }

  /** Returns what is to be explained, in the formula's numbering. */
  public List<int[]> observed(Budget budget) {
    Formula unused = encoded(budget);
    return observed.get();
  }

  /** Returns the variables of a constraint model whose values have no names. */
  public List<WideVariable> wideVariables(Budget budget) {
    return model.map(own -> own.encode(budget).wide).orElse(List.of());
  }

  /** Tells whether the variables without a name are helpers, even if none has a name. */
  public boolean isEncoded() {
    return model.isPresent();
  }

  /** Tells whether a constraint model has a variable that it does not declare. */
  public boolean hasHiddenVariables() {
    return model
        .map(ModelClauses::network)
        .filter(own -> own.variables().size() > own.declared().size())
        .isPresent();
  }

  /** Returns the exact encoding, which all later searches share. */
  public ClauseSystem clauses(Budget budget) {
    ClauseSystem known = clauses;
    if (known == null) {
      known = ClauseSystem.of(formula, given, observed(budget), weights);
      clauses = known;
    }
    return known;
  }

  /**
   * Tells whether searches run on {@link #clauses}, whose variables then mean something to users.
   */
  public boolean isClausal() {
    return beyondClauses.isEmpty();
  }

  private ItemSystem searched(Context context) {
    return beyondClauses.isPresent() ? beyondClauses.get() : clauses(context.budget());
  }

  /** Returns the same items beside all that is observed. */
  public ItemSystem withObserved(Budget budget) {
    return beyondClauses.isPresent()
        ? beyondClauses.get().withObserved()
        : clauses(budget).withObserved();
  }

  /**
   * Returns the same items beside the failure of something observed: a conflict entails all of it.
   */
  public ItemSystem withDenied(Budget budget) {
    return beyondClauses.isPresent()
        ? beyondClauses.get().withDenied()
        : clauses(budget).withDenied();
  }

  /** Offers ever cheaper solutions to the bounds, until they are closed. */
  public <T> void solve(
      Portfolio.Method method,
      Bounds<T> bounds,
      Context context,
      BiFunction<Solution, BigDecimal, T> result) {
    if (model.isPresent()) {
      Network network = model.get().network();
      Consumer<long[]> offer =
          values -> {
            network.check(values, new int[0]);
            BigInteger cost = weights.sum(network.violated(values));
            bounds.offer(
                cost,
                () ->
                    result.apply(new Solution.OfModel(model.get(), values), weights.decimal(cost)));
          };
      new ModelSystem(network, weights, Style.STRONG).solve(method, bounds, context, offer);
      return;
    }
    Instance instance = clauses(context.budget()).instance;
    Consumer<Model> offer =
        found -> {
          BigInteger cost = weights.sum(instance.violated(IntArrays.range(weights.size()), found));
          bounds.offer(
              cost,
              () -> {
                Model kept = instance.original(found.snapshot(instance.variables()));
                return result.apply(
                    new Solution.OfClauses(kept, formula.variables()), weights.decimal(cost));
              });
        };
    Stopped.unlessComplete(new Portfolio(instance, bounds, offer).run(context, method));
  }

  /**
   * Takes an outcome that needs something to have no solution. It is uncertain if that was assumed.
   */
  public <T> Outcome<T> doubted(Outcome<T> outcome) {
    return assumption().isPresent() ? Ending.uncertain(outcome) : outcome;
  }

  /** Tells whether the reader chose any range, which a further constraint may make too narrow. */
  public boolean hasAssumedRanges() {
    return model.map(ModelClauses::assumption).isPresent();
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public FormulaSystem withWeights(Weights others) {
    return new FormulaSystem(
        formula,
        others,
        beyondClauses.map(own -> own.withWeights(others)),
        observed,
        explained,
        given);
  }

  @Override
  public ItemSystem select(int[] places, Context context) {
    return searched(context).select(places, context);
  }

  @Override
  public SubsetOracle oracle(Context context) {
    return searched(context).oracle(context);
  }

  @Override
  public SubsetOracle checker(Context context) {
    return searched(context).checker(context);
  }

  @Override
  public void search(Search search, Context context, Consumer<int[]> each) {
    ItemSystem items = searched(context);
    if (isClausal() && !items.isHorn()) {
      items = asHorn(context.budget()).orElse(items);
    }
    items.search(search, context, each);
  }

  /** Returns Horn clauses with the same explanations, whose variables mean nothing to users. */
  private Optional<ItemSystem> asHorn(Budget budget) {
    return explained
        .get()
        .flatMap(network -> HornEncoding.of(network, List.of(network.observed()), weights, budget))
        .map(horn -> new ClauseSystem(horn.instance()).observing(horn.goals().get(0)));
  }

  /** Returns a model as Horn clauses, with a goal for each of its facts, if it is Horn only so. */
  public Optional<HornEncoding> withFactsAsHorn(Budget budget) {
    return model
        .filter(unused -> !clauses(budget).isHorn())
        .map(ModelClauses::network)
        .filter(Network::isClausal)
        .flatMap(
            network -> {
              List<Node> facts =
                  IntStream.rangeClosed(1, network.facts()).mapToObj(network::conditionOf).toList();
              return HornEncoding.of(network, facts, weights, budget);
            });
  }

  @Override
  public void repair(Search search, Bounds<?> bounds, Context context, Consumer<int[]> offer) {
    searched(context).repair(search, bounds, context, offer);
  }

  /** A model's conflict is sought among whole statements first. */
  @Override
  public int @Nullable [] conflict(Context context) {
    return model.isPresent() && (!isClausal() || model.get().hasInstances())
        ? new StatementSearch(model.get().network(), model.get().statements(), context).find()
        : searched(context).conflict(context);
  }

  @Override
  public boolean isHorn() {
    return isClausal() && clauses(Budget.unlimited()).isHorn();
  }

  @Override
  public Optional<Assumption> assumption() {
    return model.map(ModelClauses::assumption).filter(ranges -> !ranges.suffices());
  }

  @Override
  public Optional<SourceCheck> sourceCheck() {
    return model.map(ModelClauses::sourceCheck);
  }
}
