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

  /** The length of a concept's list of conjunctions up to which that is always searched. */
  EL_CONJUNCTIONS(40, 0, 6),
  /** Steps for each entailment after which saturating all atoms at once is given up. */
  EL_SHARED_STEPS(2000, 0, 50),
  /** The length of a concept's list of conjunctions up to which the bounds always search that. */
  SRIQ_CONJUNCTIONS(24, 0, 6),
  /** Axioms from which a first proof is not worth the price of naming its role axioms. */
  SRIQ_TRACED_AXIOMS(1000, 0, 12),
  /** Facts that a saturation may derive, however few the axioms. */
  SRIQ_FACTS(200_000, 0, 5000),
  /** Further facts for each axiom, after which it is given up. */
  SRIQ_FACTS_PER_AXIOM(2000, 0, 500),
  /** Attempts at a countermodel before unions are split into cases. */
  SRIQ_FIRST_ROUNDS(3, 0, 3),
  /** Attempts at a countermodel after that. */
  SRIQ_LATER_ROUNDS(16, 0, 4),
  /** Axioms up to which unions are split within each other. */
  SRIQ_NESTED_AXIOMS(150, 0, 10),
  /** Failures after which an option of a union is no longer the first pick anywhere. */
  SRIQ_BAD_PICKS(3, 1, 3),
  /** Concepts for keys above which no model is vouched for where a further key may apply. */
  SRIQ_KEY_CONCEPTS(500_000, 0, 12),
  /** Questions from which the bounds go before the EL engine, and one reasoner takes them all. */
  OWL_MANY_QUESTIONS(8, 1, 4),
  /** Supports of the upper bound that may fail to entail a question before their listing ends. */
  OWL_SUPPORT_MISSES(200, 1, 3),
  /** The EL engine's justifications with which a search by a reasoner starts. */
  OWL_SEEDS(100, 1, 3),
  /** Sets from which an entailment waits until all others are answered. */
  OWL_BUFFERED_SETS(10_000, 1, 4),
  /** Entailments that a thread takes at a time. */
  OWL_TASK_QUESTIONS(32, 1, 4),
  /** Such tasks for each thread that may wait to be reported. */
  OWL_TASKS_AHEAD(16, 1, 2),
  /** The fewest entailments that are explained before a repair for all of them grows. */
  OWL_FIX_BATCH(16, 1, 3),
  /** Classes that are checked first for whether an addition makes them unsatisfiable. */
  OWL_LIKELY_HARMED(16, 0, 3),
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
