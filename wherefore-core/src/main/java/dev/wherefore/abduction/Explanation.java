package dev.wherefore.abduction;

import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Hypotheses that are consistent with the theory and, with it, entail the manifestations. None of
 * them can be left out. It is empty if the theory alone entails them.
 */
public final class Explanation {
  private final List<Item> hypotheses;
  private final BigDecimal cost;

  Explanation(List<Item> all, int[] places, BigDecimal cost) {
    Item[] chosen = new Item[places.length];
    Arrays.setAll(chosen, i -> all.get(places[i]));
    hypotheses = List.of(chosen);
    this.cost = cost;
  }

  /** Returns the hypotheses by rising number. */
  public List<Item> hypotheses() {
    return hypotheses;
  }

  /** Returns the names of the hypotheses, in their order. */
  public List<String> names() {
    return hypotheses.stream().map(Item::name).toList();
  }

  /** Returns the sum of the weights of the hypotheses. */
  public BigDecimal cost() {
    return cost;
  }

  @Override
  public String toString() {
    return names() + " at cost " + cost.toPlainString();
  }
}
