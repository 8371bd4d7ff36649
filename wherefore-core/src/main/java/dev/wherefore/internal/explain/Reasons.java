package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Backbone;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a step may use, numbered by rising weight: the constraints, and the facts that are known
 * or may become so. A fact that is not known yet is also a target to derive.
 */
final class Reasons {
  final Instance instance;
  final SatOracle oracle;
  final Weights weights;
  final boolean contradictory;

  /** By reason: the literal to assume for it. */
  final int[] assumptions;

  /** The reasons that the next step may use. */
  final BitSet available = new BitSet();

  private final Puzzle problem;

  /** By reason: the place of its constraint in the formula, or -1 for a fact. */
  private final int[] constraints;

  /** By reason: the fact in the formula's own numbering, or 0 for a constraint. */
  private final int[] facts;

  private final int[] byAssumption;
  private final BitSet isOpen = new BitSet();

  /** The same as an array, made when it is asked for. */
  private int @Nullable [] open;

  private record Entry(int constraint, int fact, int assumption, BigDecimal weight) {}

  Reasons(Puzzle problem, FormulaSystem system, Context context) {
    this.problem = problem;
    Formula formula = system.encoded(context.budget());
    int[] given = problem.given().stream().mapToInt(Integer::intValue).toArray();
    int[] variables = explained(problem);
    List<int[]> mentioned = List.of(IntArrays.map(given, Math::abs), variables);
    instance = new Instance(formula, mentioned);
    oracle = context.newOracle(instance.variables());
    oracle.addClauses(instance.hard());

    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < instance.itemCount(); i++) {
      int selector = oracle.newVariable();
      oracle.addGuarded(selector, instance.item(i));
      entries.add(
          new Entry(i, 0, selector, problem.constraintWeight().apply(formula.items().get(i))));
    }
    Arrays.stream(given).forEach(literal -> entries.add(fact(literal)));
    int known = entries.size();
    int[] decided = IntArrays.distinct(IntArrays.map(given, Math::abs));
    int[] free = IntArrays.filter(variables, variable -> !IntArrays.contains(decided, variable));
    int[] candidates = IntArrays.concat(free, IntArrays.negated(free));
    int[] following = following(given, candidates, context);
    contradictory = following == null;
    int[] end = following == null ? null : IntArrays.sorted(following);
    for (int literal : candidates) {
      if (end == null || IntArrays.contains(end, instance.denseLiteral(literal))) {
        entries.add(fact(literal));
      }
    }

    int[] order =
        IntArrays.sorted(
            IntArrays.range(entries.size()), Comparator.comparing(i -> entries.get(i).weight()));
    constraints = IntArrays.map(order, i -> entries.get(i).constraint());
    facts = IntArrays.map(order, i -> entries.get(i).fact());
    assumptions = IntArrays.map(order, i -> entries.get(i).assumption());
    List<BigDecimal> costs = Arrays.stream(order).mapToObj(i -> entries.get(i).weight()).toList();
    costs.forEach(Formula.builder()::soft);
    weights = new Weights(costs);
    byAssumption = new int[2 * (instance.variables() + instance.itemCount() + 1)];
    Arrays.fill(byAssumption, -1);
    for (int reason = 0; reason < order.length; reason++) {
      byAssumption[Clauses.index(assumptions[reason])] = reason;
      available.set(reason, order[reason] < known);
      isOpen.set(reason, order[reason] >= known);
    }
  }

  /** On an oracle of its own, as with selectors each call would have to assume them all. */
  private int @Nullable [] following(int[] given, int[] candidates, Context context) {
    SatOracle all = context.newOracle(instance.variables());
    all.addClauses(instance.hard());
    for (int i = 0; i < instance.itemCount(); i++) {
      all.addClauses(instance.item(i));
    }
    Arrays.stream(given).forEach(literal -> all.addClause(instance.denseLiteral(literal)));
    return Backbone.under(all, new int[0], IntArrays.map(candidates, instance::denseLiteral));
  }

  private static int[] explained(Puzzle problem) {
    IntList variables = new IntList();
    Formula formula = problem.formula();
    formula.variableNames().keySet().forEach(variables::add);
    if (variables.isEmpty()) {
      formula.hardClauses().forEach(variables::addAll);
      formula.items().forEach(item -> item.clauses().forEach(variables::addAll));
    }
    Integer goal = problem.goal();
    if (goal != null && goal != 0) {
      variables.add(goal);
    }
    return IntArrays.distinct(IntArrays.map(variables.toArray(), Math::abs));
  }

  private Entry fact(int literal) {
    return new Entry(
        -1, literal, instance.denseLiteral(literal), problem.factWeight().apply(literal));
  }

  /** Returns the number of reasons, which also stands for the contradiction as a target. */
  int size() {
    return assumptions.length;
  }

  /** Returns the facts on whose variables nothing is known yet. */
  int[] open() {
    if (open == null) {
      open = isOpen.stream().toArray();
    }
    return open;
  }

  boolean isOpen(int reason) {
    return isOpen.get(reason);
  }

  boolean isFact(int reason) {
    return constraints[reason] < 0;
  }

  boolean hasTargets() {
    return contradictory || !isOpen.isEmpty();
  }

  /** Returns what a step may aim at. It is empty when all is explained. */
  int[] targets() {
    return contradictory ? IntArrays.concat(open(), size()) : open();
  }

  /** Tells whether a literal of the formula is known or still to be derived. */
  boolean hasFact(int literal) {
    return IntArrays.any(facts, fact -> fact == literal);
  }

  /** Returns the assumptions that deny a target. */
  int[] denial(int target) {
    return target == size() ? new int[0] : new int[] {-assumptions[target]};
  }

  /** Returns the reason behind an assumption, or -1. */
  int of(int assumption) {
    return byAssumption[Clauses.index(assumption)];
  }

  /** Returns the available reasons in the oracle's last core. */
  int[] core() {
    int[] all = IntArrays.map(oracle.core(), this::of);
    return IntArrays.distinct(
        IntArrays.filter(all, reason -> reason >= 0 && available.get(reason)));
  }

  List<int[]> clauses(int reason) {
    return constraints[reason] < 0
        ? List.of(new int[] {assumptions[reason]})
        : instance.item(constraints[reason]);
  }

  boolean holdsInModel(int reason) {
    return oracle.isTrue(assumptions[reason])
        || (constraints[reason] >= 0 && oracle.satisfiesAll(clauses(reason)));
  }

  /** Returns the candidates that follow from some reasons, or null if these conflict. */
  int @Nullable [] propagate(int[] used, int[] candidates) {
    int[] following =
        Backbone.under(
            oracle, IntArrays.select(assumptions, used), IntArrays.select(assumptions, candidates));
    return following == null ? null : IntArrays.map(following, this::of);
  }

  void learn(int[] derived) {
    for (int fact : derived) {
      available.set(fact);
      isOpen.clear(fact);
      int opposite = of(-assumptions[fact]);
      if (opposite >= 0) {
        isOpen.clear(opposite);
      }
    }
    open = null;
  }

  Inference step(int[] used, int[] derived, boolean cheapest) {
    int[] places = IntArrays.filter(IntArrays.select(constraints, used), place -> place >= 0);
    return new Inference(
        Arrays.stream(places).sorted().mapToObj(problem.formula().items()::get).toList(),
        Inference.byVariable(IntArrays.filter(IntArrays.select(facts, used), fact -> fact != 0)),
        Inference.byVariable(IntArrays.select(facts, derived)),
        weights.decimal(weights.sum(used)),
        cheapest);
  }
}
