package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.logic.Budget;
import java.util.SplittableRandom;

/** ProbSAT (Balint and Schöning, 2012), which leaves its best assignment as the saved phases. */
final class LocalSearch {
  private static final int MAX_BREAKS = 63;

  private final byte[] bestSigns;
  private final byte[] signs;
  private final boolean[] assumed;
  private final SplittableRandom random;
  private final IntList literals = new IntList();
  private final IntList starts = IntList.of(0);
  private final IntLists occurrences;
  private final int[] trueCounts;

  /** By clause: the exclusive or of its true variables, which is the variable if there is one. */
  private final int[] supports;

  /** By variable: how many clauses it alone makes true. */
  private final int[] breaks;

  private final IntList violated = new IntList();
  private final int[] places;
  private final double[] weights = new double[MAX_BREAKS + 1];
  private long work;

  LocalSearch(Propagator state, int[] assumptions, int seed) {
    bestSigns = state.savedSigns;
    assumed = new boolean[state.values.length];
    for (int assumption : assumptions) {
      assumed[Clauses.index(assumption)] = true;
    }
    signs = bestSigns.clone();
    random = new SplittableRandom(seed);
    occurrences = new IntLists(state.values.length);
    state.forEachGiven(this::add);
    int count = starts.size() - 1;
    trueCounts = new int[count];
    supports = new int[count];
    places = new int[count];
    breaks = new int[signs.length];
    for (int clause = 0; clause < count; clause++) {
      evaluate(clause);
    }
    // The best base grows with the clauses' size: about 2.5 for three literals, 3.7 for five.
    double base = Math.min(7, Math.max(2, 0.7 + 0.6 * literals.size() / Math.max(1, count)));
    for (int i = 0; i <= MAX_BREAKS; i++) {
      weights[i] = Math.pow(base, -i);
    }
  }

  private void add(IntList clause) {
    int start = literals.size();
    for (int i = 0; i < clause.size(); i++) {
      if (assumed[clause.get(i)]) {
        literals.truncate(start);
        return;
      }
      if (!assumed[clause.get(i) ^ 1]) {
        literals.add(clause.get(i));
      }
    }
    for (int k = start; k < literals.size(); k++) {
      occurrences.add(literals.get(k), starts.size() - 1);
    }
    if (literals.size() > start) {
      starts.add(literals.size());
    }
  }

  private void evaluate(int clause) {
    for (int k = starts.get(clause); k < starts.get(clause + 1); k++) {
      int literal = literals.get(k);
      if (signs[literal >> 1] == (literal & 1)) {
        trueCounts[clause]++;
        supports[clause] ^= literal >> 1;
      }
    }
    if (trueCounts[clause] == 0) {
      violate(clause);
    } else if (trueCounts[clause] == 1) {
      breaks[supports[clause]]++;
    }
  }

  private void violate(int clause) {
    places[clause] = violated.size();
    violated.add(clause);
  }

  void improvePhases(long effort, Budget budget) {
    IntList sinceBest = new IntList();
    boolean[] listed = new boolean[signs.length];
    int fewest = violated.size();
    for (long flips = 0; work < effort && fewest > 0; flips++) {
      if (flips % 1024 == 0 && budget.isSpent()) {
        return;
      }
      int literal = pick(violated.get(random.nextInt(violated.size())));
      makeTrue(literal);
      if (!listed[literal >> 1]) {
        listed[literal >> 1] = true;
        sinceBest.add(literal >> 1);
      }
      if (violated.size() < fewest) {
        fewest = violated.size();
        while (!sinceBest.isEmpty()) {
          int variable = sinceBest.pop();
          listed[variable] = false;
          bestSigns[variable] = signs[variable];
        }
      }
    }
  }

  private double weight(int place) {
    return weights[Math.min(MAX_BREAKS, breaks[literals.get(place) >> 1])];
  }

  private int pick(int clause) {
    int first = starts.get(clause);
    int last = starts.get(clause + 1) - 1;
    double sum = 0;
    for (int k = first; k <= last; k++) {
      sum += weight(k);
    }
    work += 1 + (last - first) / 4;
    double point = sum * random.nextDouble();
    for (int k = first; k < last; k++) {
      point -= weight(k);
      if (point < 0) {
        return literals.get(k);
      }
    }
    return literals.get(last);
  }

  private void makeTrue(int literal) {
    int variable = literal >> 1;
    signs[variable] = (byte) (literal & 1);
    int[] gaining = occurrences.row(literal);
    for (int i = 1; i < gaining[0]; i++) {
      int clause = gaining[i];
      int before = trueCounts[clause]++;
      if (before == 0) {
        places[violated.last()] = places[clause];
        violated.swapRemove(places[clause]);
        breaks[variable]++;
      } else if (before == 1) {
        breaks[supports[clause]]--;
      }
      supports[clause] ^= variable;
    }
    int[] losing = occurrences.row(literal ^ 1);
    for (int i = 1; i < losing[0]; i++) {
      int clause = losing[i];
      int after = --trueCounts[clause];
      supports[clause] ^= variable;
      if (after == 0) {
        violate(clause);
        breaks[variable]--;
      } else if (after == 1) {
        breaks[supports[clause]]++;
      }
    }
    work += (gaining[0] + losing[0]) / 3;
  }
}
