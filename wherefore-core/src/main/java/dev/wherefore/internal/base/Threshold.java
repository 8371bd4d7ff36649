package dev.wherefore.internal.base;

/**
 * The sizes and efforts at which a technique is switched on or off, each with its default and the
 * range that tests draw from, so that small inputs reach rare paths (as in CaDiCaL's option table).
 * Any value in the range gives right answers. Only tests change a value, and only between searches.
 * The innermost loops read theirs into a field first.
 */
@SuppressWarnings("ImmutableEnumChecker") // Tests set the values.
public enum Threshold {
  // Fault trees

  /** Steps of a diagram under one order before others are tried. */
  DIAGRAM_FIRST_TURN(30_000, 1, 20),
  /** Steps of a module's diagrams before MaxSAT has a turn. */
  DIAGRAM_STEPS_ALONE(4_000_000, 0, 40),
  /** Steps after which they give up, unless told to persevere. */
  DIAGRAM_STEPS(16_000_000, 100_000, 200_000),
  /** Conflicts in that turn of MaxSAT. */
  CUT_SET_CONFLICTS(20_000, 0, 5),
  /** Cut sets in that turn. */
  CUT_SETS_EARLY(200, 0, 8),
  /** Nodes in the diagram of the cut sets above a cut-off. With more, they are walked. */
  COST_SLICES(1 << 19, 0, 100),
  /** The most independent inputs of a gate that stay in one diagram. */
  MODULE_WIDTH(200, 2, 4),

  // The SAT solver

  /** Conflicts in a call before it stops mending the last model. */
  SAT_REPAIR_CONFLICTS(10, 0, 10),
  /** Assumptions above which a call does not change its mode. */
  SAT_MANY_ASSUMPTIONS(200, 0, 10),
  /** Conflicts after which it does so even then. */
  SAT_LONG_CALL(5000, 0, 20),
  /** Conflicts before the first reduction, change of mode and rephasing. */
  SAT_INTERVAL(1000, 1, 30),
  /** With a shorter interval, all inprocessing runs that often, whatever it costs. */
  SAT_EAGER_BELOW(1000, 0, 60),
  /** Conflicts between restarts, early in a call. */
  SAT_BRIEF_RESTART_GAP(30, 1, 10),
  /** The unit of the Luby restarts in stable mode. */
  SAT_STABLE_RESTART_UNIT(1024, 1, 20),
  /** Conflicts per call from which simplification pays for extending models. */
  SAT_SIMPLIFY_CONFLICTS(30, 0, 3),
  /** Assumptions above which the variables may count as mostly selectors. */
  SAT_GUARDED_ASSUMPTIONS(1000, 0, 10),
  /** Work after which a round of simplification may be cut short. */
  SAT_SIMPLIFY_EFFORT(1_000_000, 0, 10_000),
  /** Occurrences from which a literal is not used for subsumption. */
  SAT_SUBSUME_OCCURRENCES(2000, 1, 20),
  /** Resolvents above which a variable is not eliminated. */
  SAT_ELIMINATE_PAIRS(10_000, 0, 50),
  /** The longest resolvent of variable elimination. */
  SAT_ELIMINATE_SIZE(100, 2, 8),
  /** Variables in the first neighbourhoods of SAT sweeping. */
  SAT_SWEEP_VARIABLES(128, 4, 32),
  /** Conflicts after which sweeping gives a question up. */
  SAT_SWEEP_CONFLICTS(200, 1, 10),
  /** The depth at which the minimisation of a learned clause stops. */
  SAT_MINIMIZE_DEPTH(200, 0, 5),
  /** Entries above which radix sort replaces insertion sort. */
  SAT_INSERTION_SORT(40, 0, 10),
  /** Conflicts between exchanges of clauses with the second solver. */
  SAT_EXCHANGE_CONFLICTS(300, 1, 20),
  /** Words of unread clauses from which further ones are dropped. */
  SAT_EXCHANGE_BACKLOG(1 << 20, 1, 200),
  /** Conflicts before a single call simplifies and starts a second solver. */
  SAT_EASY_CONFLICTS(100, 0, 10),

