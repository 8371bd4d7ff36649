package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Narrowing;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.List;

/** A whole model as a plain formula without weights, for the searches on clauses. */
public final class Encoding {
  public final Formula formula;

  /** The clauses of what is observed, in the exact style alone. */
  public final List<int[]> observed;

  /** In the exact style alone. */
  public final List<WideVariable> wide;

  private final ClauseEncoder encoder;

  public Encoding(Network network, Style style, Budget budget, long maxLiterals) {
    Formula.Builder builder = Formula.builder();
    ClauseSink sink =
        new ClauseSink() {
          @Override
          public int newVariable() {
            return builder.newVariable();
          }

          @Override
          public void addClause(int... literals) {
            builder.hard(literals);
          }
        };
    Narrowing narrowing =
        style == Style.EXACT ? new Narrowing() : new Narrowing(network.graph(), network.hard());
    encoder = new ClauseEncoder(network, style, narrowing, sink, budget, maxLiterals);
    network.hard().forEach(encoder::require);
    encoder.finish();
    for (int item = 0; item < network.items().size(); item++) {
      builder.weight(item + 1, BigDecimal.ONE);
      for (int[] clause : encoder.clauses(network.items().get(item))) {
        builder.group(item + 1, clause);
      }
    }
    observed = style == Style.EXACT ? encoder.clauses(network.observed()) : List.of();
    wide = style == Style.EXACT ? encoder.wideVariables() : List.of();
    formula = builder.build();
  }

  /** Returns the strong encoding or, if that is too large, the compact one. */
  public static Encoding whole(Network network, Budget budget) {
    try {
      return new Encoding(network, Style.STRONG, budget, Threshold.MODEL_STRONG_LITERALS.get());
    } catch (TooLarge tooLarge) {
      return new Encoding(network, Style.COMPACT, budget, Long.MAX_VALUE);
    }
  }

  /** Returns the values of the model's nodes, by id. */
  public long[] decode(Model model) {
    return encoder.decode(model);
  }
}
