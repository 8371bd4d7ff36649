package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.logic.Formula;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** The inferences that can lead to some entailments, with the axioms that they use as items. */
public final class Cone {
  public final Inferences inferences;

  /** By item. */
  public final List<Node> axioms;

  /** By entailment: the atom that stands for it. */
  public final int[] goals;

  Cone(Inferences inferences, List<Node> axioms, int[] goals) {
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

  public List<Node> select(int[] items) {
    List<Node> selected = new ArrayList<>(items.length);
    for (int item : IntArrays.sorted(items)) {
      selected.add(axioms.get(item));
    }
    return selected;
  }
}
