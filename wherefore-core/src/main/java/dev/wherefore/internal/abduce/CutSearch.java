package dev.wherefore.internal.abduce;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.PartByPart;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.logic.Status;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The default search: Hyper (Ignatiev, Morgado and Marques-Silva 2016) with {@link Cuts} as its
 * sets to hit.
 *
 * <p>An optimal hitting set is costly and a cut is cheap, so each is followed by greedy steps that
 * collect more cuts until they reach an explanation, as MaxHS does (Davies and Bacchus 2013). A
 * second thread runs a large neighbourhood search around a good explanation. Horn rules with cycles
 * go to {@link LandmarkSearch} first.
 */
final class CutSearch {
  private static final int LONG_LINGER = 200;

  /** How rarely the scout moves on to something worse, to leave a local optimum. */
  private static final int ONE_IN = 10;

  private final Task task;
  private final Context context;
  private final CutPool pool;
  private final Theory observed;
  private final Theory theory;
  private final CutFinder cuts;

  /** Whether there are so many manifestations that no call may take a whole candidate. */
  private final boolean local;

  private final GreedyHittingSets greedy;
  private final Runnable updateGreedy;

  private CutSearch(Task task, Context context, Theory observed, CutPool pool) {
    this.task = task;
    this.context = context;
    this.observed = observed;
    this.pool = pool;
    theory = new Theory(task, context);
    Forced forced = new Forced(task, theory, observed);
    local = LocalCuts.pays(task, forced);
    cuts =
        local
            ? new LocalCuts(task, forced, new Residuals(observed.oracle()), context)
            : new RefinedCuts(task, forced, theory, observed, context);
    greedy = new GreedyHittingSets(task.weights);
    updateGreedy = pool.feed(cut -> greedy.add(cut.hypotheses()));
  }

  static Status solve(Task task, Context context) {
    List<Component> parts = Components.of(task.instance, task.manifestations);
    if (!PartByPart.pays(parts.stream().filter(part -> !part.goals().isEmpty()).toList())) {
      return race(task, context);
    }
    return PartByPart.minimize(
        parts,
        task.bounds,
        task::offer,
        context,
        (part, bounds, own) -> race(new Task(new ClauseSystem(part), bounds), own));
  }

  private static Status race(Task task, Context context) {
    Inferences derivations = task.derivations();
    if (derivations != null && derivations.isCyclic()) {
      Status status = context.run(own -> LandmarkSearch.solve(task, derivations, own));
      if (status != Status.COMPLETE || task.bounds.isClosed()) {
        return status;
      }
    }
    CutPool pool = new CutPool();
    return Race.run(
        context,
        own -> start(task, own, pool, search -> search.prove(derivations)),
        Duration.ofMillis(Threshold.SCOUT_DELAY_MILLIS.get()),
        Race.toTheEnd(own -> start(task, own, pool, CutSearch::scout)));
  }

  private static void start(Task task, Context context, CutPool pool, Consumer<CutSearch> work) {
    Theory observed = new Theory(task, context, task.manifestations);
    if (observed.allows(new int[0])) {
      work.accept(new CutSearch(task, context, observed, pool));
    } else {
      task.bounds.close();
    }
  }

  private void prove(@Nullable Inferences derivations) {
    Minimizer minimizer = new RestartingMinimizer(context, task.instance.variables());
    OptimalHittingSets sets = task.consistentHittingSets(minimizer);
    if (derivations != null) {
      derivations.addSupportClauses(minimizer, sets::pick);
    }
    Runnable update = pool.feed(new CutClauses(minimizer, sets::pick)::add);
    ImplicitHittingSets.search(
        sets,
        context,
        candidate -> {
          if (explain(candidate) == null) {
            dive(candidate, new int[0], Threshold.CUTS_LINGER.get());
          }
          update.run();
          return task.bounds.isClosed();
        });
  }

