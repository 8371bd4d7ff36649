package dev.wherefore.owl.internal.sriq;

import java.util.BitSet;

/** Automata that accept the paths of each role, edge by edge. */
interface Paths {
  int ACCEPT = 0;

  int start(int role);

  /** Returns the roles of the edges that a state can move along. */
  BitSet expected(int state);

  /** Returns pairs of a state that an edge leads to, and the fact that it does. */
  int[] moves(int state, int edge);
}
