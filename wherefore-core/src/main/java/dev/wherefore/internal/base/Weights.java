package dev.wherefore.internal.base;

import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Exact weights of items, as whole multiples of one decimal unit. */
public final class Weights {
  private final BigInteger[] units;
  private final double[] approximate;
  private final int scale;

  public Weights(List<BigDecimal> weights) {
    int digits = 0;
    for (BigDecimal weight : weights) {
      if (weight.scale() > digits) {
        digits = Math.max(digits, weight.stripTrailingZeros().scale());
      }
    }
    scale = digits;
    units = new BigInteger[weights.size()];
    approximate = new double[units.length];
    for (int item = 0; item < units.length; item++) {
      units[item] = weights.get(item).movePointRight(scale).toBigIntegerExact();
      approximate[item] = units[item].doubleValue();
    }
  }

  public static Weights of(Formula formula) {
    List<BigDecimal> weights = new ArrayList<>(formula.items().size());
    for (Item item : formula.items()) {
      weights.add(item.weight());
    }
    return new Weights(weights);
  }

  private Weights(Weights all, int[] items) {
    scale = all.scale;
    units = new BigInteger[items.length];
    approximate = new double[items.length];
    for (int i = 0; i < items.length; i++) {
      units[i] = all.units[items[i]];
      approximate[i] = all.approximate[items[i]];
    }
  }

  /** Returns the weights of some items, renumbered from 0, in the same unit. */
  public Weights select(int[] items) {
    return new Weights(this, items);
  }

  public int size() {
    return units.length;
  }

  public BigInteger of(int item) {
    return units[item];
  }

  /** Returns a rounded weight: for heuristics, never for a proof. */
  public double approximate(int item) {
    return approximate[item];
  }

  public BigInteger sum(int[] items) {
    BigInteger sum = BigInteger.ZERO;
    for (int item : items) {
      sum = sum.add(units[item]);
    }
    return sum;
  }

  public BigInteger total() {
    return sum(IntArrays.range(units.length));
  }

  /** Returns the items by rising weight; equal ones keep their order. */
  public int[] cheapestFirst(int[] items) {
    return IntArrays.sorted(items, (a, b) -> units[a].compareTo(units[b]));
  }

  /** Turns a number of units back into a cost as the user wrote it. */
  public BigDecimal decimal(BigInteger cost) {
    BigDecimal value = new BigDecimal(cost, scale);
    return scale == 0 ? value : Decimals.plain(value);
  }
}
