package dev.wherefore.conflict;

import dev.wherefore.internal.mus.McsByCost;
import dev.wherefore.internal.mus.McsSearch;
import dev.wherefore.internal.mus.OptimalMcs;
import dev.wherefore.internal.mus.SubsetCounts;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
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
    return constraints.repairs(options).any(constraints.by(McsSearch::any));
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> one(Formula formula, Options options) {
    return one(Constraints.of(formula), options);
  }

  /** Passes every minimal repair to {@code each}, once, on the calling thread. */
  public static <T> Outcome<Subset<T>> all(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return constraints.repairs(options).all(constraints.by(new McsSearch()), each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> all(
      Formula formula, Options options, Consumer<Subset<Item>> each) {
    return all(Constraints.of(formula), options, each);
  }

  /** Finds a minimal repair of the least cost. */
  public static <T> Outcome<Subset<T>> cheapest(Constraints<T> constraints, Options options) {
    return constraints
        .repairs(options)
        .cheapest(
            (bounds, context, offer) ->
                constraints.system.repair(new OptimalMcs(bounds), bounds, context, offer));
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> cheapest(Formula formula, Options options) {
    return cheapest(Constraints.of(formula), options);
  }

  /** As {@link #all}, by rising cost. */
  public static <T> Outcome<Subset<T>> byCost(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return constraints.repairs(options).all(constraints.by(new McsByCost()), each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> byCost(
      Formula formula, Options options, Consumer<Subset<Item>> each) {
    return byCost(Constraints.of(formula), options, each);
  }

  /**
   * Counts the minimal repairs, without listing them where it can. The outcome always has a family,
   * which is not exact if time or memory ran out.
   */
  public static <T> Outcome<Family<T>> count(Constraints<T> constraints, Options options) {
    return constraints
        .repairs(options)
        .count(constraints.system, new McsSearch(), SubsetCounts::repairs, constraints.items);
  }

  /** The same for the items of a formula. */
  public static Outcome<Family<Item>> count(Formula formula, Options options) {
    return count(Constraints.of(formula), options);
  }
}
