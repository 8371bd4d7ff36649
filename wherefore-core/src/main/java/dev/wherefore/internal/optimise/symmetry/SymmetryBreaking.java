package dev.wherefore.internal.optimise.symmetry;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import java.util.BitSet;

/**
 * Lex-leader constraints (Crawford, Ginsberg, Luks and Roy 1996): a model must not come before its
 * image under a symmetry, in the order of the variables. Of each set of symmetric models the last
 * one stays, so the least cost does too.
 */
public final class SymmetryBreaking {
  private static final int MAX_BROKEN = 1000;
  private static final int TRIES_PER_VARIABLE = 32;

  private SymmetryBreaking() {}

  /**
   * Breaks the symmetries that it finds with a fixed effort, and returns their number. They form a
   * stabiliser chain: for interchangeable rows, that is each swap of two, which orders them fully.
   */
  public static int add(Instance instance, ClauseSink sink, Budget budget) {
    if (instance.hard().size() + instance.itemCount() > Threshold.SYMMETRY_CLAUSES.get()) {
      return 0;
    }
    FormulaGraph graph = new FormulaGraph(LadderElimination.of(instance));
    Automorphisms search = new Automorphisms(graph);
    long limit = search.work() + Threshold.SYMMETRY_WORK.get();
    int literalNodes = 2 * instance.variables() + 2;
    int broken = 0;
    for (int node = 2;
        node < literalNodes && search.work() < limit && broken < MAX_BROKEN;
        node += 2) {
      boolean isUsed = graph.degree(node) + graph.degree(node + 1) > 2;
      int[] images = isUsed ? search.candidates(node) : new int[0];
      for (int i = 0; i < Math.min(images.length, TRIES_PER_VARIABLE); i++) {
        Stopped.check(budget);
        int[] pairs = search.mapping(node, images[i], limit);
        if (pairs != null) {
          order(pairs, literalNodes, sink);
          broken++;
        }
      }
      if (images.length > 0) {
        search.fix(node);
      }
    }
    return broken;
  }

  private static void order(int[] pairs, int literalNodes, ClauseSink sink) {
    // What must hold unless an earlier variable differs from its image.
    int[] differs = {};
    int[] previous = {};
    BitSet implied = new BitSet();
    int compared = 0;
    for (int i = 0;
        i < pairs.length && pairs[i] < literalNodes && compared < Threshold.SYMMETRY_COMPARED.get();
        i += 2) {
      if (pairs[i] % 2 == 1 || implied.get(pairs[i] / 2)) {
        continue;
      }
      if (previous.length > 0) {
        int equal = sink.newVariable();
        sink.addClause(IntArrays.concat(differs, -previous[1], equal));
        sink.addClause(IntArrays.concat(differs, previous[0], equal));
        differs = new int[] {-equal};
      }
      int variable = Clauses.literal(pairs[i]);
      int image = Clauses.literal(pairs[i + 1]);
      sink.addClause(IntArrays.distinct(IntArrays.concat(differs, variable, -image)));
      if (image == -variable) {
        return;
      }
      // In a swap, the second variable equals its image whenever the first does.
      implied.set(Math.abs(image), imageOf(pairs[i + 1], pairs) == pairs[i]);
      previous = new int[] {variable, image};
      compared++;
    }
  }

  private static int imageOf(int node, int[] pairs) {
    int at = 0;
    while (pairs[at] != node) {
      at += 2;
    }
    return pairs[at + 1];
  }
}
