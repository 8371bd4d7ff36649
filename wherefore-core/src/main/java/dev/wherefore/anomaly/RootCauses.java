package dev.wherefore.anomaly;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.entailment.LazyOracle;
import dev.wherefore.internal.entailment.NamedInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells root anomalies from derived ones, as is done for unsatisfiable classes (Kalyanpur, Parsia,
 * Sirin and Hendler 2005). It asks the oracle and does not compare reasons, as a derived anomaly's
 * reason may hold another one of its cause than was reported.
 */
final class RootCauses {
  private final Instance instance;
  private final LazyOracle oracle;

  /** By variable: its finding, if it is dead or false-optional. */
  private final Map<Integer, Finding> bySubject = new HashMap<>();

  /** By helper variable: the variables of the hard clauses in which it is the highest. */
  private final IntLists inputs;

  private RootCauses(List<Finding> findings, NamedInstance model, LazyOracle oracle) {
    this.oracle = oracle;
    instance = model.instance;
    for (Finding finding : findings) {
      if (finding.variable != 0) {
        bySubject.put(instance.denseLiteral(finding.variable), finding);
      }
    }
    inputs = new IntLists(instance.variables() + 1);
    for (int[] clause : instance.hard()) {
      int highest = 0;
      for (int literal : clause) {
        highest = Math.max(highest, Math.abs(literal));
      }
      if (!IntArrays.contains(model.dense, highest)) {
        for (int literal : clause) {
          inputs.add(highest, Math.abs(literal));
        }
      }
    }
  }

  /** Sets the cause of each derived finding. */
  static void link(List<Finding> findings, NamedInstance model, LazyOracle oracle) {
    RootCauses causes = new RootCauses(findings, model, oracle);
    for (Finding finding : findings) {
      for (Finding other : causes.mentionedBy(finding)) {
        if (causes.derives(finding, other)) {
          finding.cause = other;
          break;
        }
      }
    }
  }

  /** Returns the findings on the variables of a reason, those with small reasons first. */
  private List<Finding> mentionedBy(Finding finding) {
    IntList open = new IntList();
    for (int item : finding.reason) {
      instance.item(item).forEach(open::addAll);
    }
    List<Finding> mentioned = new ArrayList<>();
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      int variable = Math.abs(open.pop());
      if (!seen.get(variable)) {
        seen.set(variable);
        int[] row = inputs.row(variable);
        open.addAll(Arrays.copyOfRange(row, 1, row[0]));
        Finding other = bySubject.get(variable);
        if (other != null) {
          mentioned.add(other);
        }
      }
    }
    mentioned.sort((a, b) -> a.reason.length - b.reason.length);
    return mentioned;
  }

  /** Reasons get smaller along a chain of causes, so none is a cycle. */
  private boolean derives(Finding finding, Finding cause) {
    boolean redundant = finding.type == Anomaly.Type.REDUNDANT;
    if (!redundant && cause.reason.length >= finding.reason.length) {
      return false;
    }
    oracle.begin(cause.goal);
    int[] core = oracle.coreWithin(finding.reason);
    return core != null && (redundant || oracle.minimize(core).length < finding.reason.length);
  }

  /** Returns the roots by type and by falling number of derived findings, and then those. */
  static List<Finding> first(List<Finding> findings) {
    Map<Finding, Integer> family = new HashMap<>();
    findings.forEach(finding -> family.merge(finding.root(), 1, Integer::sum));
    List<Finding> ordered = new ArrayList<>(findings);
    ordered.sort(
        Comparator.<Finding, Boolean>comparing(finding -> finding.cause != null)
            .thenComparing(finding -> finding.type)
            .thenComparing(finding -> -family.getOrDefault(finding.root(), 0)));
    return ordered;
  }
}
