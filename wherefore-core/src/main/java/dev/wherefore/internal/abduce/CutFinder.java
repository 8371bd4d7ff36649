package dev.wherefore.internal.abduce;

import java.util.List;

/**
 * Finds cuts: sets of hypotheses of which every explanation holds one.
 *
 * <p>A patch (see {@link PatchEncoding}) that makes a manifestation false refutes every consistent
 * set of hypotheses that it does not harm. So what it harms is a cut. A whole counter-model is a
 * patch too, but it also violates hypotheses that have nothing to do with the manifestation.
 */
public interface CutFinder {
  /**
   * Returns cuts that a consistent candidate misses: none if it is an explanation.
   *
   * @param candidate in rising order
   */
  List<Cut> missedBy(int[] candidate);
}
