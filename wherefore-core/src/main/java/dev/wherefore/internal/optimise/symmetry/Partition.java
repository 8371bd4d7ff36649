package dev.wherefore.internal.optimise.symmetry;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/**
 * An ordered partition of a graph's nodes, kept equitable by colour refinement. A cell is named by
 * its first place, and how it splits does not depend on how the nodes are numbered.
 */
final class Partition {
  final int[] nodes;
  final int[] cellOf;

  /** The cells that were split off, oldest first. */
  final IntList splits = new IntList();

  /** The edges that refinement has looked at. */
  long work;

  private final FormulaGraph graph;
  private final int[] places;
  private final int[] ends;
  private final int[] counts;

  /** By cell: how many of its nodes, which are at its end, have a count. */
  private final int[] touched;

  private final boolean[] queued;
  private final IntList queue = new IntList();
  private final IntList touchedCells = new IntList();
  private final IntList splitter = new IntList();
  private long[] keys = new long[0];
  private long trace;

  Partition(FormulaGraph graph) {
    this.graph = graph;
    int size = graph.colours.length;
    nodes = IntArrays.range(size);
    places = nodes.clone();
    cellOf = new int[size];
    ends = new int[size];
    counts = graph.colours.clone();
    touched = new int[size];
    queued = new boolean[size];
    ends[0] = size;
    touched[0] = size;
    enqueue(0);
    split(0);
    refine();
  }

  Partition(Partition other) {
    graph = other.graph;
    nodes = other.nodes.clone();
    places = other.places.clone();
    cellOf = other.cellOf.clone();
    ends = other.ends.clone();
    counts = new int[nodes.length];
    touched = new int[nodes.length];
    queued = new boolean[nodes.length];
    splits.addAll(other.splits.toArray());
  }

  int size(int cell) {
    return ends[cell] - cell;
  }

  /** Gives a node a cell of its own, and returns a hash of all the splits that follow. */
  long individualise(int node) {
    trace = 0;
    count(node);
    split(touchedCells.pop());
    refine();
    return trace;
  }

  /** Merges cells again until so many splits are left. */
  void undo(int kept) {
    while (splits.size() > kept) {
      int cell = splits.pop();
      int before = cellOf[nodes[cell - 1]];
      ends[before] = ends[cell];
      for (int place = cell; place < ends[cell]; place++) {
        cellOf[nodes[place]] = before;
      }
    }
  }

  private void refine() {
    for (int next = 0; next < queue.size(); next++) {
      int cell = queue.get(next);
      queued[cell] = false;
      splitter.clear();
      for (int place = cell; place < ends[cell]; place++) {
        splitter.add(nodes[place]);
      }
      for (int i = 0; i < splitter.size(); i++) {
        int node = splitter.get(i);
        work += 1 + graph.degree(node);
        for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
          if (size(cellOf[graph.neighbours[k]]) > 1) {
            count(graph.neighbours[k]);
          }
        }
      }
      for (int other : IntArrays.sorted(touchedCells.toArray())) {
        split(other);
      }
      touchedCells.clear();
    }
    queue.clear();
  }

  private void count(int node) {
    if (counts[node]++ == 0) {
      int cell = cellOf[node];
      if (touched[cell]++ == 0) {
        touchedCells.add(cell);
      }
      int place = ends[cell] - touched[cell];
      put(nodes[place], places[node]);
      put(node, place);
    }
  }

  private void put(int node, int place) {
    nodes[place] = node;
    places[node] = place;
  }

  /** Splits by counts. The largest part need not be a splitter, unless the whole was due to be. */
  private void split(int cell) {
    int end = ends[cell];
    int from = end - touched[cell];
    touched[cell] = 0;
    sortByCount(from, end);
    int firstSplit = splits.size();
    int part = cell;
    int largest = cell;
    for (int place = from, last = -1; place < end; place++) {
      int count = counts[nodes[place]];
      if (count != last && place > cell) {
        ends[part] = place;
        part = place;
        splits.add(part);
        trace = 31 * (31 * trace + place) + count;
      }
      last = count;
      counts[nodes[place]] = 0;
      cellOf[nodes[place]] = part;
    }
    ends[part] = end;
    for (int i = firstSplit; i < splits.size() && !queued[cell]; i++) {
      largest = size(splits.get(i)) > size(largest) ? splits.get(i) : largest;
    }
    for (int i = firstSplit; i < splits.size(); i++) {
      enqueue(splits.get(i) == largest ? cell : splits.get(i));
    }
  }

  private void sortByCount(int from, int end) {
    keys = keys.length < end - from ? new long[end - from] : keys;
    boolean differ = false;
    for (int place = from; place < end; place++) {
      keys[place - from] = (long) counts[nodes[place]] << 32 | nodes[place];
      differ |= counts[nodes[place]] != counts[nodes[from]];
    }
    if (differ) {
      Arrays.sort(keys, 0, end - from);
      for (int place = from; place < end; place++) {
        put((int) keys[place - from], place);
      }
    }
  }

  private void enqueue(int cell) {
    queued[cell] = true;
    queue.add(cell);
  }
}