  // Backbones and independent parts

  /** Conflicts for each literal of a partial backbone. */
  BACKBONE_CONFLICTS(10, 0, 3),
  /** Undecided literals after which the rest is only probed. */
  BACKBONE_FAILURES(10, 0, 3),
  /** Candidates above which not every model is used to rule some out. */
  BACKBONE_SCAN(500, 1, 8),
  /** Other open literals that each call tries to make true. */
  BACKBONE_WISHES(64, 0, 4),
  /** Small independent parts from which each is solved alone. */
  PARTS_TO_SPLIT(16, 2, 4),
  /** Items up to which a part is small. */
  PART_ITEMS(50, 1, 8),

  // MaxSAT and hitting sets

  /** Conflicts for a call that trims, minimises or exhausts a core. */
  OLL_SIDE_CONFLICTS(50, 0, 5),
  /** Conflicts from which a call is hard: symmetries are broken, and side calls get as many. */
  OLL_HARD_CONFLICTS(1000, 0, 5),
  /** The largest core that is minimised. */
  OLL_MINIMIZED_CORE(1000, 0, 5),
  /** Assumptions in a window, where cores are sought locally first. */
  OLL_WINDOW(200, 2, 6),
  /** Cores in one round after which the windows are tried. */
  OLL_CORES_BEFORE_WINDOWS(10, 1, 3),
  /** Work after which probing for at-most-one groups ends. */
  OLL_PROBING_WORK(10_000_000, 0, 100),
  /** Work after which no more choices are rewritten as ladders of costs. */
  OLL_LADDER_WORK(2_000_000, 0, 100),
  /** Further counters after which a series of searches starts afresh. */
  OLL_RESTART_CORES(20, 0, 3),
  /** Clauses above which no symmetries are sought. */
  SYMMETRY_CLAUSES(300_000, 0, 100),
  /** Work after which no more symmetries are sought. */
  SYMMETRY_WORK(10_000_000, 0, 5000),
  /** Variables that a lex-leader constraint compares. */
  SYMMETRY_COMPARED(50, 1, 4),
  /** Resolvents above which an auxiliary variable stays in the graph. */
  SYMMETRY_LADDER_PAIRS(400, 0, 20),
  /** Items above which cores replace branch and bound on a graph. */
  BRANCH_AND_BOUND_ITEMS(3000, 0, 20),
  /** Nodes after which branch and bound takes a bound from cliques. */
  BRANCH_AND_BOUND_NODES(1 << 16, 1, 30),
  /** Milliseconds before the MIP solver races the first search. */
  MIP_DELAY_MILLIS(400, 0, 2),
  /** Hard clauses above which the MIP solver only finds hitting sets. */
  MIP_CLAUSES(500_000, 0, 30),
  /** Variables per item above which neighbourhood search precedes the MIP solver. */
  MIP_VARIABLES_PER_ITEM(4, 0, 4),
  /** Conflicts for a call that minimises a core or looks for a model. */
  MAXHS_SIDE_CONFLICTS(1000, 0, 5),
  /** Conflicts for one move of neighbourhood search. */
  NEIGHBOURHOOD_CONFLICTS(1000, 0, 5),
  /** The size of a program above which CP-SAT makes no brief first try. */
  MIP_SMALL_BYTES(20_000, 0, 500),

  // Horn clauses

