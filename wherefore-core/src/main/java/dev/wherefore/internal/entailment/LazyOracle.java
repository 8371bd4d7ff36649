package dev.wherefore.internal.entailment;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which sets of items refute a goal, at a cost that depends on the goal's surroundings and
 * not on the size of the formula.
 *
 * <p>Variables are renamed so that a reference model of all items is all false, and the solver
 * mends that model. Only the items of a <em>region</em> are assumed. An item joins the region when
 * a model violates it, which only an item with a changed variable can do.
 */
public final class LazyOracle implements ClauseSink {
  private final Instance instance;
  private final Model reference;
  private final CdclOracle oracle;
  private final Occurrences occurrences;
  private final int variables;
  private final boolean[] inRegion;
  private final IntList region = new IntList();
  private final IntList assumptions = new IntList();
  private int[] goal = {};
  private int[] premises = {};
  private int barred;

  /** The reference must satisfy the hard clauses and all items. */
  public LazyOracle(Instance instance, Model reference, Context context) {
    this.instance = instance;
    this.reference = reference;
    variables = instance.variables();
    inRegion = new boolean[instance.itemCount()];
    oracle =
        CdclOracle.sparse(variables + instance.itemCount(), context.budget(), context.statistics());
    occurrences = new Occurrences(variables);
    for (int[] clause : instance.hard()) {
      addClause(helperFirst(clause));
    }
    for (int item = 0; item < instance.itemCount(); item++) {
      addGuarded(selector(item), instance.item(item));
      for (int[] clause : instance.item(item)) {
        occurrences.add(IntArrays.map(clause, this::renamed), item);
      }
    }
  }

  /** Mending prefers the first literal, and to change a gate's output disturbs the least. */
  private static int[] helperFirst(int[] clause) {
    int[] ordered = clause.clone();
    for (int i = 1; i < ordered.length; i++) {
      if (Math.abs(ordered[i]) > Math.abs(ordered[0])) {
        int first = ordered[0];
        ordered[0] = ordered[i];
        ordered[i] = first;
      }
    }
    return ordered;
  }

  private int renamed(int literal) {
    int variable = Math.abs(literal);
    return variable <= variables && reference.isTrue(variable) ? -literal : literal;
  }

  private int selector(int item) {
    return item < inRegion.length ? variables + 1 + item : premises[item - inRegion.length];
  }

  @Override
  public int newVariable() {
    return oracle.newVariable();
  }

  /** The clause must hold in the reference model when all new variables are false. */
  @Override
  public void addClause(int... literals) {
    oracle.addClause(IntArrays.map(literals, this::renamed));
  }

  public void setBudget(Budget budget) {
    oracle.setBudget(budget);
  }

  /** Starts on a goal that one item may not help to refute. */
  public void beginWithout(int[] literals, int item) {
    begin(literals);
    barred = item;
  }

  /**
   * Starts on a goal: literals to be refuted together.
   *
   * @param guards new variables that switch on further items, numbered after the instance's
   */
  public void begin(int[] literals, int... guards) {
    while (!region.isEmpty()) {
      int item = region.pop();
      if (item < inRegion.length) {
        inRegion[item] = false;
      }
    }
    goal = IntArrays.map(literals, this::renamed);
    premises = guards;
    barred = -1;
    for (int i = 0; i < guards.length; i++) {
      region.add(inRegion.length + i);
    }
  }

  /** Returns some of these items that refute the goal, or null if together they do not. */
  public int @Nullable [] coreWithin(int[] items) {
    return oracle.isSatisfiable(IntArrays.concat(goal, IntArrays.map(items, this::selector)))
        ? null
        : core();
  }

  /** Returns items that refute the goal and are not left out, or null if there are none. */
  public int @Nullable [] coreWithout(IntPredicate leftOut) {
    assumptions.clear();
    assumptions.addAll(goal);
    int assumed = 0;
    do {
      for (; assumed < region.size(); assumed++) {
        if (!leftOut.test(region.get(assumed))) {
          assumptions.add(selector(region.get(assumed)));
        }
      }
      if (!oracle.isSatisfiable(assumptions.toArray())) {
        return core();
      }
      oracle.forEachAssigned(this::admitViolated);
    } while (assumed < region.size());
    return null;
  }

  private void admitViolated(int literal) {
    if (literal < 0 || literal > variables) {
      return;
    }
    int[] row = occurrences.clausesWith.row(Clauses.index(-literal));
    for (int i = 1; i < row[0]; i++) {
      int item = occurrences.owners.get(row[i]);
      if (!inRegion[item] && item != barred && !oracle.satisfies(occurrences.clauses.get(row[i]))) {
        inRegion[item] = true;
        region.add(item);
      }
    }
  }

  /** Tells whether the model that the last call found is known to satisfy an item. */
  public boolean satisfies(int item) {
    Model model = literal -> oracle.isTrue(renamed(literal));
    return item < inRegion.length && model.satisfiesAll(instance.item(item));
  }

  private int[] core() {
    IntList items = new IntList();
    for (int literal : oracle.core()) {
      if (literal > variables && literal <= variables + inRegion.length) {
        items.add(literal - variables - 1);
      } else {
        for (int i = 0; i < premises.length; i++) {
          if (premises[i] == literal) {
            items.add(inRegion.length + i);
          }
        }
      }
    }
    return IntArrays.distinct(items.toArray());
  }

  /** Returns a minimal subset of a core, in rising order. It drops the last items first. */
  public int[] minimize(int[] core) {
    return IntArrays.sorted(Minimality.byDeletion(core, this::coreWithin));
  }

  /** Returns a minimal set of items that refutes the goal, or null if all together do not. */
  public int @Nullable [] minimalCore() {
    int[] core = coreWithout(item -> false);
    return core == null ? null : minimize(core);
  }
}
