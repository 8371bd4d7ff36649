package dev.wherefore.configuration;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.entailment.CheapestCore;
import dev.wherefore.internal.entailment.LazyOracle;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.entailment.ReasonCheck;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The solver of a session that has a selector for each item: reasons. A reason's members are
 * numbered as the model's items, then the added constraints, then the choices.
 */
final class Explanations {
  final Guards guards;
  private final NamedInstance model;
  private final LazyOracle oracle;

  Explanations(NamedInstance model, Model reference, Context context) {
    this.model = model;
    oracle = new LazyOracle(model.instance, reference, context);
    guards = new Guards(oracle);
  }

  /**
   * Offers a minimal reason, and then a cheapest if that is asked for.
   *
   * @param forced what the state forces, or null if it conflicts
   */
  void explain(
      Snapshot state, @Nullable Choice forced, boolean cheapest, Context context, Best best) {
    oracle.setBudget(context.budget());
    int[] ofChoices = state.choices.stream().mapToInt(guards::of).toArray();
    oracle.begin(
        forced == null ? new int[0] : guards.literals(forced.opposite()),
        IntArrays.concat(guards.ofAdditions(state), ofChoices));
    int[] members = requireNonNull(oracle.minimalCore());
    try {
      if (cheapest) {
        Weights weights = weights(state);
        CheapestCore search = new CheapestCore(oracle, weights, members, context);
        try {
          search.prove(Long.MAX_VALUE);
        } finally {
          members = search.best();
          best.lowerBound = weights.decimal(search.lowerBound());
        }
      }
    } finally {
      best.reason = reason(state, forced, members, context.options().verify());
    }
  }

  /** What a search has so far. */
  static final class Best {
    @Nullable Reason reason;
    BigDecimal lowerBound = BigDecimal.ZERO;
  }

  private Weights weights(Snapshot state) {
    List<BigDecimal> weights = new ArrayList<>();
    model.formula.items().forEach(item -> weights.add(item.weight()));
    state.additions.forEach(addition -> weights.add(addition.item.weight()));
    state.choices.forEach(choice -> weights.add(choice.weight()));
    return new Weights(weights);
  }

  private Reason reason(Snapshot state, @Nullable Choice forced, int[] members, boolean verify) {
    List<Item> constraints = new ArrayList<>();
    List<Choice> choices = new ArrayList<>();
    List<Supplier<List<int[]>>> clauses = new ArrayList<>();
    int[] highest = {model.instance.variables()};
    for (int member : members) {
      int premise = member - model.instance.itemCount();
      if (premise < 0) {
        constraints.add(model.formula.items().get(member));
        clauses.add(() -> model.instance.item(member));
      } else if (premise < state.additions.size()) {
        constraints.add(state.additions.get(premise).item);
        clauses.add(() -> state.additions.get(premise).clauses(() -> ++highest[0]));
      } else {
        Choice choice = state.choices.get(premise - state.additions.size());
        choices.add(choice);
        clauses.add(choice::clauses);
      }
    }
    Reason reason = new Reason(forced == null ? null : forced.value(), choices, constraints);
    if (verify) {
      ReasonCheck.require(
          model.instance,
          clauses.stream().map(Supplier::get).toList(),
          forced == null ? List.of(new int[0]) : forced.clauses(),
          forced == null ? "the conflict" : forced.toString());
    }
    return reason;
  }
}
