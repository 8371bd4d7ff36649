package dev.wherefore.testing;

import dev.wherefore.internal.base.Threshold;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Runs a check under other thresholds. {@link DrawnThresholds} does so for a whole property. */
public final class Thresholds {
  /** {@code -Dwherefore.draw=N} gives each seed another table. */
  private static final long DRAW = Long.getLong("wherefore.draw", 0);

  private Thresholds() {}

  /** A part of a test. */
  public interface Check<E extends Exception> {
    void run() throws E;
  }

  /** Runs a check under the table that a seed stands for. */
  public static <E extends Exception> void drawn(long seed, Check<E> check) throws E {
    with(draw(seed), check);
  }

  /** Runs a check with some values changed. A failure names them. */
  public static <E extends Exception> void with(Map<Threshold, Integer> values, Check<E> check)
      throws E {
    Map<Threshold, Integer> before = new EnumMap<>(Threshold.class);
    values.keySet().forEach(threshold -> before.put(threshold, threshold.get()));
    try {
      values.forEach(Threshold::set);
      check.run();
    } catch (RuntimeException | AssertionError failure) {
      failure.addSuppressed(note(values));
      throw failure;
    } finally {
      before.forEach(Threshold::set);
    }
  }

  static Throwable note(Map<Threshold, Integer> values) {
    Throwable note = new AssertionError("under the thresholds " + values);
    note.setStackTrace(new StackTraceElement[0]);
    return note;
  }

  /**
   * Returns the values that a seed changes: none, a third, two thirds or all of them. Each depends
   * on the seed and its own name alone, so a new entry leaves the others as they were.
   */
  public static Map<Threshold, Integer> draw(long seed) {
    SplittableRandom table = new SplittableRandom(seed + DRAW * 1_000_003);
    int thirds = table.nextInt(4);
    long base = table.nextLong();
    Map<Threshold, Integer> values = new EnumMap<>(Threshold.class);
    for (Threshold threshold : Threshold.values()) {
      SplittableRandom random = new SplittableRandom(base + threshold.name().hashCode());
      if (random.nextInt(3) < thirds) {
        // Even on a logarithmic scale, since small inputs need small values.
        double span = (double) threshold.max - threshold.min + 2;
        values.put(threshold, threshold.min + (int) Math.pow(span, random.nextDouble()) - 1);
      }
    }
    return values;
  }
}
