package dev.wherefore.internal.reduce;

import dev.wherefore.encoding.Cardinality;
import dev.wherefore.encoding.PseudoBoolean;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.Mip;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a reduction writes: Horn clauses, linear constraints that have Horn encodings, and a weight
 * for making each of the first variables true.
 */
public final class Program {

  final List<BigDecimal> weights;
  final List<int[]> clauses = new ArrayList<>();

  /** For a question of yes or no: sets of which at most one variable is true, and one must be. */
  final List<int[]> choices = new ArrayList<>();

  private final List<int[]> exclusive = new ArrayList<>();

  /** The sizes of the first variables and then their capacity, if there is one. */
  private List<BigDecimal> sizes = List.of();

  private boolean allPairwise;
  private int variables;
  private long literals;

  Program(List<BigDecimal> weights) {
    this.weights = weights;
    variables = weights.size();
    spend(variables);
  }

  int variables() {
    return variables;
  }

  int newVariable() {
    return ++variables;
  }

  private void spend(long more) {
    literals += more;
    TooLarge.check(literals);
  }

  void clause(int... clause) {
    spend(clause.length);
    int[] normal = Clauses.normalized(clause);
    if (normal != null) {
      clauses.add(normal);
    }
  }

  void forbid(int... together) {
    clause(IntArrays.negated(together));
  }

  void atMostOne(int[] rivals) {
    spend(
        (long) rivals.length
            * (rivals.length <= Threshold.PROGRAM_PAIRWISE.get() ? rivals.length : 6));
    exclusive.add(rivals);
  }

  /** Pairs open the way to branch and bound, which pays while they are few. */
  void preferPairs() {
    allPairwise =
        exclusive.stream().mapToLong(rivals -> (long) rivals.length * rivals.length).sum()
            <= Threshold.PROGRAM_PAIRED_LITERALS.get();
  }

  void choice(int[] options) {
    atMostOne(options);
    choices.add(options);
  }

  void capacity(List<BigDecimal> ofVariables, BigDecimal capacity) {
    sizes = Stream.concat(ofVariables.stream(), Stream.of(capacity)).toList();
  }

  boolean hasCapacity() {
    return !sizes.isEmpty();
  }

  public Formula toFormula() {
    Formula.Builder formula = Formula.builder().variables(variables);
    clauses.forEach(formula::hard);
    for (int[] rivals : exclusive) {
      (allPairwise || rivals.length <= Threshold.PROGRAM_PAIRWISE.get()
              ? Cardinality.PAIRWISE
              : Cardinality.SEQUENTIAL_COUNTER)
          .atMost(formula, 1, rivals);
    }
    if (hasCapacity()) {
      int count = sizes.size() - 1;
      PseudoBoolean.atMost(formula, sizes.get(count), sizes.subList(0, count), first(count));
    }
    for (int variable : first(weights.size())) {
      formula.soft(weights.get(variable - 1), variable);
    }
    return formula.build();
  }

  /** Returns a MIP with the constraints as they are, or null if there is no exact one. */
  @Nullable Minimizer toMip(Context context, Weights costs) {
    Weights units = new Weights(sizes);
    Mip mip =
        units.total().bitLength() > MipProvider.MAX_COST_BITS
            ? null
            : MipProvider.find(context, variables, costs);
    if (mip != null) {
      mip.addClauses(clauses);
      exclusive.forEach(
          rivals ->
              mip.addAtMost(1, Arrays.stream(rivals).mapToLong(unused -> 1).toArray(), rivals));
      if (hasCapacity()) {
        int count = sizes.size() - 1;
        long[] whole = IntStream.range(0, count).mapToLong(i -> units.of(i).longValue()).toArray();
        mip.addAtMost(units.of(count).longValue(), whole, first(count));
      }
      for (int variable : first(costs.size())) {
        mip.addCost(-variable, costs.of(variable - 1));
      }
    }
    return mip;
  }

  /** Returns 1, ..., count. */
  static int[] first(int count) {
    return IntStream.rangeClosed(1, count).toArray();
  }
}
