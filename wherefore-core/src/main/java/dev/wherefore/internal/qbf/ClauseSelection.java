package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Clause selection, with S split as Remshagen and Truemper do: each clause into its shared part and
 * the rest. A model of S relies on some of the parts, and serves every assignment that satisfies
 * those.
 */
public final class ClauseSelection {
  private final TwoLevel formula;
  private final List<int[]> parts = new ArrayList<>();

  /** By part: the rests of the clauses that have it. */
  private final List<List<int[]>> rests = new ArrayList<>();

  /** The paper's S2|I. */
  public final SatOracle inner;

  private final int[] reliances;

  /** Makes the oracle hold S itself; 0 until that is needed. */
  private int linked;

  public ClauseSelection(TwoLevel formula, Context context) {
    this.formula = formula;
    inner = context.newOracle(formula.variables);
    Map<List<Integer>, List<int[]>> byPart = new LinkedHashMap<>();
    for (int[] clause : formula.s) {
      int[] part = IntArrays.filter(clause, formula::isShared);
      int[] rest = IntArrays.filter(clause, literal -> !formula.isShared(literal));
      if (part.length == 0) {
        inner.addClause(rest);
      } else {
        byPart
            .computeIfAbsent(
                Arrays.stream(part).boxed().toList(),
                unused -> {
                  parts.add(part);
                  return new ArrayList<>();
                })
            .add(rest);
      }
    }
    rests.addAll(byPart.values());
    reliances = IntArrays.map(new int[parts.size()], unused -> inner.newVariable());
    for (int part = 0; part < reliances.length; part++) {
      inner.addGuarded(-reliances[part], rests.get(part));
    }
  }

  /** Adds the paper's T and its converse. Returns for each part the literal that says it holds. */
  public int[] addIndicators(ClauseSink outer) {
    return parts.stream().mapToInt(part -> -fails(outer, part)).toArray();
  }

  private static int fails(ClauseSink outer, int[] part) {
    int none =
        outer.selector(Arrays.stream(part).mapToObj(literal -> new int[] {-literal}).toList());
    if (part.length > 1) {
      outer.addClause(IntArrays.concat(part, none));
    }
    return none;
  }

  /** Returns a minimal set of parts that S needs of an assignment, or null if it has no model. */
  public int @Nullable [] needs(Model candidate, int[] fixed) {
    if (IntArrays.any(fixed, literal -> formula.isShared(literal) && !candidate.isTrue(literal))) {
      return null;
    }
    int[] failed =
        IntArrays.filter(
            IntArrays.range(reliances.length), part -> !candidate.satisfies(parts.get(part)));
    int[] assumed = IntArrays.concat(fixed, IntArrays.map(failed, part -> -reliances[part]));
    return MinimalModels.find(inner, assumed, reliances) ? needsOf(inner) : null;
  }

  /** Tells whether S is seen to have no model under any assignment. */
  public boolean isHopeless(int[] fixed, int maxConflicts) {
    if (linked == 0) {
      linked = inner.newVariable();
      for (int part = 0; part < reliances.length; part++) {
        inner.addClause(IntArrays.concat(parts.get(part), -reliances[part], -linked));
      }
    }
    return inner.solve(IntArrays.concat(fixed, linked), maxConflicts)
        == SatOracle.Answer.UNSATISFIABLE;
  }

  /** Returns the parts that a model of S relies on. */
  public int[] needsOf(Model model) {
    return IntArrays.filter(
        IntArrays.range(reliances.length), part -> !model.satisfiesAll(rests.get(part)));
  }

  /** Returns the clause against all assignments that give S what it needs. */
  public int[] block(int[] needed, int[] indicators, int[] fixed) {
    return IntArrays.negated(
        IntArrays.concat(
            IntArrays.select(indicators, needed), IntArrays.filter(fixed, formula::isShared)));
  }

  /** Returns a refiner for a solver that has the indicators, with some literals fixed in S. */
  public Refiner refiner(ClauseSink outer, int[] indicators, int[] fixed) {
    return candidate -> {
      int[] needed = needs(candidate, fixed);
      if (needed != null) {
        outer.addClause(block(needed, indicators, fixed));
      }
      return needed != null;
    };
  }
}
