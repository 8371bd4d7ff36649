package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The refinement loop of Solve Q-ALL SAT (Remshagen and Truemper), on oracles that serve one case
 * after another. It goes through the assignments that R allows, those that satisfy the least of S
 * first.
 */
public final class QAllRefinementLoop {
  public final ClauseSelection selection;
  public final SatOracle outer;
  private final TwoLevel formula;
  private final int[] indicators;

  /** All feasible subrange vectors by rising size, if they are known: the parts of S that hold. */
  private final @Nullable List<BitSet> vectors;

  public QAllRefinementLoop(TwoLevel formula, Context context, @Nullable List<BitSet> vectors) {
    this.formula = formula;
    this.vectors = vectors;
    selection = new ClauseSelection(formula, context);
    outer = formula.oracle(context, formula.r);
    indicators = selection.addIndicators(outer);
  }

  /** Returns the feasible subrange vectors, or null if they are too many. It uses the loop up. */
  public @Nullable List<BitSet> listVectors(int limit) {
    List<BitSet> found = new ArrayList<>();
    while (outer.isSatisfiable()) {
      if (found.size() == limit) {
        return null;
      }
      BitSet vector = new BitSet();
      IntStream.range(0, indicators.length)
          .forEach(part -> vector.set(part, outer.isTrue(indicators[part])));
      found.add(vector);
      outer.addClause(IntArrays.negated(literals(vector)));
    }
    found.sort(Comparator.comparingInt(BitSet::cardinality));
    return found;
  }

  private int[] literals(BitSet vector) {
    return IntArrays.map(
        IntArrays.range(indicators.length),
        part -> vector.get(part) ? indicators[part] : -indicators[part]);
  }

  /**
   * Returns the first assignment for which {@code needs} gives null, if any. Otherwise that names
   * parts of S, and all assignments that satisfy those are passed over.
   */
  public @Nullable Model until(int[] inR, int[] inS, Function<Model, int @Nullable []> needs) {
    // A vector does not tell the values of shared variables that only S fixes.
    if (vectors != null
        && !IntArrays.any(
            inS,
            literal ->
                formula.isShared(literal) && !IntArrays.any(inR, other -> other == literal))) {
      return alongVectors(vectors, inR, needs);
    }
    int guard = outer.newVariable();
    Model found = null;
    while (found == null && MinimalModels.find(outer, IntArrays.concat(inR, guard), indicators)) {
      Model candidate = outer.snapshot(formula.variables);
      int[] needed = needs.apply(candidate);
      if (needed == null) {
        found = candidate;
      } else {
        outer.addGuarded(guard, List.of(selection.block(needed, indicators, inS)));
      }
    }
    outer.addClause(-guard);
    return found;
  }

  private @Nullable Model alongVectors(
      List<BitSet> all, int[] inR, Function<Model, int @Nullable []> needs) {
    List<int[]> served = new ArrayList<>();
    for (BitSet vector : all) {
      if (served.stream().allMatch(parts -> IntArrays.any(parts, part -> !vector.get(part)))
          && outer.isSatisfiable(IntArrays.concat(inR, literals(vector)))) {
        Model candidate = outer.snapshot(formula.variables);
        int[] needed = needs.apply(candidate);
        if (needed == null) {
          return candidate;
        }
        served.add(needed);
      }
    }
    return null;
  }
}
