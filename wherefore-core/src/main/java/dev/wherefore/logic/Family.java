package dev.wherefore.logic;

import java.math.BigInteger;
import java.util.Map;

/**
 * Figures on minimal sets, which need not be listed for it. Only the library implements this
 * interface.
 *
 * @param <T> the type of the sets' members
 */
public interface Family<T> {
  /** Returns how many sets there are. */
  BigInteger count();

  /** Returns how many sets have each size, by rising size. A size that none has is left out. */
  Map<Integer, BigInteger> sizes();

  /**
   * Returns in how many sets each member is, in the problem's order. One that is in none is left
   * out.
   */
  Map<T, BigInteger> shares();

  /** Tells whether these are all the sets. If not, each figure is a lower bound. */
  boolean isExact();
}