  /** Sets at which a leaf of the subset index splits. */
  HORN_LEAF_SETS(64, 2, 8),
  /** Partners of a join that are compared with the later ones. */
  HORN_PARTNERS(64, 0, 4),
  /** Rules that a new rule is compared with for subsumption. */
  HORN_RULES_COMPARED(100, 0, 4),
  /** Steps below which setting a saturation up costs more than running it. */
  HORN_FEW_STEPS(5000, 1, 50),
  /** Steps that earn the contraction one more rule. */
  HORN_STEPS_PER_RULE(1000, 1, 20),
  /** Sets that a saturation makes or takes up between two turns of a diagram. */
  HORN_PULSE(20_000, 1, 30),
  /** Such turns without a result after which a listing starts on a diagram. */
  HORN_IDLE_PULSES(10, 0, 3),
  /** Steps of a diagram before a search for counts or ranks starts beside it. */
  HORN_HEAD_START(4_000_000, 0, 300),
  /** Steps of the diagram for about a tenth of a millisecond of that search. */
  HORN_TURN(2000, 0, 10),
  /**
   * Steps for each rule of a module after which a diagram of all its items gives way to regions.
   */
  HORN_WHOLE_STEPS(50, 0, 3),
  /** Rules that each module counts as having beyond its own, for that. */
  HORN_WHOLE_RULES(2000, 0, 10),
  /** Items in a diagram's first region. */
  HORN_FIRST_REGION(100, 0, 4),
  /** Nodes at which a diagram is given up. */
  HORN_NODES(1 << 25, 2, 300),
  /** Nodes that a diagram may gain, beyond doubling, before its garbage is collected. */
  HORN_GARBAGE(1 << 21, 0, 20),

  // Conflicts and repairs

  /** Milliseconds before a second thread joins the search for one MUS. */
  MUS_DELAY_MILLIS(200, 0, 1),
  /** Conflicts after which a thread looks whether the other has a core. */
  MUS_SLICE(2000, 1, 10),
  /** Items above which the first call is sliced; with fewer, it gains from the solver's modes. */
  MUS_SLICED_ITEMS(200, 0, 10),
  /** The work of a first refutation from which blocked clauses are dropped. */
  MUS_HARD_WORK(2000, 0, 5),
  /** Occurrences above which a literal is not tested for blocking, which is quadratic. */
  MUS_BLOCKING_PARTNERS(20, 0, 5),
  /** Work between batches of unit clauses, each of which undoes the solver's trail. */
  MUS_BATCH_WORK(100, 0, 5),
  /** Ticks after the last find for which model rotation passes known items. */
  MUS_ROTATION_TICKS(50_000, 0, 200),
  /** Candidates after which a second thread shrinks them. */
  MUS_CANDIDATES_ALONE(50, 1, 4),
  /** Candidates that may wait for that thread. */
  MUS_BACKLOG(32, 1, 4),
  /** Work on a region's MCSes before MUS rotation begins. */
  MUS_HEAD_START(2000, 0, 10),
  /** Failures after which MUS rotation counts as used up. */
  MUS_ROTATION_FAILURES(10, 1, 4),
  /** The latest MUSes that are searched for one within a set. */
  MUS_RECENT(4096, 0, 8),
  /** The length of a detour that a region takes at once. */
  DETOUR_SHORT(8, 1, 4),
  /** Tries before the limit on that length doubles, and those in vain for each detour. */
  DETOUR_TRIES(8, 1, 4),
  /** Conflicts per item after which a detour waits like a long one. */
  DETOUR_CONFLICTS(100, 1, 4),
  /** Items, per item of a detour, above which only the nearest are tried. */
  DETOUR_REACH(256, 1, 4),
  /** MUSes below which a region takes more detours at a time. */
  DETOUR_FEW_MUSES(100, 0, 8),
  /** Items in a row that could not be kept, after which the rest is tried at once. */
  MCS_FAILURES(16, 1, 4),
  /** Items left to try from which each call keeps as many as it can. */
  MCS_MANY_ITEMS(64, 1, 8),
  /** Correction sets at which all are forgotten, as a pass costs more than it saves. */
  MCS_REMEMBERED(8192, 1, 8),
  /** The size of a set to hit above which it matters which items the next ones hold. */
  OMUS_LARGE_SET(32, 0, 4),

  // Abduction

