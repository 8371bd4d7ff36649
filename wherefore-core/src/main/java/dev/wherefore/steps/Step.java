package dev.wherefore.steps;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** These constraints and these facts give those new facts. A fact is a literal. */
public final class Step {
  private final List<Item> constraints;
  private final List<Integer> facts;
  private final List<Integer> derived;
  private final BigDecimal cost;
  private final boolean cheapest;

  Step(List<Item> constraints, int[] facts, int[] derived, BigDecimal cost, boolean cheapest) {
    this.constraints = List.copyOf(constraints);
    this.facts = byVariable(facts);
    this.derived = byVariable(derived);
    this.cost = cost;
    this.cheapest = cheapest;
  }

  private static List<Integer> byVariable(int[] literals) {
    int[] indices = IntArrays.sorted(IntArrays.map(literals, Clauses::index));
    return Arrays.stream(indices).mapToObj(Clauses::literal).toList();
  }

  /** Returns the constraints used, by rising number. */
  public List<Item> constraints() {
    return constraints;
  }

  /** Returns the facts used, by rising variable. Each was given or derived before. */
  public List<Integer> facts() {
    return facts;
  }

  /** Returns every new fact that follows, by rising variable. A contradiction has none. */
  public List<Integer> derived() {
    return derived;
  }

  /** Tells whether the constraints and facts used cannot hold together. No step comes after. */
  public boolean isContradiction() {
    return derived.isEmpty();
  }

  /** Returns the sum of the weights of its constraints and facts. */
  public BigDecimal cost() {
    return cost;
  }

  /** Tells whether it is proved that no step at this point costs less. Each step is minimal. */
  public boolean isCheapest() {
    return cheapest;
  }

  @Override
  public String toString() {
    return constraints + " and " + facts + " give " + (isContradiction() ? "false" : derived);
  }
}
