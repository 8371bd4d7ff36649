package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import java.util.Arrays;

/**
 * Generalises a model of S by justification, from the constraints down through the gates. What
 * stays is a cube over the shared variables and the gates before the first choice. S has a model
 * under each assignment that satisfies the cube and the clauses of those gates.
 */
final class Cubes {
  private final Definitions definitions;
  private final boolean[] needed;
  private final IntList cube = new IntList();

  Cubes(Definitions definitions) {
    this.definitions = definitions;
    needed = new boolean[definitions.places.length];
  }

  /** Takes a model in which the gates before the first choice have the values of the strategy. */
  int[] of(Model model) {
    Arrays.fill(needed, false);
    cube.clear();
    for (int place = definitions.order.length - 1; place >= definitions.firstChoice; place--) {
      int variable = definitions.order[place];
      int literal = model.isTrue(variable) ? variable : -variable;
      if (needed[variable] || !definitions.isTotal[variable]) {
        int[] row = definitions.ownedBy(-literal);
        for (int i = 1; i < row[0]; i++) {
          justify(definitions.clauses[row[i]], model);
        }
      }
    }
    return cube.toArray();
  }

  private void justify(int[] clause, Model model) {
    int best = 0;
    for (int literal : clause) {
      if (model.isTrue(literal)) {
        if (needed[Math.abs(literal)]) {
          return;
        }
        best = best == 0 || rank(literal) < rank(best) ? literal : best;
      }
    }
    needed[Math.abs(best)] = true;
    if (definitions.places[Math.abs(best)] < definitions.firstChoice) {
      cube.add(best);
    }
  }

  /** A variable that keeps its value anyway is free, and a literal of the cube costs the most. */
  private int rank(int literal) {
    int variable = Math.abs(literal);
    int place = definitions.places[variable];
    if (place < definitions.firstChoice) {
      return Integer.MAX_VALUE;
    }
    return !definitions.isTotal[variable] || definitions.ownedBy(-literal)[0] == 1 ? -1 : place;
  }
}