  /** Steps after which labels are given up for hitting sets. */
  ATMS_STEPS(1_000_000, 0, 200),
  /** Sets after which the search among labels is given up for hitting sets. */
  ATMS_WORK(200_000, 0, 50),
  /** Milliseconds before a second thread searches around a good explanation. */
  SCOUT_DELAY_MILLIS(300, 0, 1),
  /** Greedy steps after a cheapest hitting set in which spare hypotheses are dropped again. */
  CUTS_LINGER(20, 0, 3),
  /** Manifestations from which cuts may be local. */
  LOCAL_CUTS_GOALS(64, 1, 4),
  /** They are, if the square of that number is this many times the theory's size. */
  LOCAL_CUTS_RATIO(4, 0, 1),
  /** Conflicts for a call that looks for a local patch. */
  LOCAL_PATCH_CONFLICTS(1000, 0, 5),
  /** Calls after which a quick patch is given up. */
  LOCAL_PATCH_ATTEMPTS(30, 1, 4),
  /** The largest local cut that is shrunk. */
  LOCAL_PATCH_SHRUNK(30, 0, 4),
  /** Passes over the encoding after which a round of patches ends. */
  LOCAL_PATCH_PASSES(50, 0, 3),
  /** The length above which a clause gets a variable for "touched", to keep the encoding linear. */
  PATCH_DIRECT_LENGTH(4, 1, 3),
  /** Conflicts for a call that looks for a patch. */
  PATCH_CONFLICTS(1000, 0, 5),
  /** Conflicts for a call that shrinks its cut. */
  PATCH_SHRINK_CONFLICTS(100, 0, 5),
  /** Earlier patches that are kept to guide detours. */
  PATCH_GUIDES(10, 1, 3),
  /** Changes after which a detour is given up. */
  PATCH_DETOUR_CHANGES(300, 0, 10),
  /** Cuts after which residual clauses are examined, and dual ascent runs. */
  CUTS_BEFORE_REVIEW(100, 0, 5),
  /** Undecided tests after which residuals are left alone: the theory is hard. */
  RESIDUALS_UNDECIDED(5, 0, 2),
  /** The longest clause whose residuals are examined. */
  RESIDUAL_LENGTH(100, 0, 4),
  /** Relaxed plans in a row that may contradict the theory before a start is given up. */
  PLAN_ATTEMPTS(10, 1, 3),
  /** Steps of the search around a good explanation between two hitting sets, at most. */
  PLANS_PER_ROUND(100, 0, 4),
  /** Hypotheses of a first plan times rules, above which landmarks are given up for patches. */
  LANDMARK_WORK(50_000_000, 0, 100_000),
  /** Sets to hit with which Hyper* starts. */
  HYPER_BOOTSTRAP_SETS(100, 0, 4),
  /** Iterations after which a compiled case starts cold, with the default search. */
  WARM_ITERATIONS(100, 0, 4),
  /** Cuts that are kept for later cases. */
  WARM_CUTS(200, 0, 4),

  // Steps, configuration and anomalies

  /** Conflicts in one slice of a call for a countermodel. */
  STEP_SLICE(2000, 1, 5),
  /** Conflicts for a call that grows a countermodel. */
  STEP_GROW_CONFLICTS(300, 0, 5),
  /** Reasons above which a step is sought in the whole formula. */
  STEP_NEARBY_REASONS(400, 0, 20),
  /** How many times larger the formula must be than a part that is searched alone. */
  STEP_NEARBY_RATIO(10, 1, 3),
  /** Targets that a step which is out of time compares. */
  STEP_FALLBACK_TARGETS(100, 1, 4),
  /** Constraints out of use above which a session makes a new solver. */
  SESSION_IDLE(200, 0, 4),
  /** Hitting sets after which a reason waits until all others are done. */
  ANOMALY_ITERATIONS(50, 0, 3),

  // Q-ALL SAT

