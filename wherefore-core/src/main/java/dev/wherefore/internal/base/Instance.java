package dev.wherefore.internal.base;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as solvers see it: items count from 0, weights are integers, clauses have no repeated
 * literal and none always holds, and the variables are numbered densely enough to index arrays.
 */
public final class Instance {
  private final int variables;
  private final int @Nullable [] usedVariables;
  private final List<int[]> hard;
  private final List<List<int[]>> items;
  private final Weights weights;

  /**
   * Prepares a formula.
   *
   * @param further clauses that the caller will pass through {@link #translate}
   */
  public Instance(Formula formula, List<int[]> further) {
    this(formula, further, Weights.of(formula));
  }

  public Instance(Formula formula, List<int[]> further, Weights weights) {
    this(formula, List.of(), further, weights);
  }

  /** Takes some literals as hard too. */
  public Instance(Formula formula, List<Integer> given, List<int[]> further, Weights weights) {
    this.weights = weights;
    items = new ArrayList<>();
    List<int[]> hardClauses = formula.hardClauses();
    for (int literal : given) {
      hardClauses.add(new int[] {literal});
    }
    List<int[]> all = new ArrayList<>(hardClauses);
    all.addAll(further);

    for (Item item : formula.items()) {
      List<int[]> clauses = item.clauses();
      items.add(clauses);
      all.addAll(clauses);
    }
    int highest = 0;
    long literals = 0;
    for (int[] clause : all) {
      literals += clause.length;
      for (int literal : clause) {
        highest = Math.max(highest, Math.abs(literal));
      }
    }
    usedVariables = highest > literals ? variablesOf(all) : null;
    variables = usedVariables == null ? highest : usedVariables.length;

    hard = translate(hardClauses);
    items.replaceAll(this::translate);
  }

  /** Takes clauses that are normal and densely numbered already. */
  public Instance(int variables, List<int[]> hard, List<List<int[]>> items, Weights weights) {
    this.variables = variables;
    this.hard = hard;
    this.items = items;
    this.weights = weights;
    usedVariables = null;
  }

  private static int[] variablesOf(List<int[]> clauses) {
    IntList all = new IntList();
    for (int[] clause : clauses) {
      all.addAll(clause);
    }
    return IntArrays.distinct(IntArrays.map(all.toArray(), Math::abs));
  }

  /** Renumbers and normalises clauses of the formula's variables. */
  public List<int[]> translate(List<int[]> clauses) {
    List<int[]> result = new ArrayList<>(clauses.size());
    for (int[] clause : clauses) {
      int[] dense = usedVariables == null ? clause : IntArrays.map(clause, this::denseLiteral);
      int[] normal = Clauses.normalized(dense);
      if (normal != null) {
        result.add(normal);
      }
    }
    return result;
  }

  /** Returns 0 for a variable that no clause uses. */
  public int denseLiteral(int literal) {
    if (usedVariables == null) {
      return Math.abs(literal) <= variables ? literal : 0;
    }
    int place = Arrays.binarySearch(usedVariables, Math.abs(literal));
    return place < 0 ? 0 : Integer.signum(literal) * (place + 1);
  }

  /** Returns a model in the formula's own numbering, with unused variables false. */
  public Model original(Model model) {
    return literal -> {
      int dense = denseLiteral(literal);
      return dense == 0 ? literal < 0 : model.isTrue(dense);
    };
  }

  public Instance withWeights(Weights others) {
    return new Instance(variables, hard, items, others);
  }

  /** Returns the same items beside more hard clauses, which may use so many new variables. */
  public Instance requiring(List<int[]> clauses, int newVariables) {
    List<int[]> more = new ArrayList<>(hard);
    more.addAll(clauses);
    return new Instance(variables + newVariables, more, items, weights);
  }

  /** Returns the same hard clauses with only some items, which are renumbered from 0. */
  public Instance select(int[] kept) {
    List<List<int[]>> clauses = Arrays.stream(kept).mapToObj(items::get).toList();
    return new Instance(variables, hard, clauses, weights.select(kept));
  }

  /** Returns the same hard clauses and items, of which only some keep their clauses. */
  public Instance emptyBut(int[] kept) {
    List<List<int[]>> clauses = new ArrayList<>(Collections.nCopies(items.size(), List.of()));
    Arrays.stream(kept).forEach(item -> clauses.set(item, items.get(item)));
    return new Instance(variables, hard, clauses, weights);
  }

  /** Returns the clauses with some items made hard. The others are renumbered from 0. */
  public Instance harden(int[] fixed) {
    List<int[]> more = new ArrayList<>(hard);
    Arrays.stream(fixed).forEach(item -> more.addAll(items.get(item)));
    return new Instance(variables, more, items, weights)
        .select(IntArrays.complement(fixed, items.size()));
  }

  public int variables() {
    return variables;
  }

  public List<int[]> hard() {
    return hard;
  }

  public int itemCount() {
    return items.size();
  }

  public List<int[]> item(int item) {
    return items.get(item);
  }

  public Weights weights() {
    return weights;
  }

  public boolean isHorn() {
    for (List<int[]> item : items) {
      if (!Clauses.areHorn(item)) {
        return false;
      }
    }
    return Clauses.areHorn(hard);
  }

  /** Adds the hard clauses and the items to a solver, and returns each item's selector. */
  public int[] load(ClauseSink sink) {
    sink.addClauses(hard);
    int[] selectors = new int[items.size()];
    for (int item = 0; item < selectors.length; item++) {
      selectors[item] = sink.selector(items.get(item));
    }
    return selectors;
  }

  /** Returns those of the given items that a model violates. */
  public int[] violated(int[] candidates, Model model) {
    return IntArrays.filter(candidates, item -> !model.satisfiesAll(items.get(item)));
  }
}
