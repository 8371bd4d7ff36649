package dev.wherefore.internal.optimise.symmetry;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for automorphisms that move few nodes, as saucy does (Darga, Sakallah and Markov 2008): it
 * refines two partitions side by side until they differ only in single nodes. It never backtracks,
 * so it may miss one, but each that it returns is checked.
 */
final class Automorphisms {
  private final FormulaGraph graph;
  private final Partition left;
  private final Partition right;
  private final int[] images;
  private final int[] marks;
  private int mark;
  private long ownWork;

  Automorphisms(FormulaGraph graph) {
    this.graph = graph;
    left = new Partition(graph);
    right = new Partition(left);
    images = IntArrays.range(graph.colours.length);
    marks = new int[images.length];
  }

  long work() {
    return ownWork + left.work + right.work;
  }

  /** Returns the other nodes that a node may still be mapped to, in rising order. */
  int[] candidates(int node) {
    IntList others = new IntList();
    int cell = left.cellOf[node];
    for (int place = cell; place < cell + left.size(cell); place++) {
      if (left.nodes[place] != node) {
        others.add(left.nodes[place]);
      }
    }
    ownWork += others.size();
    return IntArrays.sorted(others.toArray());
  }

  /** Has all later automorphisms leave a node in place. */
  void fix(int node) {
    left.individualise(node);
    right.individualise(node);
  }

  /** Returns pairs of a moved node and its image, in rising order of the first, or null. */
  int @Nullable [] mapping(int node, int image, long workLimit) {
    int kept = left.splits.size();
    int[] found = null;
    int from = node;
    int to = image;
    while (work() < workLimit
        && left.individualise(from) == right.individualise(to)
        && left.splits.size() == right.splits.size()) {
      int[] moved = moved(kept);
      int[] open = IntArrays.filter(moved, one -> left.size(left.cellOf[one]) > 1);
      if (open.length == 0) {
        found = checked(moved);
        break;
      }
      from = open[0];
      to = partner(from, moved);
      if (to < 0) {
        break;
      }
    }
    left.undo(kept);
    right.undo(kept);
    return found;
  }

  /** Returns the nodes whose cells differ. Each is in a new cell on one side. */
  private int[] moved(int kept) {
    IntList moved = new IntList();
    for (Partition side : new Partition[] {left, right}) {
      for (int i = kept; i < side.splits.size(); i++) {
        int cell = side.splits.get(i);
        ownWork += side.size(cell);
        for (int place = cell; place < cell + side.size(cell); place++) {
          int node = side.nodes[place];
          if (left.cellOf[node] != right.cellOf[node]) {
            moved.add(node);
          }
        }
      }
    }
    return IntArrays.distinct(moved.toArray());
  }

  /** Prefers the node with which this one would swap places. */
  private int partner(int node, int[] moved) {
    int partner = -1;
    for (int other : moved) {
      if (right.cellOf[other] == left.cellOf[node]) {
        if (left.cellOf[other] == right.cellOf[node]) {
          return other;
        }
        partner = partner < 0 ? other : partner;
      }
    }
    return partner;
  }

  private int @Nullable [] checked(int[] moved) {
    int[] pairs = new int[2 * moved.length];
    for (int i = 0; i < moved.length; i++) {
      pairs[2 * i] = moved[i];
      pairs[2 * i + 1] = images[moved[i]] = right.nodes[left.cellOf[moved[i]]];
    }
    int[] targets = IntArrays.sorted(IntArrays.select(images, moved));
    boolean holds = Arrays.equals(targets, moved) && !IntArrays.any(moved, this::losesAnEdge);
    for (int node : moved) {
      images[node] = node;
    }
    return holds ? pairs : null;
  }

  private boolean losesAnEdge(int node) {
    int image = images[node];
    mark++;
    ownWork += graph.degree(node);
    for (int k = graph.starts[image]; k < graph.starts[image + 1]; k++) {
      marks[graph.neighbours[k]] = mark;
    }
    boolean loses = graph.colours[node] != graph.colours[image];
    for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
      loses |= marks[images[graph.neighbours[k]]] != mark;
    }
    return loses;
  }
}
