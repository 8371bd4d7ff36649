package dev.wherefore.internal.maxsat;

import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.ClauseSink;
import dev.wherefore.internal.logic.Model;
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
}
