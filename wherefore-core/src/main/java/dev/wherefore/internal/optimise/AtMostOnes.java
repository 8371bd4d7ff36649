package dev.wherefore.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.Objective.Term;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Intrinsic at-most-one constraints, as in RC2: finds groups of cost literals of which at most one
 * can be false. A group of k is charged k - 1 times at once, where cores would find that out pair
 * by pair.
 */
final class AtMostOnes {

  private final SatOracle oracle;
  private final Objective objective;
  private final Map<Integer, int[]> rivals = new LinkedHashMap<>();
  private long work;

  private AtMostOnes(SatOracle oracle, Objective objective) {
    this.oracle = oracle;
    this.objective = objective;
  }

  static void rewrite(SatOracle oracle, Objective objective, Context context) {
    AtMostOnes groups = new AtMostOnes(oracle, objective);
    groups.probe(context);
    groups.chargeCliques(context);
  }

  private void probe(Context context) {
    Map<Integer, IntList> edges = new LinkedHashMap<>();
    for (Term term : List.copyOf(objective.heaviestFirst())) {
      context.checkBudget();
      int[] implied = oracle.implied(-term.literal);
      if (IntArrays.any(implied, literal -> literal == term.literal)) {
        objective.addConstant(objective.takeCommonWeight(new int[] {term.literal}));
        oracle.addClause(term.literal);
        continue;
      }
      for (int other : implied) {
        if (objective.find(other) != null) {
          edges.computeIfAbsent(term.literal, unused -> new IntList()).add(other);
          edges.computeIfAbsent(other, unused -> new IntList()).add(term.literal);
        }
      }
      work += implied.length;
      if (work > Threshold.OLL_PROBING_WORK.get()) {
        break;
      }
    }
    edges.forEach((literal, others) -> rivals.put(literal, IntArrays.distinct(others.toArray())));
  }

  private void chargeCliques(Context context) {
    int[] seeds = rivals.keySet().stream().mapToInt(Integer::intValue).toArray();
    work = 0;
    for (int seed : IntArrays.sorted(seeds, this::byPromise)) {
      while (objective.find(seed) != null && work < Threshold.OLL_PROBING_WORK.get()) {
        context.checkBudget();
        int[] clique = cliqueAround(seed);
        if (clique.length < 2) {
          break;
        }
        BigInteger weight = objective.takeCommonWeight(clique);
        objective.addConstant(weight.multiply(BigInteger.valueOf(clique.length - 1L)));
        int all = oracle.newVariable();
        oracle.addClause(IntArrays.concat(IntArrays.negated(clique), all));
        objective.add(all, weight);
        context.statistics().count("at-most-one groups");
      }
    }
  }

  /** Literals with few rivals come first, as they have few other groups to join. */
  private int byPromise(int a, int b) {
    return Integer.compare(rivalsOf(a).length, rivalsOf(b).length);
  }

  private int[] cliqueAround(int seed) {
    int[] open = IntArrays.filter(rivalsOf(seed), other -> objective.find(other) != null);
    int[] first = grow(seed, IntArrays.sorted(open, this::byPromise));
    // A literal often lies in two groups, such as a row and a column. The larger gives the bound.
    int[] taken = IntArrays.sorted(first);
    open = IntArrays.filter(open, other -> !IntArrays.contains(taken, other));
    int[] second =
        open.length < first.length ? first : grow(seed, IntArrays.sorted(open, this::byPromise));
    return second.length > first.length ? second : first;
  }

  private int[] grow(int seed, int[] candidates) {
    int[] open = candidates;
    IntList clique = IntList.of(seed);
    while (open.length > 0) {
      int[] ofNext = rivalsOf(open[0]);
      clique.add(open[0]);
      work += open.length;
      open = IntArrays.filter(open, other -> IntArrays.contains(ofNext, other));
    }
    return clique.toArray();
  }

  private int[] rivalsOf(int literal) {
    return requireNonNull(rivals.get(literal));
  }
}
