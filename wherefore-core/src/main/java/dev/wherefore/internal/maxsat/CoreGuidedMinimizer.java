package dev.wherefore.internal.maxsat;

import dev.wherefore.internal.encoding.Totalizer;
import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.maxsat.Objective.Term;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Cores;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.math.BigInteger;
import java.util.ArrayList;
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
  private static final int SIDE_CONFLICTS = 50;
  private static final int MAX_MINIMIZED_CORE = 1000;
  private static final double STRATUM_RATIO = 2;

  private record Core(Totalizer counter, BigInteger weight) {}

  private final Context context;
  private final SatOracle oracle;
  private final Objective objective = new Objective();

  /** Counters wait until the oracle finds a model, so that cores stay small and disjoint. */
  private final List<Core> uncounted = new ArrayList<>();

  private final List<Runnable> successors = new ArrayList<>();
  private boolean started;
  private int counters;

  public CoreGuidedMinimizer(Context context, int variables) {
    this(context, context.newOracle(variables));
  }

  public CoreGuidedMinimizer(Context context, SatOracle oracle) {
    this.context = context;
    this.oracle = oracle;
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
    objective.add(literal, weight);
  }

  @Override
  public @Nullable Model minimize(Bounds<?> bounds, Consumer<Model> onModel) {
    start(bounds, onModel);
    List<Term> terms = objective.heaviestFirst();
    double stratum = terms.isEmpty() ? 0 : terms.get(0).size / STRATUM_RATIO;
    while (true) {
      bounds.raise(objective.constant());
      if (bounds.isClosed()) {
        return null;
      }
      harden(bounds.upper());
      if (oracle.isSatisfiable(assumptions(stratum))) {
        boolean rewritten = uncounted.isEmpty() && successors.isEmpty();
        double heaviestPaid = heaviestPaid();
        if (rewritten && heaviestPaid == 0) {
          return oracle;
        }
        onModel.accept(oracle);
        if (rewritten) {
          stratum = heaviestPaid / STRATUM_RATIO;
        }
        addCounters();
      } else if (!charge(oracle.core())) {
        bounds.close();
      }
    }
  }

  /** Finds a first model, and the lower bound that at-most-one groups give. */
  public void start(Bounds<?> bounds, Consumer<Model> onModel) {
    if (!started) {
      started = true;
      if (oracle.isSatisfiable()) {
        onModel.accept(oracle);
        AtMostOnes.rewrite(oracle, objective, context);
        bounds.raise(objective.constant());
      }
    }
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
    int[] core = Cores.trim(oracle, heaviestFirst(found), SIDE_CONFLICTS);
    if (core.length > 1 && core.length <= MAX_MINIMIZED_CORE) {
      core = Cores.minimize(oracle, heaviestFirst(core), SIDE_CONFLICTS);
    }
    if (core.length == 0) {
      return false;
    }
    int[] literals = IntArrays.negated(core);
    BigInteger weight = objective.takeCommonWeight(literals);
    objective.addConstant(weight);
    oracle.addClause(literals);
    for (int literal : literals) {
      Term term = objective.get(literal);
      // Not only when the term is used up: its light remainder would hide a heavy successor.
      if (term.successor != null) {
        successors.add(term.successor);
        term.successor = null;
      }
    }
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
    successors.forEach(Runnable::run);
    successors.clear();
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
    return oracle.solve(new int[] {-literal}, SIDE_CONFLICTS) == Answer.UNSATISFIABLE;
  }

  private void chargeOutput(Totalizer counter, int count, BigInteger weight) {
    if (count <= counter.inputs()) {
      objective.add(counter.atLeast(count), weight).successor =
          () -> chargeOutput(counter, count + 1, weight);
    }
  }
}