  /** Steps that expansion has alone, as it settles most circuits in a few. */
  QBF_HEAD_START(16, 0, 3),
  /** Steps after which a probing decider is dropped. */
  QBF_PROBE_STEPS(64, 1, 4),
  /** Passes over the clauses that a probing decider waits before it is built. */
  QBF_PASSES_TO_BUILD(10, 0, 2),
  /** Repairs in one step of determinisation. */
  QBF_REPAIRS_PER_STEP(20, 1, 3),
  /** The debt at which determinisation stops shrinking its clauses. */
  QBF_SHRINK_DEBT(100, 0, 8),
  /** Clauses above which a variable is not tried again for a definition. */
  QBF_DEFINITION_CLAUSES(5000, 0, 8),
  /** Clauses on each side above which a variable is not tested as a gate. */
  QBF_GATE_CLAUSES(64, 0, 4),
  /** Clauses above which a variable is not peeled off. */
  QBF_PEELING_CLAUSES(40, 0, 6),
  /** Passes of unit propagation before a split. A missed unit only leaves a part larger. */
  QBF_PROPAGATION_PASSES(4, 1, 2),
  /** Vectors above which the compiler gives their list up. */
  QBF_VECTORS(2000, 0, 4),

  // Encodings and constraint models

  /** Parts up to which at-most-one is said of pairs. */
  CIRCUIT_PAIRWISE(40, 0, 4),
  /** The depth from which expressions get helpers, since flattening shared parts explodes. */
  CIRCUIT_DEPTH(4, 0, 3),
  /** Rivals up to which a reduction always excludes pairs. */
  PROGRAM_PAIRWISE(24, 1, 4),
  /** Literals up to which it does so for all rivals. */
  PROGRAM_PAIRED_LITERALS(2_000_000, 0, 50),
  /** Combinations above which a clause gets variables for sets of values. */
  DIRECT_COMBINATIONS(256, 1, 8),
  /** The depth above which parts get helpers, since flattening shared parts explodes. */
  MODEL_DEPTH(4, 0, 3),
  /** Parts up to which a shared conjunction is copied. */
  MODEL_COPIED_PARTS(4, 0, 3),
  /** Terms above which a sum stays whole within others, lest partial sums be quadratic. */
  MODEL_INLINED_TERMS(1000, 0, 3),
  /** Values above which a factor is split into bits. */
  MODEL_FACTOR_VALUES(32, 2, 6),
  /** Pairs of values above which a sum is not taken apart into cases. */
  MODEL_CASE_PAIRS(10_000, 0, 20),
  /** Values of a term above which all-different is said of pairs. */
  MODEL_DIFFERENT_VALUES(1024, 0, 5),
  /** Pairs of a task and a time above which the load is checked only where tasks start. */
  MODEL_TASK_SLOTS(50_000, 0, 30),
  /** Rounds in which domains are narrowed before encoding. */
  MODEL_NARROWING_ROUNDS(8, 0, 2),
  /** Values above which rotation tries only those that turn a comparison or meet a row. */
  MODEL_ROTATION_VALUES(16, 0, 4),
  /** The work that rotation starts with, and earns by each item that it finds. */
  MODEL_ROTATION_WORK(300_000, 0, 200),
  /** Terms up to which "all but one" is said of pairs. */
  MODEL_PAIRWISE(24, 0, 4),
  /** Values above which an equation between two numbers passes on bounds alone. */
  MODEL_CHANNELLED_VALUES(128, 0, 5),
  /** Bits above which a column of a binary sum is reduced at once. */
  MODEL_ADDER_COLUMN(24, 3, 6),
  /** Literals above which a search takes the compact encoding, or CP-SAT. */
  MODEL_STRONG_LITERALS(6_000_000, 0, 2000),
  /** Conflicts before CP-SAT has its first turn, with one thread. */
  CP_FIRST_CONFLICTS(4000, 1, 10),
  /** Milliseconds before CP-SAT races the clauses on a call, with two threads. */
  CP_DELAY_MILLIS(250, 0, 2),
  /** Conflicts above which a call is hard, and narrowing may pay for a new encoding. */
  CP_EASY_CONFLICTS(300, 0, 5),
  /** Looks at the budget in one call before a search on clauses is handed over to CP-SAT. */
  CP_PATIENCE(300, 1, 10),
  /** Looks that a new call makes up for, as some searches cut a long call into slices. */
  CP_LOOKS_PER_CALL(16, 0, 3),
  /** Values up to which a variable of CP-SAT has a literal for each, once it has one. */
  CP_ONE_HOT_VALUES(16, 0, 4),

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
