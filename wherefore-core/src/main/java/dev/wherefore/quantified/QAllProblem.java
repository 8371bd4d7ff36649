package dev.wherefore.quantified;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.qbf.Costs;
import dev.wherefore.internal.qbf.TwoLevel;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The question ∀Q (∃X R ⇒ ∃Y S): does S allow every assignment to the shared variables Q that R
 * allows? Immutable. A variable that is not shared is a different one in R and in S.
 */
public final class QAllProblem {
  /** Up to this length a clause is sorted in place, by insertion. */
  private static final int SHORT_CLAUSE = 8;

  final TwoLevel dense;
  private final Formula r;
  private final Formula s;
  private final int[] used;

  /** Saves the search in {@code used}. It is empty if the numbers are too far apart. */
  private final int[] denseByVariable;

  private final Map<Integer, BigDecimal> costs;

  private QAllProblem(Builder builder) {
    r = builder.r.build();
    s = builder.s.build();
    costs = new TreeMap<>(builder.costs);
    List<int[]> ofR = r.hardClauses();
    List<int[]> ofS = s.hardClauses();
    IntList all = IntList.of(builder.shared.toArray());
    ofR.forEach(all::addAll);
    ofS.forEach(all::addAll);
    r.variableNames().keySet().forEach(all::add);
    int highest = Math.max(r.variables(), s.variables());
    if (highest <= all.size()) {
      int[] table = new int[highest + 1];
      for (int i = 0; i < all.size(); i++) {
        table[Math.abs(all.get(i))] = 1;
      }
      used = IntArrays.filter(IntArrays.range(table.length), variable -> table[variable] != 0);
      for (int place = 0; place < used.length; place++) {
        table[used[place]] = place + 1;
      }
      denseByVariable = table;
    } else {
      used = IntArrays.distinct(IntArrays.map(all.toArray(), Math::abs));
      denseByVariable = new int[0];
    }
    dense =
        new TwoLevel(
            used.length,
            IntArrays.distinct(toDense(builder.shared.toArray())),
            toDense(ofR),
            toDense(ofS));
  }

  /** Starts a problem with no clauses. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns R, with the names of all variables. */
  public Formula r() {
    return r;
  }

  /** Returns S, as hard clauses. */
  public Formula s() {
    return s;
  }

  /** Returns the shared variables in rising order. */
  public List<Integer> shared() {
    return toOriginal(dense.shared);
  }

  /** Takes clauses that it may change. */
  private List<int[]> toDense(List<int[]> clauses) {
    List<int[]> kept = new ArrayList<>(clauses.size());
    for (int[] clause : clauses) {
      boolean plain = clause.length <= SHORT_CLAUSE;
      for (int i = 0; i < clause.length; i++) {
        int literal = toDense(clause[i]);
        int place = i;
        for (int k = 0; plain && k < i; k++) {
          plain = Math.abs(clause[k]) != Math.abs(literal);
        }
        for (; plain && place > 0 && clause[place - 1] > literal; place--) {
          clause[place] = clause[place - 1];
        }
        clause[place] = literal;
      }
      int[] normalized = plain ? clause : Clauses.normalized(clause);
      if (normalized != null) {
        kept.add(normalized);
      }
    }
    return kept;
  }

  int[] toDense(int[] literals) {
    return IntArrays.map(literals, this::toDense);
  }

  private int toDense(int literal) {
    int variable = Math.abs(literal);
    int own =
        variable > 0 && variable < denseByVariable.length
            ? denseByVariable[variable]
            : Arrays.binarySearch(used, variable) + 1;
    if (own <= 0) {
      throw new IllegalArgumentException("the problem does not use variable " + variable);
    }
    return literal > 0 ? own : -own;
  }

  List<Integer> toOriginal(int[] literals) {
    return Arrays.stream(literals)
        .mapToObj(literal -> Integer.signum(literal) * used[Math.abs(literal) - 1])
        .toList();
  }

  /** Returns the costs of R's variables, or of those that S has alone. */
  Costs costs(boolean ofR) {
    BitSet counted = new BitSet();
    (ofR ? r : s)
        .hardClauses()
        .forEach(
            clause ->
                Arrays.stream(toDense(clause)).forEach(literal -> counted.set(Math.abs(literal))));
    Arrays.stream(dense.shared).forEach(variable -> counted.set(variable, ofR));
    Map<Integer, BigDecimal> own = new TreeMap<>();
    counted.stream()
        .filter(variable -> costs.containsKey(used[variable - 1]))
        .forEach(variable -> own.put(variable, costs.get(used[variable - 1])));
    return new Costs(own);
  }

  /** Collects a problem. A wrong argument is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Formula.Builder r = Formula.builder();
    private final Formula.Builder s = Formula.builder();
    private final IntList shared = new IntList();
    private final Map<Integer, BigDecimal> costs = new HashMap<>();

    private Builder() {}

    /** Makes these variables mean the same in R and in S. */
    public Builder shared(int... variables) {
      for (int variable : variables) {
        shared.add(declared(variable));
      }
      return this;
    }

    /** Adds a clause to R. */
    public Builder r(int... clause) {
      r.hard(clause);
      return this;
    }

    /** Adds a clause to S. */
    public Builder s(int... clause) {
      s.hard(clause);
      return this;
    }

    /** Sets the cost of making a variable true. It may be negative. */
    public Builder cost(int variable, BigDecimal cost) {
      Decimals.checked(cost.abs());
      costs.put(declared(variable), cost);
      return this;
    }

    /** Names a variable. */
    public Builder name(int variable, String name) {
      r.name(variable, name);
      s.name(variable, name);
      return this;
    }

    private int declared(int variable) {
      if (variable < 1) {
        throw new IllegalArgumentException("variables count from 1, found " + variable);
      }
      r.variables(variable);
      return variable;
    }

    /** Returns the problem as it stands. */
    public QAllProblem build() {
      return new QAllProblem(this);
    }
  }
}
