package dev.wherefore.abduction;

import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Hypotheses that are consistent with the theory and, with it, entail the manifestations. None of
 * them can be left out. It is empty if the theory alone entails them.
 */
public final class Explanation {
  private final List<Item> all;
  private final List<Item> hypotheses;
  private final BigDecimal cost;

  Explanation(List<Item> all, int[] places, BigDecimal cost) {
    this.all = all;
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

  /**
   * Returns the product of the hypotheses' probabilities, to 16 digits, if each has one. That of
   * the empty explanation is 1, if the problem's hypotheses have any.
   */
  public Optional<BigDecimal> probability() {
    BigDecimal product = BigDecimal.ONE;
    for (Item hypothesis : hypotheses) {
      if (hypothesis.probability().isEmpty()) {
        return Optional.empty();
      }
      product = product.multiply(hypothesis.probability().get(), MathContext.DECIMAL128);
    }
    return hypotheses.isEmpty() && all.stream().allMatch(item -> item.probability().isEmpty())
        ? Optional.empty()
        : Optional.of(product.round(MathContext.DECIMAL64).stripTrailingZeros());
  }

  @Override
  public String toString() {
    return names() + " at cost " + cost.toPlainString();
  }
}
