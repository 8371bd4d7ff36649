package dev.wherefore.internal.optimise;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.Totalizer;
import dev.wherefore.internal.optimise.Objective.Term;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Cores;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Core-guided MaxSAT: OLL (Morgado, Dodaro and Marques-Silva 2014).
 *
 * <p>It assumes that no cost is paid. A core shows that one of its literals must be true, so their
 * common weight moves into the lower bound, and a counter charges it again for each further one.
 * That rewriting stays valid when clauses are added.
 */
public final class CoreGuidedMinimizer implements Minimizer {

  /** With this many windows of assumptions or more, cores are sought in each window first. */
  private static final int MIN_WINDOWS = 4;

  private static final double STRATUM_RATIO = 2;

  private record Cost(int literal, BigInteger weight) {}

  private record Core(Totalizer counter, BigInteger weight) {}

  private final Context context;
  private final SatOracle oracle;
  private final Objective objective = new Objective();

  /** Counters wait until the oracle finds a model, so that cores stay small and disjoint. */
  private final List<Core> uncounted = new ArrayList<>();

  /** The objective before any rewriting. Filled only where assertions are on. */
  private final List<Cost> given = new ArrayList<>();

  private final boolean thorough;
  private int sideConflicts = Threshold.OLL_SIDE_CONFLICTS.get();
  private Runnable onceHard = () -> {};
  private boolean started;
  private int counters;

  /** The number of terms when at-most-one groups were last sought. */
  private int termsAtProbing;

  public CoreGuidedMinimizer(Context context, int variables) {
    this(context, context.newOracle(variables));
  }

  public CoreGuidedMinimizer(Context context, SatOracle oracle) {
    this(context, oracle, /* thorough= */ false);
  }

  private CoreGuidedMinimizer(Context context, SatOracle oracle, boolean thorough) {
    this.context = context;
    this.oracle = oracle;
    this.thorough = thorough;
  }

  /**
   * For one search to the end, which spends more on hard cores than a series of searches can.
   *
   * @param onceHard runs at the first hard call, and may add clauses that keep some cheapest model
   */
  public static CoreGuidedMinimizer thorough(Context context, SatOracle oracle, Runnable onceHard) {
    CoreGuidedMinimizer minimizer = new CoreGuidedMinimizer(context, oracle, /* thorough= */ true);
    minimizer.onceHard = onceHard;
    return minimizer;
  }

  @Override
  public int newVariable() {
    return oracle.newVariable();
  }

  @Override
  public void addClause(int... literals) {
    oracle.addClause(literals);
  }

  @Override
  public void addCost(int literal, BigInteger weight) {
    assert given.add(new Cost(literal, weight));
    objective.add(literal, weight);
  }

  @Override
  public @Nullable Model minimize(Bounds<?> bounds, Consumer<Model> onModel) {
    start(bounds, onModel);
    List<Term> terms = objective.heaviestFirst();
    double stratum = terms.isEmpty() ? 0 : terms.get(0).size / STRATUM_RATIO;
    int coresInRound = 0;
    while (true) {
      bounds.raise(objective.constant());
      if (bounds.isClosed()) {
        return null;
      }
      harden(bounds.upper());
      int[] assumptions = assumptions(stratum);
      Answer answer =
          oracle.solve(assumptions, thorough ? Threshold.OLL_HARD_CONFLICTS.get() : Long.MAX_VALUE);
      sideConflicts =
          answer == Answer.UNKNOWN
              ? Threshold.OLL_HARD_CONFLICTS.get()
              : Threshold.OLL_SIDE_CONFLICTS.get();
      if (answer == Answer.UNKNOWN) {
        onceHard.run();
        onceHard = () -> {};
      }
      if (answer == Answer.UNKNOWN
          ? oracle.isSatisfiable(assumptions)
          : answer == Answer.SATISFIABLE) {
        boolean rewritten = uncounted.isEmpty() && !objective.hasDueSuccessors();
        double heaviestPaid = heaviestPaid();
        assert excess() >= 0 : "a model costs less than the lower bound";
        if (rewritten && heaviestPaid == 0) {
          assert excess() == 0 : "the last model costs more than the lower bound";
          return oracle;
        }
        onModel.accept(oracle);
        if (rewritten) {
          stratum = heaviestPaid / STRATUM_RATIO;
        }
        addCounters();
        coresInRound = 0;
        if (thorough) {
          probeAfterHardening(bounds.upper());
        }
      } else if (!charge(oracle.core())
          || (++coresInRound == Threshold.OLL_CORES_BEFORE_WINDOWS.get() && !sweep(assumptions))) {
        bounds.close();
      }
    }
  }

  /** Compares what the oracle's model really costs with the lower bound. */
  private int excess() {
    BigInteger cost = BigInteger.ZERO;
    for (Cost term : given) {
      cost = oracle.isTrue(term.literal()) ? cost.add(term.weight()) : cost;
    }
    return cost.compareTo(objective.constant());
  }

  @Override
  public int[] addSoftly(Instance instance) {
    int[] selectors = Minimizer.super.addSoftly(instance);
    if (thorough) {
      CostLadders.rewrite(instance.hard(), oracle, objective, context);
    }
    return selectors;
  }