  /** Drops a few hypotheses and completes the rest in another way, again and again. */
  private void scout() {
    Random random = new Random(0);
    int[] current = {};
    while (!task.bounds.isClosed()) {
      context.checkBudget();
      int size = current.length;
      int[] dropped = IntArrays.filter(current, unused -> random.nextInt(size) < 2);
      int[] rest = IntArrays.filter(current, item -> !IntArrays.contains(dropped, item));

      int[] found = dive(rest, dropped, random.nextBoolean() ? LONG_LINGER : 0);
      if (size == 0 || random.nextInt(ONE_IN) == 0) {
        current = found == null ? rest : found;
      } else if (found != null && cost(found).compareTo(cost(current)) <= 0) {
        current = found;
      }
    }
  }

  /**
   * Extends a candidate greedily to an explanation, or returns null at a dead end.
   *
   * @param linger for how many steps spare hypotheses are dropped again. That delays the end, but
   *     refutes cheap candidates, which a proof of optimality must rule out. A first explanation
   *     comes first
   */
  private int @Nullable [] dive(int[] start, int[] banned, int linger) {
    int[] candidate = start;
    for (int step = 0; ; step++) {
      updateGreedy.run();
      candidate =
          local
              ? extendAtOnce(candidate, banned)
              : greedy.extend(
                  candidate,
                  set -> !IntArrays.contains(banned, set[set.length - 1]) && observed.allows(set));
      if (candidate == null) {
        return null;
      }
      boolean hasBest = task.bounds.best() != null;
      if (hasBest && step < linger && cost(candidate).compareTo(task.bounds.upper()) < 0) {
        candidate = greedy.withoutSpare(candidate);
      }
      int[] explanation = explain(candidate);
      if (explanation != null) {
        return explanation;
      }
    }
  }

  /** Extends greedily with no regard for consistency, and then again without what did not fit. */
  private int @Nullable [] extendAtOnce(int[] start, int[] banned) {
    BitSet unfit = new BitSet();
    Arrays.stream(banned).forEach(unfit::set);
    int[] kept = start;
    while (true) {
      int[] wished = greedy.extendAmong(kept, item -> !unfit.get(item));
      if (wished == null || observed.allows(wished)) {
        return wished;
      }
      Arrays.stream(observed.selectors(wished)).forEach(observed.oracle()::setPhase);
      if (!observed.allows(kept)) {
        throw new IllegalStateException("a candidate contradicts the theory");
      }
      int[] violated = observed.violated(wished);
      Arrays.stream(violated).forEach(unfit::set);
      kept = IntArrays.filter(wished, item -> !IntArrays.contains(violated, item));
    }
  }

  /** Offers the explanation within a consistent candidate, or pools its cuts and returns null. */
  private int @Nullable [] explain(int[] candidate) {
    if (isRefuted(candidate)) {
      return null;
    }
    int[] explanation =
        local ? shrinkByCuts(candidate) : theory.shrink(candidate, task.manifestations);
    task.offer(explanation);
    return explanation;
  }

  private boolean isRefuted(int[] candidate) {
    List<Cut> missed = cuts.missedBy(candidate);
    missed.forEach(pool::add);
    return !missed.isEmpty();
  }

  /** An explanation is minimal if each of its hypotheses is the only one in some cut. */
  private int[] shrinkByCuts(int[] explanation) {
    if (cost(explanation).compareTo(task.bounds.lower()) <= 0
        && !IntArrays.any(explanation, item -> task.weights.of(item).signum() == 0)) {
      return explanation;
    }
    updateGreedy.run();
    int[] part = greedy.withoutSpare(explanation);
    while (part.length < explanation.length && isRefuted(part)) {
      updateGreedy.run();
      int[] more = greedy.extendAmong(part, item -> IntArrays.contains(explanation, item));
      part = greedy.withoutSpare(requireNonNull(more));
    }
    return part;
  }

  private BigInteger cost(int[] hypotheses) {
    return task.weights.sum(hypotheses);
  }
}
