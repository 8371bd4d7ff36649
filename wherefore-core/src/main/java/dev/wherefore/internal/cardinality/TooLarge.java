package dev.wherefore.internal.cardinality;

import dev.wherefore.logic.TooLargeException;

/** Keeps encodings within their size limit. */
public final class TooLarge extends TooLargeException {
  private static final long serialVersionUID = 1;

  /** The most literals that an encoding may have, however large the heap is. */
  public static final long MAX_LITERALS = 50_000_000;

  /** What a literal takes on its way from an encoding, through a formula, into a solver. */
  private static final int BYTES_PER_LITERAL = 100;

  public TooLarge(String message) {
    super(message);
  }

  public static void check(long literals) {
    long fitting = Runtime.getRuntime().maxMemory() / BYTES_PER_LITERAL;
    if (literals > Math.min(MAX_LITERALS, fitting)) {
      throw new TooLarge(
          "the encoding would have more than "
              + Math.min(MAX_LITERALS, fitting)
              + " literals"
              + (fitting < MAX_LITERALS ? ", which is all that fits in Java's heap" : ""));
    }
  }
}
