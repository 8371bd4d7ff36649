package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.logic.Formula;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The inferences that can lead to some entailments, with the axioms that they use as items. */
public final class Cone {
  public final Inferences inferences;

  /** By item. */
  public final List<Node> axioms;

  /** By entailment: the atom that stands for it. */
  public final int[] goals;

  private final List<int[]> rules;
  private final int atoms;
  private @Nullable IntLists uses;

  Cone(Inferences inferences, List<int[]> rules, int atoms, List<Node> axioms, int[] goals) {
    this.rules = rules;
    this.atoms = atoms;
    this.inferences = inferences;
    this.axioms = axioms;
    this.goals = goals;
  }

  /** Returns a formula whose items are named by their axioms. */
  public Formula toFormula() {
    Formula.Builder formula = inferences.toFormula();
    for (int item = 1; item <= axioms.size(); item++) {
      formula.label(item, axioms.get(item - 1).toString());
    }
    return formula.build();
  }

  /** Tells whether the first goal follows from some of the axioms. For one thread at a time. */
  public boolean derivesFrom(Set<Node> given) {
    if (uses == null) {
      uses = new IntLists(atoms);
      for (int rule = 0; rule < rules.size(); rule++) {
        for (int k = 1; k < rules.get(rule).length; k++) {
          uses.add(rules.get(rule)[k], rule);
        }
      }
    }
    IntList open =
        IntList.of(
            IntArrays.filter(
                IntArrays.range(axioms.size()), item -> given.contains(axioms.get(item))));
    int[] missing = new int[rules.size()];
    for (int rule = 0; rule < missing.length; rule++) {
      missing[rule] = rules.get(rule).length - 1;
      if (missing[rule] == 0) {
        open.add(rules.get(rule)[0]);
      }
    }
    BitSet derived = new BitSet(atoms);
    while (!open.isEmpty() && !derived.get(goals[0])) {
      int atom = open.pop();
      int[] row = uses.row(atom);
      for (int i = 1; !derived.get(atom) && i < row[0]; i++) {
        if (--missing[row[i]] == 0) {
          open.add(rules.get(row[i])[0]);
        }
      }
      derived.set(atom);
    }
    return derived.get(goals[0]);
  }

  public List<Node> select(int[] items) {
    List<Node> selected = new ArrayList<>(items.length);
    for (int item : IntArrays.sorted(items)) {
      selected.add(axioms.get(item));
    }
    return selected;
  }
}
