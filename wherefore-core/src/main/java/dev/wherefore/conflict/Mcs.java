package dev.wherefore.conflict;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.function.Consumer;

/**
 * Finds minimal correction sets (MCSes), or repairs: items without which the rest can hold, but not
 * when any one is put back. The only MCS of satisfiable constraints is the empty one. There is none
 * if the hard part conflicts on its own.
 */
public final class Mcs {
  private Mcs() {}

  /** Finds any one minimal repair. */
  public static <T> Outcome<Subset<T>> one(Constraints<T> constraints, Options options) {
    return new Question<>(constraints, options, false)
        .one(
            Question.clausesFirst(
                (given, context, result) -> McsSearch.any(Part.split(given, context), result)));
  }

  /** Passes every minimal repair to {@code each}, once, on the calling thread. */
  public static <T> Outcome<Subset<T>> all(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return new Question<>(constraints, options, false)
        .all(
            each,
            (given, context, results) ->
                McsSearch.all(Part.split(given, context), context, results));
  }

  /** Finds a minimal repair of the least cost. */
  public static <T> Outcome<Subset<T>> cheapest(Constraints<T> constraints, Options options) {
    Question<T> question = new Question<>(constraints, options, false);
    return question.cheapest(
        (context, bounds) ->
            OptimalMcs.find(constraints, bounds, set -> question.offer(bounds, set), context));
  }

  /** As {@link #all}, by rising cost. */
  public static <T> Outcome<Subset<T>> byCost(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return new Question<>(constraints, options, false)
        .all(
            each,
            (given, context, results) ->
                OptimalMcs.list(Part.whole(given, context), context, results));
  }
}
