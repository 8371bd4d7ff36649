package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/** The variables of S as functions of the shared ones, built in a solver that holds R. */
final class StrategyCircuit {
  final Gates gates;

  /** By variable of S: its value under the strategy. */
  final int[] signals;

  private final Definitions definitions;
  private int[] ofLiterals = new int[16];
  private int[] ofClauses = new int[16];

  StrategyCircuit(TwoLevel formula, Definitions definitions, ClauseSink outer) {
    this.definitions = definitions;
    gates = new Gates(outer);
    signals = new int[formula.variables + 1];
    for (int variable : formula.shared) {
      signals[variable] = gates.input(variable);
    }
  }

  int signal(int literal) {
    return literal > 0 ? signals[literal] : -signals[-literal];
  }

  /** Returns the signal that no clause of its own forces a literal. */
  int isFree(int literal) {
    return allHold(definitions.ownedBy(literal), literal);
  }

  /**
   * Lets a literal hold unless its own clauses force the opposite. Returns the signal that those
   * clauses hold then.
   */
  int keep(int literal) {
    int stays = isFree(-literal);
    signals[Math.abs(literal)] = literal > 0 ? stays : -stays;
    return definitions.isTotal[Math.abs(literal)] ? Gates.TRUE : or(stays, isFree(literal));
  }

  /** Builds the gates before the first choice. Returns the signal that all clauses so far hold. */
  int buildPrefix() {
    IntList successes = IntList.of(allHold(definitions.ownerless, 0));
    for (int place = 0; place < definitions.firstChoice; place++) {
      successes.add(keep(definitions.resting[definitions.order[place]]));
    }
    return and(successes);
  }

  int and(IntList signals) {
    return gates.and(signals.toArray(), signals.size());
  }

  int or(int first, int second) {
    ofLiterals[0] = -first;
    ofLiterals[1] = -second;
    return -gates.and(ofLiterals, 2);
  }

  private int allHold(int[] row, int without) {
    if (row[0] > ofClauses.length) {
      ofClauses = Arrays.copyOf(ofClauses, 2 * row[0]);
    }
    for (int i = 1; i < row[0]; i++) {
      ofClauses[i - 1] = holds(definitions.clauses[row[i]], without);
      if (ofClauses[i - 1] == -Gates.TRUE) {
        return -Gates.TRUE;
      }
    }
    return gates.and(ofClauses, row[0] - 1);
  }

  /** Returns the signal that a clause holds without one of its literals. */
  int holds(int[] clause, int without) {
    if (clause.length > ofLiterals.length) {
      ofLiterals = Arrays.copyOf(ofLiterals, 2 * clause.length);
    }
    int count = 0;
    for (int literal : clause) {
      if (literal != without) {
        ofLiterals[count++] = -signal(literal);
      }
    }
    return count == 1 ? -ofLiterals[0] : -gates.and(ofLiterals, count);
  }
}
