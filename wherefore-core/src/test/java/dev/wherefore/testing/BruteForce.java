package dev.wherefore.testing;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The definitions, by trying every assignment and every subset. A subset is a bit mask of items.
 */
public final class BruteForce {
  private final Formula formula;

  public BruteForce(Formula formula) {
    this.formula = formula;
  }

  /** Returns the assignments, as bit masks, that satisfy the clauses. */
  public static int[] models(int variables, List<int[]> clauses) {
    return IntStream.range(0, 1 << variables).filter(bits -> satisfies(bits, clauses)).toArray();
  }

  public static boolean satisfies(int bits, List<int[]> clauses) {
    Model model = literal -> ((bits >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0);
    return model.satisfiesAll(clauses);
  }

  /** For each subset: whether it and the hard clauses have a model of the given kind. */
  public boolean[] satisfiable(IntPredicate kind) {
    List<Item> items = formula.items();
    boolean[] satisfiable = new boolean[1 << items.size()];
    for (int bits : models(formula.variables(), formula.hardClauses())) {
      int held = 0;
      for (int i = 0; i < items.size(); i++) {
        held |= satisfies(bits, items.get(i).clauses()) ? 1 << i : 0;
      }
      satisfiable[held] |= kind.test(bits);
    }
    for (int set = satisfiable.length - 1; set > 0; set--) {
      for (int i = 0; i < items.size(); i++) {
        satisfiable[set & ~(1 << i)] |= satisfiable[set];
      }
    }
    return satisfiable;
  }

  /** Returns the subsets that have a property and lose it with any one member. */
  public Set<Integer> minimal(IntPredicate property) {
    int items = formula.items().size();
    Set<Integer> minimal = new TreeSet<>();
    for (int set : IntArrays.range(1 << items)) {
      IntPredicate spare = i -> (set >> i & 1) == 1 && property.test(set ^ (1 << i));
      if (property.test(set) && IntStream.range(0, items).noneMatch(spare)) {
        minimal.add(set);
      }
    }
    return minimal;
  }

  public Set<Integer> explanations(List<int[]> manifestations) {
    boolean[] consistent = satisfiable(bits -> true);
    boolean[] refuted = satisfiable(bits -> !satisfies(bits, manifestations));
    return minimal(set -> consistent[set] && !refuted[set]);
  }

  public Set<Integer> repairs() {
    boolean[] consistent = satisfiable(bits -> true);
    return minimal(set -> consistent[consistent.length - 1 - set]);
  }

  public Optional<BigDecimal> leastCost(Set<Integer> sets) {
    return sets.stream().map(this::cost).min(Comparator.naturalOrder());
  }

  /** Returns the cost in a form that equals compares by value. */
  public BigDecimal cost(int set) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int i = 0; i < formula.items().size(); i++) {
      cost = (set >> i & 1) == 1 ? cost.add(formula.items().get(i).weight()) : cost;
    }
    return cost.stripTrailingZeros();
  }

  public static int mask(List<Item> items) {
    return items.stream().mapToInt(item -> 1 << (item.number() - 1)).sum();
  }
}
