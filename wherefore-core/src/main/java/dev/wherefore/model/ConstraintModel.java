package dev.wherefore.model;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Unknown;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Variables, hard constraints, and soft ones with names and weights. Immutable. Every search takes
 * its {@link #formula}.
 */
public final class ConstraintModel {
  private final List<Variable> variables;
  private final List<VariableArray> arrays;
  private final Map<Variable, Integer> places = new HashMap<>();
  private final Network network;
  private final Formula formula;

  @SuppressWarnings("deprecation") // Deprecated for users, not for its one purpose.
  private ConstraintModel(Builder builder) {
    variables = List.copyOf(builder.variables);
    arrays = List.copyOf(builder.arrays);
    List<Unknown> declared = new ArrayList<>();
    for (Variable variable : variables) {
      places.put(variable, declared.size());
      declared.add(variable.unknown);
    }
    network = new Network(declared, builder.hard, builder.soft, Conditions.and(builder.observed));
    formula =
        builder.items.build(new ModelClauses(network, builder.items.build().items(), this, places));
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the model whose {@link #formula} this is, if there is one. */
  public static Optional<ConstraintModel> of(Formula formula) {
    return Optional.ofNullable(ModelClauses.of(formula))
        .map(clauses -> (ConstraintModel) clauses.owner());
  }

  /**
   * Returns the model as a formula, whose items are the soft constraints in their order.
   *
   * <p>Its named variables are the facts. They are numbered from 1, in the order of {@link
   * #variables}: one for a Boolean variable, and for any other of at most 4096 values one such as
   * {@code x = 3} for each value, rising.
   *
   * <p>The clauses are made when they, or the count of their variables, are first asked for, which
   * may be a {@link dev.wherefore.logic.TooLargeException}. The searches for conflicts, repairs,
   * assignments and explanations do not ask.
   */
  public Formula formula() {
    return formula;
  }

  /** Returns the variables that were declared, also in arrays, in their order. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the declared variables that an item of the {@link #formula} speaks of. */
  public List<Variable> variables(Item item) {
    Set<Node> reached = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(network.items().get(item.number() - 1)));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (reached.add(node)) {
        open.addAll(List.of(node.parts));
      }
    }
    return IntStream.range(0, variables.size())
        .filter(place -> reached.contains(network.variable(place)))
        .mapToObj(variables::get)
        .toList();
  }

  /**
   * Tells whether a reader gave unbounded variables ranges that may make up a conflict. A search's
   * conflicts are then proved only if it ends as complete.
   */
  public boolean restsOnAssumedRanges() {
    Assumption ranges = requireNonNull(ModelClauses.of(formula)).assumption();
    return ranges != null && !ranges.suffices();
  }

  /** Returns the arrays that were declared. */
  public List<VariableArray> arrays() {
    return arrays;
  }

  /** Returns the formula's literal for {@code variable = value}, or 0 if that is no fact. */
  public int literal(Variable variable, long value) {
    Integer place = places.get(variable);
    return place == null ? 0 : network.fact(place, value);
  }

  /** Collects a model. A wrong argument is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Set<Variable> variables = new LinkedHashSet<>();
    private final List<VariableArray> arrays = new ArrayList<>();
    private final List<Node> hard = new ArrayList<>();
    private final List<Node> soft = new ArrayList<>();
    private final List<Node> observed = new ArrayList<>();
    private final Formula.Builder items = Formula.builder();

    private Builder() {}

    /** Makes variables part of the answers. Any other that a constraint uses is a hidden helper. */
    public Builder declare(Variable... shown) {
      variables.addAll(List.of(shown));
      return this;
    }

    /** Declares the cells of an array, to be shown as a table. */
    public Builder declare(VariableArray array) {
      arrays.add(array);
      variables.addAll(array.cells());
      return this;
    }

    /** Adds a constraint that always holds. */
    public Builder hard(Expr constraint) {
      hard.add(constraint.truth());
      return this;
    }

    /** Adds an item of weight 1: a constraint that may be blamed, or a hypothesis. */
    public Builder soft(String name, Expr constraint) {
      return soft(name, BigDecimal.ONE, constraint);
    }

    /** Adds an item, numbered after those so far. */
    public Builder soft(String name, long weight, Expr constraint) {
      return soft(name, BigDecimal.valueOf(weight), constraint);
    }

    /** Adds an item, numbered after those so far. */
    public Builder soft(String name, BigDecimal weight, Expr constraint) {
      items.weight(soft.size() + 1, weight).label(soft.size() + 1, name);
      soft.add(constraint.truth());
      return this;
    }

    /** Adds an item from a file. One conflict is sought among whole statements first. */
    public Builder soft(String name, BigDecimal weight, Source source, Expr constraint) {
      soft(name, weight, constraint);
      items.source(soft.size(), source);
      return this;
    }

    /**
     * Gives the last item a probability in place of its weight, as {@link
     * Formula.Builder#probability} does.
     */
    public Builder probability(BigDecimal probability) {
      items.probability(soft.size(), probability);
      return this;
    }

    /** Adds a condition that abduction must explain. The other searches pass over it. */
    public Builder observe(Expr manifestation) {
      observed.add(manifestation.truth());
      return this;
    }

    /** Returns the model as it stands. The builder may be used further. */
    public ConstraintModel build() {
      return new ConstraintModel(this);
    }
  }
}
