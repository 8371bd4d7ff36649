package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.cardinality.TooLarge;

/**
 * A total function of the variables, with integer values. A condition is 0 or 1. Immutable, and
 * equal only to itself. {@link Terms}, {@link Conditions} and {@link Global} make them.
 */
public final class Node {
  /** No value is further from 0, so the sum or difference of two never overflows. */
  public static final long LIMIT = 1L << 61;

  /** A cell of a table that fits every value. */
  public static final long ANY = Long.MIN_VALUE;

  static final Node[] NO_PARTS = {};
  static final long[] NO_NUMBERS = {};
  public static final Domain BOOLEAN = Domain.range(0, 1);
  public static final Node FALSE = Terms.constant(0);
  public static final Node TRUE = Terms.constant(1);

  /** What a node computes. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    /** Each part times its number, plus the last number. */
    SUM,
    PRODUCT,
    /** Rounded towards 0. The divisor is never 0. */
    QUOTIENT,
    /** With the sign of the dividend. The divisor is never 0. */
    REMAINDER,
    MAX,
    /** The part at the place that the last part gives, which is always in range. */
    ELEMENT,
    /** Whether the part is in {@link Node#set}. */
    IN,
    NOT,
    AND,
    /** The numbers, which are sorted, may be taken more than once. */
    ALL_DIFFERENT,
    /** The numbers are the rows, one after another. */
    TABLE,
    /** The numbers: the count of states, 1 for each that accepts, then (from, value, to). */
    AUTOMATON,
    /** The parts: starts, durations, heights, and the capacity. Only starts can be negative. */
    CUMULATIVE,
    /** The parts that are not their own successors form one cycle, or there are none. */
    CIRCUIT
  }

  public final Kind kind;
  public final Node[] parts;
  public final long[] numbers;

  /** Holds every value that it can take. */
  public final Domain domain;

  public final Domain set;

  /** Its place in its {@link Graph}, or -1. */
  public final int id;

  Node(Kind kind, Node[] parts, long[] numbers, Domain domain) {
    this(kind, parts, numbers, domain, domain, -1);
  }

  Node(Kind kind, Node[] parts, long[] numbers, Domain domain, Domain set, int id) {
    if (domain.min() < -LIMIT || domain.max() > LIMIT) {
      throw overflow();
    }
    this.kind = kind;
    this.parts = parts;
    this.numbers = numbers;
    this.domain = domain;
    this.set = set;
    this.id = id;
  }

  public static TooLarge overflow() {
    return new TooLarge("an expression can exceed 2^61 in size");
  }

  public long min() {
    return domain.min();
  }

  public long max() {
    return domain.max();
  }

  public boolean isFixed() {
    return min() == max();
  }

  /** Tells whether it can stand where a condition is asked for. */
  public boolean isCondition() {
    return switch (kind) {
      case CONSTANT, VARIABLE -> min() >= 0 && max() <= 1;
      default -> kind.compareTo(Kind.IN) >= 0;
    };
  }

  public boolean isGlobal() {
    return kind.compareTo(Kind.ALL_DIFFERENT) >= 0;
  }
}
