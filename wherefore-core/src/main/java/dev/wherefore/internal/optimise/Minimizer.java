package dev.wherefore.internal.optimise;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Model;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a cheapest model of its clauses. More clauses may be added between calls. */
public interface Minimizer extends ClauseSink {
  /** Charges {@code weight} when a literal is true. After a search, the literal must be new. */
  void addCost(int literal, BigInteger weight);

  /**
   * Returns a cheapest model, or null if no model is cheaper than the best result in {@code
   * bounds}. Raises their lower bound on the way. Every call must pass the same bounds.
   *
   * @param onModel sees models that are found on the way, and may improve the bounds
   */
  @Nullable Model minimize(Bounds<?> bounds, Consumer<Model> onModel);

  /** Adds hard clauses, and charges for each item that fails. Returns the items' selectors. */
  default int[] addSoftly(Instance instance) {
    int[] selectors = instance.load(this);
    for (int item = 0; item < selectors.length; item++) {
      addCost(-selectors[item], instance.weights().of(item));
    }
    return selectors;
  }
}
