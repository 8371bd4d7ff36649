package dev.wherefore.internal.base;

/**
 * The sizes and efforts at which a technique is switched on or off, each with its default and the
 * range that tests draw from, so that small inputs reach rare paths (as in CaDiCaL's option table).
 * Any value in the range gives right answers. Only tests change a value, and only between searches.
 * Hot loops read theirs into a field or a local first.
 */
@SuppressWarnings("ImmutableEnumChecker") // Tests set the values.
public enum Threshold {
  // The SAT solver

  /** Conflicts in a call before it stops mending the last model. */
  SAT_REPAIR_CONFLICTS(10, 0, 10),
  /** Assumptions above which a call does not change its mode. */
  SAT_MANY_ASSUMPTIONS(200, 0, 10),
  /** Conflicts after which it does so even then. */
  SAT_LONG_CALL(5000, 0, 20),

// Ontologies

;

  public final int standard;
  public final int min;
  public final int max;
  private int value;

  Threshold(int standard, int min, int max) {
    this.standard = standard;
    this.min = min;
    this.max = max;
    value = standard;
  }

  public int get() {
    return value;
  }

  /** Sets the value for the whole process, to the default or to one in the range. */
  public void set(int value) {
    if (value != standard && (value < min || value > max)) {
      throw new IllegalArgumentException(this + " cannot be " + value);
    }
    this.value = value;
  }
}
