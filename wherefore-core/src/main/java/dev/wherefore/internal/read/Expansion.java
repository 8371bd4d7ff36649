package dev.wherefore.internal.read;

import dev.wherefore.internal.cardinality.TooLarge;

/** Counts what the arrays, loops and compact lists of a short text stand for, up to a limit. */
public final class Expansion {
  private static final long MAX_PARTS = 50_000_000;
  private static final int BYTES_PER_PART = 200;

  /** A variable with its name and its facts takes as much memory as so many terms. */
  public static final int PARTS_PER_VARIABLE = 5;

  private final long limit = Math.min(MAX_PARTS, Runtime.getRuntime().maxMemory() / BYTES_PER_PART);
  private double parts;

  /** Past the limit, this is a {@link TooLarge}. */
  public void add(double more) {
    expect(more);
    parts += more;
  }

  /** Refuses at once what is sure to come and would pass the limit. */
  public void expect(double more) {
    if (parts + more > limit) {
      throw new TooLarge(
          "the model would have more than "
              + limit
              + " terms"
              + (limit < MAX_PARTS ? ", which is all that fits in Java's heap" : ""));
    }
  }
}
