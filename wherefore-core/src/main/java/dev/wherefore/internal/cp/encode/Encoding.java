package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Narrowing;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.List;

/** A whole model as a plain formula, for the searches on clauses. */
public final class Encoding {
  public final Formula formula;

  /** The clauses of what is observed, in the exact style alone. */
  public final List<int[]> observed;

  /** In the exact style alone. */
  public final List<WideVariable> wide;

  private final ClauseEncoder encoder;

  public Encoding(Network network, List<Item> items, Style style, Budget budget, long maxLiterals) {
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
    for (Item item : items) {
      builder.weight(item.number(), item.weight());
      for (int[] clause : encoder.clauses(network.items().get(item.number() - 1))) {
        builder.group(item.number(), clause);
      }
    }
    observed = style == Style.EXACT ? encoder.clauses(network.observed()) : List.of();
    wide = style == Style.EXACT ? encoder.wideVariables() : List.of();
    formula = builder.build();
  }

  /** Returns the values of the model's nodes, by id. */
  public long[] decode(Model model) {
    return encoder.decode(model);
  }
}
