package dev.wherefore.internal.entailment;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Budget;
import java.util.List;

/** Checks reasons against their definition, on an oracle of its own that has no shortcuts. */
public final class ReasonCheck {
  private ReasonCheck() {}

  /**
   * Throws unless the members are a minimal set that, with the hard clauses, entails the clauses of
   * the conclusion.
   */
  public static void require(
      Instance instance, List<List<int[]>> members, List<int[]> conclusion, String what) {
    int variables = instance.variables();
    for (List<int[]> member : members) {
      for (int[] clause : member) {
        for (int literal : clause) {
          variables = Math.max(variables, Math.abs(literal));
        }
      }
    }
    SatOracle oracle = Context.detached(Budget.unlimited()).newOracle(variables);
    oracle.addClauses(instance.hard());
    int[] selectors = new int[members.size()];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = oracle.newVariable();
      oracle.addGuarded(selectors[i], members.get(i));
    }
    oracle.addClause(negation(conclusion, oracle));
    Minimality.require(
        IntArrays.range(selectors.length),
        kept -> !oracle.isSatisfiable(IntArrays.select(selectors, kept)),
        "reason for " + what,
        place -> "member " + (place + 1));
  }

  /** Returns a clause of new variables, each of which makes one of the clauses false. */
  public static int[] negation(List<int[]> clauses, ClauseSink sink) {
    int[] denials = new int[clauses.size()];
    for (int i = 0; i < denials.length; i++) {
      denials[i] = sink.newVariable();
      for (int literal : clauses.get(i)) {
        sink.addClause(-literal, -denials[i]);
      }
    }
    return denials;
  }
}
