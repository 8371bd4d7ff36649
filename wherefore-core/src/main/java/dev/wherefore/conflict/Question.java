package dev.wherefore.conflict;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.cp.encode.ClauseEncoder;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.solve.Handover;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.internal.subset.SubsetOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run for MUSes or MCSes: it turns sets of places into checked results and an outcome. */
final class Question<T> {
  /** A search that reports sets of places. */
  interface Search {
    void run(Constraints<?> constraints, Context context, Consumer<int[]> each);
  }

  private final Constraints<T> constraints;
  private final Options options;
  private final boolean ofConflicts;
  private final Context context;
  private final @Nullable Assumption assumption;
  private @Nullable Side checker;

  /** Whether a conflict was found that may rest on the assumption. */
  private boolean doubtful;

  Question(Constraints<T> constraints, Options options, boolean ofConflicts) {
    this.constraints = constraints;
    this.options = options;
    this.ofConflicts = ofConflicts;
    context = new Context(options);
    assumption = constraints.model == null ? null : constraints.model.unprovedRanges();
  }

  /** Runs a search that reports at most one set. */
  Outcome<Subset<T>> one(Search search) {
    return listing(options.withMaxResults(Long.MAX_VALUE), found -> {}, search, false);
  }

  Outcome<Subset<T>> all(Consumer<Subset<T>> each, Search search) {
    return listing(options, each, clausesFirst(search), true);
  }

  /** On a constraint model, runs a search on its clauses as long as they get on. */
  static Search clausesFirst(Search search) {
    return (given, own, each) -> {
      ModelClauses model = given.beyondClauses();
      if (model == null) {
        search.run(given, own, each);
        return;
      }
      new Handover(model, own)
          .list(
              ClauseEncoder.Style.STRONG,
              each,
              (encoding, within, found) -> search.run(given.as(encoding), within, found),
              found -> search.run(given, own, found));
    };
  }

  private Outcome<Subset<T>> listing(
      Options limits, Consumer<Subset<T>> each, Search search, boolean exhaustive) {
    Listing<Subset<T>> listing = new Listing<>(limits, Subset::cost, each);
    Status status =
        context.run(
            own ->
                search.run(
                    constraints, own, set -> listing.add(checked(constraints.subset(set), own))));
    return judged(
        listing.end(status, exhaustive, this::reason, context.statistics()),
        (ranges, repair) ->
            exhaustive ? ranges.provesEveryConflict(options) : isNeeded(repair, ranges));
  }

  /** Keeps an outcome complete only if it holds without the model's assumed ranges. */
  private Outcome<Subset<T>> judged(
      Outcome<Subset<T>> outcome, BiPredicate<Assumption, Subset<T>> provesRepair) {
    if (assumption == null || outcome.status() != Status.COMPLETE) {
      return outcome;
    }
    Subset<T> best = outcome.best().orElse(null);
    boolean proved;
    if (ofConflicts) {
      proved = !doubtful;
    } else if (best == null) {
      proved = assumption.provesConflict(new BitSet(), options);
    } else {
      proved = best.places.length == 0 || provesRepair.test(assumption, best);
    }
    return proved ? outcome : Ending.uncertain(outcome);
  }

  private boolean isNeeded(Subset<T> repair, Assumption ranges) {
    for (int member : repair.places) {
      BitSet kept = kept(repair);
      kept.set(member);
      if (!ranges.provesConflict(kept, options)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the members of a conflict, or what a repair leaves. */
  private BitSet kept(Subset<T> result) {
    BitSet kept = new BitSet();
    Arrays.stream(result.places).forEach(kept::set);
    if (!ofConflicts) {
      kept.flip(0, constraints.items.size());
    }
    return kept;
  }

  /** Runs a search that offers sets to the bounds, and closes them. */
  Outcome<Subset<T>> cheapest(BiFunction<Context, Bounds<Subset<T>>, Status> search) {
    Bounds<Subset<T>> bounds = new Bounds<>(constraints.weights, options.progress());
    Outcome<Subset<T>> outcome =
        bounds.end(search.apply(context, bounds), this::reason, context.statistics());
    // A result that the time limit cut short is checked too.
    outcome.best().ifPresent(best -> checked(best, context.fork(Budget.unlimited())));
    return judged(
        outcome,
        (ranges, repair) ->
            ranges.provesCheapestRepair(repair.cost(), constraints.weights, options));
  }

  void offer(Bounds<Subset<T>> bounds, int[] places) {
    bounds.offer(constraints.weights.sum(places), () -> constraints.subset(places));
  }

  private String reason() {
    return ofConflicts ? "the constraints are satisfiable" : "the hard part conflicts on its own";
  }

  /** Checks against the definition, with no simplification and with CDCL on Horn input too. */
  Subset<T> checked(Subset<T> result, Context own) {
    if (ofConflicts && assumption != null && !doubtful) {
      doubtful = !assumption.provesConflict(kept(result), options);
    }
    if (!options.verify()) {
      return result;
    }
    if (checker == null) {
      Context fresh = Context.detached(own.budget(), options);
      Part whole = Part.whole(constraints, fresh);
      SubsetOracle oracle =
          whole.instance == null ? whole.oracle() : new ClauseOracle(whole.instance, fresh);
      checker = new Side(oracle, ofConflicts);
    }
    if (!checker.holds(result.places)) {
      throw new VerificationException(result + " is no " + (ofConflicts ? "conflict" : "repair"));
    }
    for (int dropped : result.places) {
      if (checker.holds(IntArrays.filter(result.places, place -> place != dropped))) {
        throw new VerificationException(
            result + " does not need " + constraints.items.get(dropped));
      }
    }
    checkAtSource(result, own);
    return result;
  }

  private void checkAtSource(Subset<T> result, Context own) {
    SourceCheck source = constraints.model == null ? null : constraints.model.sourceCheck();
    if (source != null
        && !doubtful
        && source.refutes(!ofConflicts, kept(result), options.withBudget(own.budget()))) {
      throw new VerificationException(
          result + " is no " + (ofConflicts ? "conflict" : "repair") + " in the model's own text");
    }
  }
}