  /** Finds a first model, and the lower bound that at-most-one groups give. */
  public void start(Bounds<?> bounds, Consumer<Model> onModel) {
    if (!started) {
      started = true;
      if (oracle.isSatisfiable()) {
        onModel.accept(oracle);
        probe();
        bounds.raise(objective.constant());
      }
    }
  }

  private void probe() {
    AtMostOnes.rewrite(oracle, objective, context);
    termsAtProbing = objective.heaviestFirst().size();
  }

  /** Hardening fixes literals, and propagation then finds rivals that it could not see before. */
  private void probeAfterHardening(BigInteger upper) {
    int before = objective.heaviestFirst().size();
    harden(upper);
    if (before - objective.heaviestFirst().size() > termsAtProbing / 20) {
      probe();
    }
  }

  /**
   * Charges the cores within windows of neighbouring assumptions. Where cores are many and local,
   * finding each under all assumptions would take quadratic time. Returns false as charge does.
   */
  private boolean sweep(int[] assumptions) {
    if (assumptions.length < MIN_WINDOWS * Threshold.OLL_WINDOW.get()) {
      return true;
    }
    int[] all = IntArrays.sorted(assumptions, (a, b) -> Integer.compare(Math.abs(a), Math.abs(b)));
    for (int from = 0; from < all.length; from += Threshold.OLL_WINDOW.get() / 2) {
      int[] window =
          Arrays.copyOfRange(all, from, Math.min(all.length, from + Threshold.OLL_WINDOW.get()));
      while (true) {
        window = IntArrays.filter(window, literal -> objective.find(-literal) != null);
        Answer answer = oracle.solve(window, Threshold.OLL_SIDE_CONFLICTS.get());
        if (answer == Answer.UNKNOWN) {
          return true;
        }
        if (answer == Answer.SATISFIABLE) {
          break;
        }
        if (!charge(oracle.core())) {
          return false;
        }
      }
    }
    return true;
  }

  void close() {
    oracle.close();
  }

  int counters() {
    return counters;
  }

  /** Forbids each literal whose weight alone would use up the gap between the bounds. */
  private void harden(BigInteger upper) {
    BigInteger gap = upper.subtract(objective.constant());
    for (Term term : objective.heaviestFirst()) {
      if (term.weight.compareTo(gap) < 0) {
        break;
      }
      oracle.addClause(-term.literal);
      objective.remove(term);
    }
  }

  private int[] assumptions(double stratum) {
    IntList assumptions = new IntList();
    for (Term term : objective.heaviestFirst()) {
      if (term.size < stratum) {
        break;
      }
      assumptions.add(-term.literal);
    }
    return assumptions.toArray();
  }

  private double heaviestPaid() {
    for (Term term : objective.heaviestFirst()) {
      if (oracle.isTrue(term.literal)) {
        return term.size;
      }
    }
    return 0;
  }

  /** Returns false if the core is empty: the clauses have no model. */
  private boolean charge(int[] found) {
    context.statistics().count("cores");
    int[] core = Cores.trim(oracle, heaviestFirst(found), Threshold.OLL_SIDE_CONFLICTS.get());
    if (core.length > 1 && core.length <= Threshold.OLL_MINIMIZED_CORE.get()) {
      // The effort is for the core as a whole, however many members it has.
      int conflicts =
          Math.max(
              Threshold.OLL_SIDE_CONFLICTS.get(),
              Math.min(sideConflicts, 8 * sideConflicts / core.length));
      core = Cores.minimize(oracle, heaviestFirst(core), conflicts);
    }
    if (core.length == 0) {
      return false;
    }
    int[] literals = IntArrays.negated(core);
    BigInteger weight = objective.takeCommonWeight(literals);
    objective.addConstant(weight);
    oracle.addClause(literals);

    if (literals.length > 1) {
      uncounted.add(new Core(new Totalizer(oracle, literals), weight));
    }
    return true;
  }

  private int[] heaviestFirst(int[] core) {
    return IntArrays.sorted(
        core, (a, b) -> Double.compare(objective.get(-b).size, objective.get(-a).size));
  }

  private void addCounters() {
    objective.addDueSuccessors();
    for (Core core : uncounted) {
      Totalizer counter = core.counter();
      int count = 2;
      // Exhaustion: one core often costs several times over.
      while (count <= counter.inputs() && isForced(counter.atLeast(count))) {
        oracle.addClause(counter.atLeast(count++));
        objective.addConstant(core.weight());
      }
      chargeOutput(counter, count, core.weight());
    }
    counters += uncounted.size();
    uncounted.clear();
  }

  private boolean isForced(int literal) {
    return oracle.solve(new int[] {-literal}, sideConflicts) == Answer.UNSATISFIABLE;
  }

  private void chargeOutput(Totalizer counter, int count, BigInteger weight) {
    if (count <= counter.inputs()) {
      objective.add(counter.atLeast(count), weight).successor =
          () -> chargeOutput(counter, count + 1, weight);
    }
  }
}
