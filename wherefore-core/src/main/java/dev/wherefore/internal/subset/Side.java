package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;

/**
 * MUSes or MCSes, as the minimal sets of a monotone predicate. Those of either side are the minimal
 * hitting sets of the other's (Reiter 1987), so one search serves both.
 */
public record Side(SubsetOracle oracle, boolean ofConflicts) {
  public boolean holds(int[] set) {
    return ofConflicts ? !oracle.isConsistent(set) : oracle.isConsistent(complement(set));
  }

  /** Returns a minimal set within one that the last call found to hold. */
  public int[] minimize(int[] set) {
    return ofConflicts ? oracle.shrink(set) : oracle.repair(complement(set));
  }

  /** Returns a set of the other side that misses one that the last call found not to hold. */
  public int[] missedBy(int[] set) {
    return ofConflicts ? oracle.repairToHit(set) : oracle.shrink(complement(set));
  }

  public int[] complement(int[] set) {
    return IntArrays.complement(set, oracle.size());
  }
}
