package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.IrredundantHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.syntax.Node;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest set of axioms without which none of some entailments follows, by implicit
 * hitting sets: it sees only the justifications that a candidate leaves standing.
 */
public final class Fix {
  private final Engine engine;
  private final List<Node> faults;
  private final List<Node> removable;
  private final Map<Node, Integer> items = new HashMap<>();
  private final Weights weights;
  private final Bounds<List<Node>> bounds;
  private final IrredundantHittingSets sets;
  private final Context context;
  private @Nullable Node beyondRepair;

  /** How many of the entailments that still follow are explained before the candidate grows. */
  private int batch = Threshold.OWL_FIX_BATCH.get();

  private Fix(Engine engine, List<Node> faults, Map<Node, BigDecimal> costs, Context context) {
    this.engine = engine;
    this.faults = faults;
    this.context = context;
    removable = List.copyOf(costs.keySet());
    removable.forEach(axiom -> items.put(axiom, items.size()));
    weights = new Weights(List.copyOf(costs.values()));
    bounds = new Bounds<>(weights, context.options().progress());
    sets =
        new IrredundantHittingSets(OptimalHittingSets.byCores(weights, bounds, context), weights);
  }

  /**
   * An axiom without a cost is protected. If there is no fix, the reason describes an entailment.
   */
  public static Outcome<List<Node>> cheapest(
      Engine engine,
      List<Node> faults,
      Map<Node, BigDecimal> costs,
      Function<Node, String> describe,
      Context context) {
    Fix fix = new Fix(engine, faults, costs, context);
    Status status = context.run(unused -> fix.search());
    Outcome<List<Node>> outcome =
        fix.bounds.end(
            status,
            () ->
                describe.apply(requireNonNull(fix.beyondRepair))
                    + " follows from protected axioms alone",
            context.statistics());
    if (context.options().verify() && outcome.status() == Status.COMPLETE) {
      outcome
          .best()
          .ifPresent(
              best ->
                  Answerer.verify(engine, faults, best, true, context.fork(Budget.unlimited())));
    }
    return outcome;
  }

  private void search() {
    ImplicitHittingSets.search(sets, context, candidate -> !growToFix(candidate));
    bounds.close();
  }

  /** Offers a fix that holds the candidate. Returns false if no fix exists at all. */
  private boolean growToFix(int[] start) {
    int[] candidate = start;
    for (List<Node> left = learn(candidate, faults);
        !left.isEmpty();
        left = learn(candidate, left)) {
      int before = candidate.length;
      candidate = sets.greedy().extend(candidate, any -> true);
      if (candidate == null) {
        return false;
      }
      // Faults with one cause need one justification, and unrelated ones need one each.
      batch = Math.max(Threshold.OWL_FIX_BATCH.get(), 4 * (candidate.length - before));
    }
    offer(candidate);
    return true;
  }

  /**
   * Adds justifications that the candidate misses, and returns the entailments that still follow.
   */
  private List<Node> learn(int[] candidate, List<Node> suspects) {
    Engine rest = engine.without(Set.copyOf(select(candidate)), suspects);
    List<Node> holding = rest.holding(suspects, context);
    Set<List<Integer>> seen = new HashSet<>();
    int stride = 1 + holding.size() / batch;
    for (int i = 0; i < holding.size(); i += stride) {
      Node fault = holding.get(i);
      List<Node> justification = rest.oneJustification(fault, context);
      List<Integer> set =
          justification.stream().map(items::get).filter(Objects::nonNull).sorted().toList();
      beyondRepair = set.isEmpty() ? fault : beyondRepair;
      if (seen.add(set)) {
        context.statistics().count("sets to hit");
        sets.add(set.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return holding;
  }

  /**
   * Drops what is spare first. Each axiom that stays is the only one against some justification.
   */
  private void offer(int[] fix) {
    int[] lean = sets.greedy().withoutSpare(fix);
    while (lean.length < fix.length && !learn(lean, faults).isEmpty()) {
      lean = sets.greedy().withoutSpare(fix);
    }
    List<Node> axioms = select(lean);
    bounds.offer(weights.sum(lean), () -> axioms);
  }

  private List<Node> select(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(removable::get).toList();
  }
}
