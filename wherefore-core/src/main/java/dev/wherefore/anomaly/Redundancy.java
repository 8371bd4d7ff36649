package dev.wherefore.anomaly;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.entailment.LazyOracle;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.entailment.ReasonCheck;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the constraints that follow from the others, and a set that can go together. */
final class Redundancy {
  private final NamedInstance model;
  private final LazyOracle oracle;

  Redundancy(NamedInstance model, LazyOracle oracle) {
    this.model = model;
    this.oracle = oracle;
  }

  void find(Consumer<Finding> each) {
    BitSet relations = new BitSet();
    model.formula.features().forEach(feature -> relations.set(feature.relation()));
    for (int item = 0; item < model.instance.itemCount(); item++) {
      int[] core = relations.get(model.formula.items().get(item).number()) ? null : core(item);
      if (core != null) {
        List<int[]> clauses = model.instance.item(item);
        Finding finding = new Finding(Anomaly.Type.REDUNDANT, 0, item, clauses, denial(clauses));
        oracle.beginWithout(finding.goal, item);
        finding.reason = oracle.minimize(core);
        each.accept(finding);
      }
    }
  }

  /** Returns other items that entail this one, or null. Clause by clause needs no new variables. */
  private int @Nullable [] core(int item) {
    IntList union = new IntList();
    for (int[] clause : model.instance.item(item)) {
      oracle.beginWithout(IntArrays.negated(clause), item);
      int[] core = oracle.coreWithout(other -> false);
      if (core == null) {
        return null;
      }
      union.addAll(core);
    }
    return IntArrays.distinct(union.toArray());
  }

  private int[] denial(List<int[]> clauses) {
    if (clauses.size() == 1) {
      return IntArrays.negated(clauses.get(0));
    }
    int denied = oracle.newVariable();
    oracle.addClause(IntArrays.concat(ReasonCheck.negation(clauses, oracle), -denied));
    return new int[] {denied};
  }

  /** Removes each that still follows from what is left. Of two equal ones, the first stays. */
  void markRemovable(List<Finding> findings) {
    BitSet removed = new BitSet();
    for (int i = findings.size() - 1; i >= 0; i--) {
      Finding finding = findings.get(i);
      if (finding.type == Anomaly.Type.REDUNDANT) {
        oracle.beginWithout(finding.goal, finding.item);
        finding.removable =
            !IntArrays.any(finding.reason, removed::get)
                || oracle.coreWithout(removed::get) != null;
        removed.set(finding.item, finding.removable);
      }
    }
  }
}
