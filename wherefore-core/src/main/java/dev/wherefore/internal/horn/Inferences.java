package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rules over atoms, and a goal. The first atoms are the items, which are given or not: no rule
 * derives them.
 */
public final class Inferences {
  final int items;
  final int atoms;
  final int goal;

  /** Each is its conclusion and then its premises. */
  final List<int[]> rules;

  private @Nullable IntLists byConclusion;
  private @Nullable IntLists byPremise;

  /** Each rule is its conclusion and then its premises. */
  public Inferences(int items, int atoms, int goal, List<int[]> rules) {
    this.items = items;
    this.atoms = atoms;
    this.goal = goal;
    this.rules = rules;
  }

  /** Returns the inferences of a Horn instance, with the goal of deriving a contradiction. */
  public static Inferences ofConflicts(Instance instance) {
    return of(instance, List.of());
  }

  /**
   * Returns the inferences of a Horn instance, with the goal of deriving an atom of each clause.
   */
  public static Inferences ofGoals(Instance instance, List<int[]> positiveClauses) {
    int items = instance.itemCount();
    int goal = items + instance.variables() + 1;
    List<int[]> rules = new ArrayList<>();
    IntList all = IntList.of(goal);
    for (int[] clause : positiveClauses) {
      int either = goal + all.size();
      all.add(either);
      for (int variable : clause) {
        rules.add(new int[] {either, items + variable});
      }
    }
    rules.add(all.toArray());
    return new Inferences(items, goal + all.size(), goal, of(instance, rules).rules);
  }

  /** Variable v is the atom items + v, and "false" is variable 0. */
  private static Inferences of(Instance instance, List<int[]> further) {
    int items = instance.itemCount();
    List<int[]> rules = new ArrayList<>(further);
    for (int[] clause : instance.hard()) {
      rules.add(rule(clause, items));
    }
    for (int item = 0; item < items; item++) {
      for (int[] clause : instance.item(item)) {
        rules.add(IntArrays.concat(rule(clause, items), item));
      }
    }
    return new Inferences(items, items + instance.variables() + 1, items, rules);
  }

  private static int[] rule(int[] clause, int items) {
    IntList rule = IntList.of(items);
    for (int literal : clause) {
      if (literal > 0) {
        rule.set(0, items + literal);
      } else {
        rule.add(items - literal);
      }
    }
    return rule.toArray();
  }

  public int size() {
    return rules.size();
  }

  /** Returns fewer rules with the same supports. */
  public Inferences contracted(Context context) {
    return Contraction.of(cone(), 0, context);
  }

  /** Returns Horn clauses that conflict when the goal is derived. Atom a is variable a + 1. */
  public Formula.Builder toFormula() {
    Formula.Builder formula = Formula.builder();
    clauses().forEach(formula::hard);
    for (int item = 1; item <= items; item++) {
      formula.soft(1, item);
    }
    return formula;
  }

  List<int[]> clauses() {
    List<int[]> clauses = new ArrayList<>(rules.size() + 1);
    for (int[] rule : rules) {
      int[] clause = IntArrays.map(rule, atom -> -atom - 1);
      clause[0] = -clause[0];
      clauses.add(clause);
    }
    clauses.add(new int[] {-goal - 1});
    return clauses;
  }

  Inferences with(List<int[]> otherRules) {
    return new Inferences(items, atoms, goal, otherRules);
  }

  IntLists rulesByConclusion() {
    if (byConclusion == null) {
      byConclusion = new IntLists(atoms);
      for (int rule = 0; rule < rules.size(); rule++) {
        byConclusion.add(rules.get(rule)[0], rule);
      }
    }
    return byConclusion;
  }

  IntLists rulesByPremise() {
    if (byPremise == null) {
      byPremise = new IntLists(atoms);
      for (int rule = 0; rule < rules.size(); rule++) {
        int[] atomsOfRule = rules.get(rule);
        for (int k = 1; k < atomsOfRule.length; k++) {
          byPremise.add(atomsOfRule[k], rule);
        }
      }
    }
    return byPremise;
  }

  /** Returns only the rules that can fire and can lead to the goal: its cone of influence. */
  public Inferences cone() {
    List<int[]> kept = new ArrayList<>();
    new GrowingCone(this, kept::add).give(IntArrays.range(items));
    return kept.size() == rules.size() ? this : with(kept);
  }

  /** Tells whether some atom helps to derive itself. */
  public boolean isCyclic() {
    IntLists deriving = rulesByConclusion();
    int[] uses = new int[atoms];
    for (int[] rule : rules) {
      for (int k = 1; k < rule.length; k++) {
        uses[rule[k]]++;
      }
    }
    IntList unused = IntList.of(IntArrays.filter(IntArrays.range(atoms), atom -> uses[atom] == 0));
    while (!unused.isEmpty()) {
      int[] row = deriving.row(unused.pop());
      for (int i = 1; i < row[0]; i++) {
        int[] rule = rules.get(row[i]);
        for (int k = 1; k < rule.length; k++) {
          if (--uses[rule[k]] == 0) {
            unused.add(rule[k]);
          }
        }
      }
    }
    return IntArrays.any(uses, count -> count > 0);
  }

  /** Returns the cone that is left when some items always hold. */
  public Inferences assuming(IntPredicate free) {
    GrowingCone given = new GrowingCone(this, rule -> {});
    given.give(IntArrays.filter(IntArrays.range(items), free));
    if (given.isDerived(goal)) {
      return with(List.of(new int[] {goal}));
    }
    IntPredicate open = atom -> !given.isDerived(atom);
    boolean[] reached = new boolean[atoms];
    reached[goal] = true;
    List<int[]> kept = new ArrayList<>();
    for (IntList wanted = IntList.of(goal); !wanted.isEmpty(); ) {
      int[] row = rulesByConclusion().row(wanted.pop());
      for (int i = 1; i < row[0]; i++) {
        int[] rule = IntArrays.filter(rules.get(row[i]), open);
        kept.add(rule);
        for (int atom : rule) {
          if (!reached[atom]) {
            reached[atom] = true;
            wanted.add(atom);
          }
        }
      }
    }
    return with(kept);
  }

  /**
   * Adds clauses that say: the goal holds, and each atom that holds has a rule whose premises do.
   * Without cycles among the rules, their models give exactly the sets that derive the goal.
   *
   * @param itemLiteral the literal that says that an item is given
   */
  public void addSupportClauses(ClauseSink sink, IntUnaryOperator itemLiteral) {
    int[] holds = new int[atoms];
    IntUnaryOperator literal =
        atom -> {
          if (holds[atom] == 0) {
            holds[atom] = atom < items ? itemLiteral.applyAsInt(atom) : sink.newVariable();
          }
          return holds[atom];
        };
    sink.addClause(literal.applyAsInt(goal));
    IntLists deriving = rulesByConclusion();
    for (int atom = items; atom < atoms; atom++) {
      int[] row = deriving.row(atom);
      if (row[0] > 1 || atom == goal) {
        IntList supports = IntList.of(-literal.applyAsInt(atom));
        for (int i = 1; i < row[0]; i++) {
          int[] rule = rules.get(row[i]);
          List<int[]> premises = new ArrayList<>();
          for (int k = 1; k < rule.length; k++) {
            premises.add(new int[] {literal.applyAsInt(rule[k])});
          }
          supports.add(sink.selector(premises));
        }
        sink.addClause(supports.toArray());
      }
    }
  }
}
