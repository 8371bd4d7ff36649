package dev.wherefore.abduction;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.encode.Encoding;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Growth;
import dev.wherefore.internal.cp.solve.Handover;
import dev.wherefore.internal.cp.solve.ModelDeletion;
import dev.wherefore.internal.cp.solve.ModelOracle;
import dev.wherefore.internal.cp.solve.Verdict;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.IrredundantHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Abduction on a constraint model that is more than clauses. It starts on its clauses. If they
 * stall, it goes on by implicit hitting sets (AbHS+) over both oracles.
 */
final class ModelAbduction {
  private final AbductionProblem problem;
  private final ModelClauses model;
  private final Network network;
  private final Options options;
  private final Context context;
  private final Weights weights;

  ModelAbduction(AbductionProblem problem, ModelClauses model, Options options) {
    this.problem = problem;
    this.model = model;
    this.options = options;
    network = model.network();
    context = new Context(options);
    weights = new Weights(problem.formula().items().stream().map(Item::weight).toList());
  }

  Outcome<Explanation> cheapest() {
    Bounds<int[]> bounds =
        new Bounds<>(
            weights,
            Rescue.decoding(
                options.progress(),
                soFar ->
                    Ending.soFar(
                        soFar.best().map(set -> explanation((int[]) set)), soFar.lowerBound())));
    BiConsumer<Encoding, Context> onClauses =
        (encoding, own) ->
            Stopped.unlessComplete(CutSearch.solve(new Task(plain(encoding), bounds), own));
    Status status =
        context.run(
            own -> {
              if (!new Handover(model, own).tryClauses(Style.EXACT, onClauses)) {
                search(bounds, own, set -> bounds.offer(weights.sum(set), () -> set));
              }
            });
    Optional.ofNullable(bounds.best()).ifPresent(set -> verify(set, Budget.unlimited()));
    return bounds.end(status, this::reason, context.statistics()).map(this::explanation);
  }

  Outcome<Explanation> all(Consumer<Explanation> each) {
    Listing<Explanation> listing = new Listing<>(options, Explanation::cost, each);
    Consumer<int[]> checked =
        set -> {
          verify(set, context.budget());
          listing.add(explanation(set));
        };
    Status status =
        context.run(
            own ->
                new Handover(model, own)
                    .list(
                        Style.EXACT,
                        checked,
                        (encoding, within, found) ->
                            AllExplanations.list(
                                new Task(plain(encoding), new Progress() {}), within, found),
                        found -> search(new Bounds<>(weights, new Progress() {}), own, found)));
    return listing.end(status, /* exhaustive= */ true, this::reason, context.statistics());
  }

  private static AbductionProblem plain(Encoding encoding) {
    return AbductionProblem.of(encoding.formula, encoding.observed);
  }

  /** Finds the minimal explanations by rising cost, until the bounds are closed. */
  void search(Bounds<?> bounds, Context own, Consumer<int[]> each) {
    ModelOracle oracle = new ModelOracle(network, own);
    IrredundantHittingSets sets =
        new IrredundantHittingSets(OptimalHittingSets.byCores(weights, bounds, own), weights);
    int[] observed = {network.observedCondition()};
    int[] denied = {network.deniedCondition()};
    ImplicitHittingSets.search(
        sets,
        own,
        candidate -> {
          Verdict against = oracle.solve(IntArrays.concat(candidate, denied), new int[0]);
          if (against.solution != null) {
            sets.add(network.violated(Growth.quickly(oracle, denied, against.solution)));
            return false;
          }
          Verdict with = oracle.solve(observed, candidate);
          if (with.solution == null) {
            sets.forbid(
                new ModelDeletion(oracle, /* once= */ false, own).shrink(observed, with.core));
          } else {
            sets.forbid(candidate);
            each.accept(candidate);
          }
          return false;
        });
  }

  private Explanation explanation(int[] set) {
    List<Item> items = problem.formula().items();
    return new Explanation(
        Arrays.stream(IntArrays.sorted(set)).mapToObj(items::get).toList(),
        weights.decimal(weights.sum(set)));
  }

  private void verify(int[] set, Budget budget) {
    if (!options.verify()) {
      return;
    }
    ModelOracle fresh = new ModelOracle(network, Context.detached(budget, options));
    int[] denied = IntArrays.concat(set, network.deniedCondition());
    boolean minimal =
        !IntArrays.any(set, one -> !fresh.isConsistent(IntArrays.without(denied, new int[] {one})));
    if (!fresh.isConsistent(set) || fresh.isConsistent(denied) || !minimal) {
      throw new VerificationException(explanation(set) + " is no minimal explanation");
    }
  }

  private String reason() {
    AtomicReference<String> reason = new AtomicReference<>(NoExplanation.IN_GENERAL);
    Status unused =
        context.run(
            own -> {
              ModelOracle oracle = new ModelOracle(network, own);
              if (!oracle.isConsistent()) {
                reason.set("the theory contradicts itself");
              } else if (!oracle.isConsistent(network.observedCondition())) {
                reason.set("the theory rules out that the observations hold together");
              }
            });
    return requireNonNull(reason.get());
  }
}
