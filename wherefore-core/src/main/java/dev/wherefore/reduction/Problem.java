package dev.wherefore.reduction;

import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.reduce.Clique;
import dev.wherefore.internal.reduce.CnfSearch;
import dev.wherefore.internal.reduce.Coalitions;
import dev.wherefore.internal.reduce.DirectEncoding;
import dev.wherefore.internal.reduce.DominatingSet;
import dev.wherefore.internal.reduce.HittingSet;
import dev.wherefore.internal.reduce.IndependentSet;
import dev.wherefore.internal.reduce.Knapsack;
import dev.wherefore.internal.reduce.Pigeonhole;
import dev.wherefore.internal.reduce.ProgramSearch;
import dev.wherefore.internal.reduce.Reduction;
import dev.wherefore.internal.reduce.SetCover;
import dev.wherefore.internal.reduce.SetPacking;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.maxsat.MaxSat;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A classic problem with its reduction to Horn MaxSAT. Immutable. Vertices, elements, sets and
 * agents count from 1, and there are as many members to pick from as there are weights. A wrong
 * argument, and an encoding past the size limit, is an {@link IllegalArgumentException}.
 */
public final class Problem {
  private final Reduction reduction;
  private final List<String> names;
  private final List<String> agents;

  private Problem(Reduction reduction, List<String> names, List<String> agents) {
    this.reduction = reduction;
    this.names = List.copyOf(names);
    this.agents = List.copyOf(agents);
  }

  private static Problem of(Reduction reduction) {
    return new Problem(reduction, List.of(), List.of());
  }

  /** The lightest vertices that touch every edge. */
  public static Problem vertexCover(List<BigDecimal> weights, List<int[]> edges) {
    return of(new HittingSet(weights, Reduction.checkedEdges(edges, weights.size())));
  }

  /** The heaviest vertices with no edge among them. */
  public static Problem independentSet(List<BigDecimal> weights, List<int[]> edges) {
    return of(new IndependentSet(weights, edges));
  }

  /** The heaviest vertices with all edges among them. */
  public static Problem clique(List<BigDecimal> weights, List<int[]> edges) {
    return of(new Clique(weights, edges));
  }

  /** The lightest vertices that have every other one as a neighbour. */
  public static Problem dominatingSet(List<BigDecimal> weights, List<int[]> edges) {
    return of(new DominatingSet(weights, edges));
  }

  /** The lightest elements that meet every set. */
  public static Problem hittingSet(List<BigDecimal> weights, List<int[]> sets) {
    return of(new HittingSet(weights, Reduction.checked(sets, weights.size())));
  }

  /** The lightest sets that hold all the elements from 1 to {@code elements}. */
  public static Problem setCover(List<BigDecimal> weights, List<int[]> sets, int elements) {
    return of(new SetCover(weights, oneEach(sets, weights), elements));
  }

  /** The heaviest sets that share no element; in an auction, the winning bids. */
  public static Problem setPacking(List<BigDecimal> weights, List<int[]> sets) {
    return of(new SetPacking(weights, oneEach(sets, weights)));
  }

  /** The most valuable objects that fit together. */
  public static Problem knapsack(
      List<BigDecimal> values, List<BigDecimal> sizes, BigDecimal capacity) {
    return of(new Knapsack(values, oneEach(sizes, values), capacity));
  }

  /**
   * The most valuable partition of agents. A rule adds its value, which may be negative, when one
   * coalition has all of its positive agents and none of its negative ones.
   */
  public static Problem coalitions(
      List<BigDecimal> values, List<int[]> rules, List<String> agents) {
    return new Problem(
        new Coalitions(values, oneEach(rules, values), agents.size()), List.of(), agents);
  }

  /** Whether all hard clauses and items can hold together. */
  public static Problem sat(Formula formula) {
    return csp(formula, List.of());
  }

  /** The same, when exactly one variable of each domain is true. */
  public static Problem csp(Formula formula, List<int[]> domains) {
    return of(new DirectEncoding(formula, domains));
  }

  /** Whether each pigeon can have a hole of its own. */
  public static Problem pigeonhole(int pigeons, int holes) {
    if (pigeons < 1 || holes < 1) {
      throw new IllegalArgumentException("there must be a pigeon and a hole");
    }
    return of(new Pigeonhole(pigeons, holes));
  }

  private static <T> List<T> oneEach(List<T> things, List<BigDecimal> weights) {
    if (things.size() != weights.size()) {
      throw new IllegalArgumentException(
          weights.size() + " weights do not fit " + things.size() + " members");
    }
    return things;
  }

  /** Returns this problem with names for its first members. */
  public Problem withNames(List<String> memberNames) {
    return new Problem(reduction, memberNames, agents);
  }

  /** Returns the Horn formula. Its items are positive unit clauses on the first variables. */
  public Formula formula() {
    return reduction.program().toFormula();
  }

  /** Finds an optimal solution with the default algorithm. */
  public Outcome<Solution> solve(Options options) {
    return solve(MaxSat.Algorithm.AUTO, options);
  }

  /**
   * Finds an optimal solution or, for a question of yes or no, any. The outcome's lower bound and
   * the progress speak of costs in {@link #formula}; {@link Solution#bound} speaks of values.
   */
  public Outcome<Solution> solve(MaxSat.Algorithm algorithm, Options options) {
    Progress decoding = Rescue.decoding(options.progress(), this::decode);
    Options inner = options.withProgress(decoding);
    if (algorithm == MaxSat.Algorithm.AUTO
        && reduction instanceof DirectEncoding cnf
        && cnf.isCnf()) {
      return decode(new CnfSearch(cnf, inner).run());
    }
    return decode(new ProgramSearch(reduction, inner).run(algorithm));
  }

  private Outcome<Solution> decode(Outcome<?> found) {
    Optional<Solution> best = found.best().map(model -> decode((Model) model, found));
    Outcome<Solution> outcome =
        new Ending<>(
            found.status(),
            best,
            found.count(),
            found.lowerBound(),
            found.reason(),
            found.statistics());
    return best.isEmpty() && reduction instanceof DirectEncoding direct
        ? FormulaSystem.of(direct.formula).doubted(outcome)
        : outcome;
  }

  private Solution decode(Model model, Outcome<?> found) {
    BitSet picked = reduction.members(model);
    BigDecimal value = Decimals.plain(reduction.value(picked));
    BigDecimal bound = Decimals.plain(reduction.valueAt(found.lowerBound()));
    if (!reduction.accepts(picked)
        || (found.status() == Status.COMPLETE && value.compareTo(bound) != 0)) {
      throw new VerificationException("the model is no solution of value " + bound);
    }
    List<Integer> members = picked.stream().filter(reduction::shows).boxed().toList();
    boolean named =
        !names.isEmpty() || members.stream().anyMatch(member -> reduction.name(member) != null);
    return new Solution(
        value,
        bound,
        members,
        named ? members.stream().map(this::name).toList() : List.of(),
        reduction.groups(model).stream()
            .map(group -> group.stream().map(agent -> agents.get(agent - 1)).toList())
            .toList());
  }

  private String name(int member) {
    return member <= names.size()
        ? names.get(member - 1)
        : Objects.requireNonNullElse(reduction.name(member), Integer.toString(member));
  }
}
