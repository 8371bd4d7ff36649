package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.family.Census;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Question.Aim;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * One call of a search: it turns sets of places into checked results and an outcome.
 *
 * @param <T> the caller's kind of result
 */
public final class Run<T> {
  /** A search that offers sets, and closes the bounds. */
  public interface Optimisation {
    void run(Bounds<int[]> bounds, Context context, Consumer<int[]> offer);
  }

  /** A search that passes on sets. */
  public interface Enumeration {
    void run(Context context, Consumer<int[]> each);
  }

  private final Weights weights;
  private final Question question;
  private final BiFunction<int[], BigDecimal, T> result;
  private final Options options;
  private final Context context;

  /** The result is made of a set's places, which rise, and its cost. */
  public Run(
      Weights weights,
      Question question,
      BiFunction<int[], BigDecimal, T> result,
      Options options) {
    this.weights = weights;
    this.question = question;
    this.result = result;
    this.options = options;
    context = new Context(options);
  }

  /** Runs a search that passes on at most one set. */
  public Outcome<T> any(Enumeration search) {
    return list(Aim.ANY, options.withMaxResults(Long.MAX_VALUE), search, found -> {});
  }

  public Outcome<T> all(Enumeration search, Consumer<T> each) {
    return list(Aim.ALL, options, search, each);
  }

  private Outcome<T> list(Aim aim, Options limits, Enumeration search, Consumer<T> each) {
    Listing<Found> listing =
        new Listing<>(limits, found -> found.cost, found -> each.accept(found.value));
    Status status =
        context.run(
            own ->
                search.run(
                    own,
                    set -> {
                      question.inspect(set, own);
                      listing.add(new Found(set));
                    }));
    return end(
        aim,
        listing.end(status, aim == Aim.ALL, () -> question.whyNone(context), context.statistics()));
  }

  /** Counts the sets that a search would list. The counter does so for clauses. */
  public <M> Outcome<Family<M>> count(
      ItemSystem system, Search listing, PartCounts.Counter counter, List<M> members) {
    Counting counting = new Counting(system, listing, counter, question);
    Status status = context.run(counting::run);
    Family<Integer> found = counting.family(status == Status.COMPLETE);
    boolean doubted = found.isExact() && !question.isCertain(Aim.ALL, counting.example, options);
    boolean none = found.isExact() && !doubted && found.count().signum() == 0;
    return new Ending<>(
        doubted ? Status.UNCERTAIN : found.isExact() ? Status.COMPLETE : status,
        Optional.of(Census.renamed(found, members::get)),
        1,
        BigDecimal.ZERO,
        none ? Optional.of(question.whyNone(context)) : Optional.empty(),
        context.statistics().snapshot());
  }

  public Outcome<T> cheapest(Optimisation search) {
    Bounds<int[]> bounds =
        new Bounds<>(
            weights,
            Rescue.decoding(
                options.progress(),
                soFar ->
                    Ending.soFar(
                        soFar.best().map(set -> new Found((int[]) set).value),
                        soFar.lowerBound())));
    Status status =
        context.run(
            own -> search.run(bounds, own, set -> bounds.offer(weights.sum(set), set::clone)));
    Ending<int[]> ending =
        bounds.end(status, () -> question.whyNone(context), context.statistics());
    // A result that the time limit cut short is checked too.
    ending.best().ifPresent(best -> question.inspect(best, context.fork(Budget.unlimited())));
    return end(Aim.CHEAPEST, ending.map(Found::new));
  }

  private Outcome<T> end(Aim aim, Ending<Found> ending) {
    Outcome<T> outcome = ending.map(found -> found.value);
    boolean certain =
        ending.status() != Status.COMPLETE
            || question.isCertain(
                aim, ending.best().map(found -> found.places).orElse(null), options);
    return certain ? outcome : Ending.uncertain(outcome);
  }

  private final class Found {
    final int[] places;
    final BigDecimal cost;
    final T value;

    Found(int[] set) {
      places = IntArrays.sorted(set);
      cost = weights.decimal(weights.sum(set));
      value = result.apply(places, cost);
    }
  }
}
