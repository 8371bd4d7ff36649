package dev.wherefore.internal.horn;

import java.util.Arrays;

/** Families of sets, each of which can tell quickly whether it holds a subset of a given set. */
final class SetTries {
  private static final int ITEM = 0;
  private static final int CHILD = 1;
  private static final int SIBLING = 2;
  private static final int FIELDS = 3;

  /** As a node's first child: a set ends at this node. Its supersets are never added. */
  private static final int END = -1;

  private int[] nodes;
  private int end;

  /** The first nodes are the roots. Node 0 is not used, so that 0 can mean "none". */
  SetTries(int families) {
    end = FIELDS * (families + 1);
    nodes = new int[2 * end];
  }

  /** Adds a set in rising order that has no subset in the family. */
  void add(int family, int[] set) {
    if (end + FIELDS * set.length > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * end + FIELDS * set.length);
    }
    int node = FIELDS * (family + 1);
    for (int item : set) {
      int child = nodes[node + CHILD];
      while (child != 0 && nodes[child + ITEM] != item) {
        child = nodes[child + SIBLING];
      }
      if (child == 0) {
        child = end;
        end += FIELDS;
        nodes[child + ITEM] = item;
        nodes[child + SIBLING] = nodes[node + CHILD];
        nodes[node + CHILD] = child;
      }
      node = child;
    }
    nodes[node + CHILD] = END;
  }

  boolean holdsSubset(int family, boolean[] members) {
    return search(nodes[FIELDS * (family + 1) + CHILD], members);
  }

  private boolean search(int first, boolean[] members) {
    if (first == END) {
      return true;
    }
    for (int node = first; node != 0; node = nodes[node + SIBLING]) {
      if (members[nodes[node + ITEM]] && search(nodes[node + CHILD], members)) {
        return true;
      }
    }
    return false;
  }
}
