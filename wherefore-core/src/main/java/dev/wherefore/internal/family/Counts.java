package dev.wherefore.internal.family;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts the sets of a diagram, in time that depends on its nodes alone. */
final class Counts {
  private static final int NODES_PER_CHECK = 1024;

  private Counts() {}

  /** A node's counts by size, from its least size on. */
  private static final class Polynomial {
    final int least;
    final BigInteger[] counts;

    Polynomial(int least, BigInteger... counts) {
      this.least = least;
      this.counts = counts;
    }

    /** Returns {@code this * other + addend}. */
    Polynomial timesPlus(Polynomial other, @Nullable Polynomial addend) {
      int from = least + other.least;
      int to = from + counts.length + other.counts.length - 1;
      int first = addend == null ? from : Math.min(from, addend.least);
      BigInteger[] sum =
          zeros((addend == null ? to : Math.max(to, addend.least + addend.counts.length)) - first);
      if (addend != null) {
        System.arraycopy(addend.counts, 0, sum, addend.least - first, addend.counts.length);
      }
      for (int i = 0; i < counts.length; i++) {
        for (int j = 0; j < other.counts.length; j++) {
          int at = from - first + i + j;
          sum[at] = sum[at].add(times(counts[i], other.counts[j]));
        }
      }
      return new Polynomial(first, sum);
    }
  }

  private static BigInteger times(BigInteger mostlyOne, BigInteger other) {
    return mostlyOne.equals(BigInteger.ONE) ? other : mostlyOne.multiply(other);
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  static BigInteger[] bySize(SetDiagram sets, Budget budget) {
    int[] lastUse = new int[sets.labels.length];
    for (int node = 2; node < lastUse.length; node++) {
      lastUse[sets.lows[node]] = node;
      lastUse[sets.highs[node]] = node;
    }
    Polynomial item = new Polynomial(1, BigInteger.ONE);
    @Nullable Polynomial[] of = new Polynomial[lastUse.length];
    of[Zdd.UNIT] = new Polynomial(0, BigInteger.ONE);
    lastUse[Zdd.UNIT] = 0;
    for (int label : sets.labels) {
      lastUse[label < 0 ? ~label : Zdd.NONE] = 0;
    }
    for (int node = 2; node < of.length; node++) {
      check(node, budget);
      Polynomial own = sets.labels[node] >= 0 ? item : requireNonNull(of[~sets.labels[node]]);
      of[node] = own.timesPlus(requireNonNull(of[sets.highs[node]]), of[sets.lows[node]]);
      for (int child : new int[] {sets.lows[node], sets.highs[node]}) {
        of[child] = lastUse[child] == node ? null : of[child];
      }
    }
    Polynomial whole = of[sets.root];
    if (whole == null) {
      return zeros(0);
    }
    BigInteger[] all = zeros(whole.least + whole.counts.length);
    System.arraycopy(whole.counts, 0, all, whole.least, whole.counts.length);
    return all;
  }

  /** The sets through a node are its own, times the ways to complete one of them. */
  static BigInteger[] byItem(SetDiagram sets, int items, Budget budget) {
    BigInteger[] inside = zeros(sets.labels.length);
    inside[Zdd.UNIT] = BigInteger.ONE;
    for (int node = 2; node < inside.length; node++) {
      check(node, budget);
      int label = sets.labels[node];
      inside[node] =
          times(inside[label >= 0 ? Zdd.UNIT : ~label], inside[sets.highs[node]])
              .add(inside[sets.lows[node]]);
    }
    BigInteger[] shares = zeros(items);
    BigInteger[] outside = zeros(inside.length);
    outside[sets.root] = BigInteger.ONE;
    for (int node = inside.length - 1; node >= 2; node--) {
      check(node, budget);
      int label = sets.labels[node];
      int high = sets.highs[node];
      BigInteger ways = outside[node];
      outside[sets.lows[node]] = outside[sets.lows[node]].add(ways);
      outside[high] = outside[high].add(times(inside[label >= 0 ? Zdd.UNIT : ~label], ways));
      BigInteger[] target = label >= 0 ? shares : outside;
      int at = label >= 0 ? label : ~label;
      target[at] = target[at].add(ways.multiply(inside[high]));
    }
    return shares;
  }

  private static void check(int node, Budget budget) {
    if (node % NODES_PER_CHECK == 0) {
      Stopped.check(budget);
    }
  }
}
