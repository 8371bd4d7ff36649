package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The clauses of {@link PatchEncoding} as an AND/OR graph. A variable has requirements, and each of
 * those is met by any one of its options.
 */
final class PatchGraph {
  final IntLists requirements = new IntLists(0);
  final List<int[]> options = new ArrayList<>();

  /** By requirement: the variable that has it. */
  final IntList owners = new IntList();

  /** By variable: the hypotheses that it harms. */
  final IntLists harmed = new IntLists(0);

  /** By variable: those that cannot be true with it. */
  final IntLists opposites = new IntLists(0);

  /** The requirements that some patch has had to meet. */
  final BitSet met = new BitSet();

  private int size = 1;

  private boolean[] seen = new boolean[0];

  void addVariable(int variable) {
    size = variable + 1;
    if (variable >= seen.length) {
      seen = new boolean[2 * variable + 2];
      requirements.grow(seen.length);
      harmed.grow(seen.length);
      opposites.grow(seen.length);
    }
  }

  /** Returns a number above all variables. */
  long size() {
    return size;
  }

  void require(int variable, int[] oneOf) {
    requirements.add(variable, options.size());
    options.add(oneOf);
    owners.add(variable);
  }

  /** Reads a patch in time proportional to its own size, and not to the model's. */
  Patch read(int[] roots, Model model) {
    IntList variables = IntList.of(roots);
    IntList supports = new IntList();
    IntList cut = new IntList();
    for (int root : roots) {
      seen[root] = true;
    }
    for (int next = 0; next < variables.size(); next++) {
      int[] row = requirements.row(variables.get(next));
      for (int i = 1; i < row[0]; i++) {
        int support = support(options.get(row[i]), model);
        supports.add(row[i]);
        met.set(row[i]);
        supports.add(support);
        if (!seen[support]) {
          seen[support] = true;
          variables.add(support);
        }
      }
      addHarmed(variables.get(next), cut);
    }
    for (int i = 0; i < variables.size(); i++) {
      seen[variables.get(i)] = false;
    }
    return new Patch(
        roots, variables.toArray(), supports.toArray(), IntArrays.sorted(cut.toArray()));
  }

  void addHarmed(int variable, IntList hypotheses) {
    int[] row = harmed.row(variable);
    for (int i = 1; i < row[0]; i++) {
      hypotheses.add(row[i]);
    }
  }

  private int support(int[] oneOf, Model model) {
    for (int option : oneOf) {
      if (seen[option]) {
        return option;
      }
    }
    for (int option : oneOf) {
      if (model.isTrue(option)) {
        return option;
      }
    }
    throw new IllegalStateException("a patch leaves a requirement open");
  }
}
