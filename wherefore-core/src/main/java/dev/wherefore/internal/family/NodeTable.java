package dev.wherefore.internal.family;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;

/**
 * The unique table and the computed table of a decision diagram. Nodes 0 and 1 are the terminals,
 * and a node comes after its children. Lower variables are nearer to the root.
 */
final class NodeTable {
  static final int TERMINAL = Integer.MAX_VALUE;
  static final int MISSING = -1;

  /** A node, with its share of the buckets, of the cache, and of the copy while the table grows. */
  private static final int BYTES_PER_NODE = 48;

  private static final int STEPS_PER_CHECK = 1 << 14;
  private static final int MAX_CACHE = 1 << 22;

  /** Four to a node: variable, low, high, and the next in its bucket. */
  private int[] nodes = new int[4 * 64];

  private int[] buckets = new int[64];

  /** Four to an entry: two operands, the operation, the result. An entry may be overwritten. */
  private int[] cache = new int[4 * 64];

  private int size = 2;
  private long steps;
  private long maxSteps = Long.MAX_VALUE;
  private final int maxNodes;
  private final Budget budget;

  NodeTable(int maxNodes, Budget budget) {
    this.maxNodes =
        (int)
            Math.min(
                Math.min(maxNodes, 1 << 28), Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_NODE);
    this.budget = budget;
    nodes[0] = TERMINAL;
    nodes[4] = TERMINAL;
  }

  int size() {
    return size;
  }

  long steps() {
    return steps;
  }

  void limitSteps(long most) {
    maxSteps = most;
  }

  int variable(int node) {
    return nodes[4 * node];
  }

  int low(int node) {
    return nodes[4 * node + 1];
  }

  int high(int node) {
    return nodes[4 * node + 2];
  }

  private static int hash(int a, int b, int c) {
    long mixed = (a * 0x9E3779B97F4A7C15L + b) * 0xC2B2AE3D27D4EB4FL + c;
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 34);
  }

  int unique(int variable, int low, int high) {
    int bucket = hash(variable, low, high) & (buckets.length - 1);
    int[] all = nodes;
    for (int node = buckets[bucket]; node != 0; node = all[4 * node + 3]) {
      if (all[4 * node + 1] == low && all[4 * node + 2] == high && all[4 * node] == variable) {
        return node;
      }
    }
    if (size >= maxNodes) {
      throw new DiagramTooLarge();
    }
    int node = size++;
    all[4 * node] = variable;
    all[4 * node + 1] = low;
    all[4 * node + 2] = high;
    all[4 * node + 3] = buckets[bucket];
    buckets[bucket] = node;
    if (size == buckets.length) {
      grow();
    }
    return node;
  }

  private void grow() {
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    buckets = new int[2 * buckets.length];
    link();
    if (cache.length < 4 * Math.min(buckets.length, MAX_CACHE)) {
      growCache();
    }
  }

  private void growCache() {
    int[] old = cache;
    cache = new int[2 * old.length];
    for (int at = 0; at < old.length; at += 4) {
      if (old[at + 2] != 0) {
        System.arraycopy(old, at, cache, place(old[at + 2], old[at], old[at + 1]), 4);
      }
    }
  }

  private void link() {
    for (int node = 2; node < size; node++) {
      int bucket = hash(variable(node), low(node), high(node)) & (buckets.length - 1);
      nodes[4 * node + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
  }

  private int place(int operation, int a, int b) {
    return (hash(a, b, operation) << 2) & (cache.length - 1);
  }

  /** Operations count from 1. */
  int cached(int operation, int a, int b) {
    int at = place(operation, a, b);
    return cache[at] == a && cache[at + 1] == b && cache[at + 2] == operation
        ? cache[at + 3]
        : MISSING;
  }

  int remember(int operation, int a, int b, int result) {
    int at = place(operation, a, b);
    cache[at] = a;
    cache[at + 1] = b;
    cache[at + 2] = operation;
    cache[at + 3] = result;
    if (++steps % STEPS_PER_CHECK == 0) {
      checkLimits();
    }
    return result;
  }

  private void checkLimits() {
    Stopped.check(budget);
    if (steps > maxSteps) {
      throw new DiagramTooLarge();
    }
    // Some operations visit many pairs and make few nodes.
    if (steps > cache.length && cache.length < 4 * MAX_CACHE) {
      growCache();
    }
  }

  /**
   * Drops the nodes that no root reaches, and renumbers the roots in place.
   *
   * @param shift how many low bits of a reference are not the node's number
   */
  void collect(int[] roots, int shift) {
    int[] moved = new int[size];
    for (int root : roots) {
      moved[root >> shift] = 1;
    }
    for (int node = size - 1; node >= 2; node--) {
      if (moved[node] != 0) {
        moved[low(node) >> shift] = 1;
        moved[high(node) >> shift] = 1;
      }
    }
    moved[0] = 0;
    moved[1] = 1;
    int mask = (1 << shift) - 1;
    int kept = 2;
    for (int node = 2; node < size; node++) {
      if (moved[node] != 0) {
        nodes[4 * kept] = variable(node);
        nodes[4 * kept + 1] = moved[low(node) >> shift] << shift | (low(node) & mask);
        nodes[4 * kept + 2] = moved[high(node) >> shift] << shift | (high(node) & mask);
        moved[node] = kept++;
      }
    }
    size = kept;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    link();
    Arrays.setAll(roots, i -> moved[roots[i] >> shift] << shift | (roots[i] & mask));
  }
}
