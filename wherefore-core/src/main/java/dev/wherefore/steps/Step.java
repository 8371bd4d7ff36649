package dev.wherefore.steps;

import dev.wherefore.internal.explain.Inference;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;

/** These constraints and these facts give those new facts. A fact is a literal. */
public final class Step {
  private final Inference inference;

  Step(Inference inference) {
    this.inference = inference;
  }

  /** Returns the constraints used, by rising number. */
  public List<Item> constraints() {
    return inference.constraints();
  }

  /** Returns the facts used, by rising variable. Each was given or derived before. */
  public List<Integer> facts() {
    return inference.facts();
  }

  /** Returns every new fact that follows, by rising variable. A contradiction has none. */
  public List<Integer> derived() {
    return inference.derived();
  }

  /** Tells whether the constraints and facts used cannot hold together. No step comes after. */
  public boolean isContradiction() {
    return inference.isContradiction();
  }

  /** Returns the sum of the weights of its constraints and facts. */
  public BigDecimal cost() {
    return inference.cost();
  }

  /** Tells whether it is proved that no step at this point costs less. Each step is minimal. */
  public boolean isCheapest() {
    return inference.cheapest();
  }

  @Override
  public String toString() {
    return inference.toString();
  }
}
