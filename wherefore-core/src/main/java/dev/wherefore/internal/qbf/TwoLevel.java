package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A 2QBF as two theories over densely numbered variables. Only the shared ones mean the same in
 * both.
 */
public final class TwoLevel {
  public final int variables;
  public final int[] shared;
  public final List<int[]> r;
  public final List<int[]> s;
  private final boolean[] isShared;

  /** Takes clauses without repeated literals, none of which always holds. */
  public TwoLevel(int variables, int[] shared, List<int[]> r, List<int[]> s) {
    this.variables = variables;
    this.shared = shared;
    this.r = r;
    this.s = s;
    isShared = new boolean[variables + 1];
    for (int variable : shared) {
      isShared[variable] = true;
    }
  }

  /** Returns this formula with more unit clauses. It takes no time for the other clauses. */
  public TwoLevel withUnits(int[] inR, int[] inS) {
    return new TwoLevel(variables, shared, withUnits(r, inR), withUnits(s, inS));
  }

  private static List<int[]> withUnits(List<int[]> clauses, int[] units) {
    return new AbstractList<>() {
      @Override
      public int[] get(int index) {
        return index < units.length ? new int[] {units[index]} : clauses.get(index - units.length);
      }

      @Override
      public int size() {
        return units.length + clauses.size();
      }
    };
  }

  public boolean isShared(int literal) {
    return isShared[Math.abs(literal)];
  }

  /** Returns the shared literals that hold in a model. */
  public int[] assignment(Model model) {
    return IntArrays.map(shared, variable -> model.isTrue(variable) ? variable : -variable);
  }

  public SatOracle oracle(Context context, List<int[]> theory) {
    SatOracle oracle = context.newOracle(variables);
    oracle.addClauses(theory);
    return oracle;
  }

  /**
   * Returns abduction as formula (4) of the Hyper paper. The first variables pick hypotheses. R
   * says that these are consistent with the theory, and S that they are so while a manifestation
   * fails.
   */
  public static TwoLevel ofAbduction(Instance instance, List<int[]> manifestations) {
    int picks = instance.itemCount();
    IntUnaryOperator shifted = literal -> literal + Integer.signum(literal) * picks;
    List<int[]> r = new ArrayList<>();
    instance.hard().forEach(clause -> r.add(IntArrays.map(clause, shifted)));
    for (int item = 0; item < picks; item++) {
      for (int[] clause : instance.item(item)) {
        r.add(IntArrays.concat(IntArrays.map(clause, shifted), -item - 1));
      }
    }
    List<int[]> s = new ArrayList<>(r);
    int before = picks + instance.variables();
    int[] failures = IntStream.rangeClosed(before + 1, before + manifestations.size()).toArray();
    for (int i = 0; i < failures.length; i++) {
      for (int literal : manifestations.get(i)) {
        s.add(new int[] {-failures[i], -shifted.applyAsInt(literal)});
      }
    }
    s.add(failures);
    return new TwoLevel(before + failures.length, IntStream.rangeClosed(1, picks).toArray(), r, s);
  }
}
