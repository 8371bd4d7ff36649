package dev.wherefore.conflict;

import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.mus.MusSearch;
import dev.wherefore.internal.mus.OptimalMus;
import dev.wherefore.internal.mus.SubsetCounts;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds minimal unsatisfiable subsets (MUSes), or conflicts: items that cannot all hold, but can
 * when any one is left out. The only MUS is the empty one if the hard part conflicts on its own.
 */
public final class Mus {
  /**
   * How to search. Each constant but {@code AUTO} fits some questions only, and is an {@link
   * IllegalArgumentException} in the others. Later releases may add constants.
   */
  public enum Algorithm {
    /** The fastest method that the library has. */
    AUTO,
    /** For {@link #one}: the conflict that avoids the last items as far as it can. */
    QUICKXPLAIN,
    /** For {@link #all} and {@link #one}: MARCO, also known as eMUS. */
    MARCO,
    /** As {@code MARCO}, for Horn clauses: HgMUS, by Arif, Mencía and Marques-Silva (2015). */
    HGMUS,
    /** For {@link #cheapest} and {@link #byCost}: an optimal hitting set, by MIP, in each round. */
    OMUS,
    /** As {@code OMUS}, with incremental and greedy hitting sets between the optimal ones. */
    OMUS_DELAYED
  }

  private Mus() {}

  /** Finds any one minimal conflict. */
  public static <T> Outcome<Subset<T>> one(Constraints<T> constraints, Options options) {
    return one(constraints, Algorithm.AUTO, options);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> one(Formula formula, Options options) {
    return one(Constraints.of(formula), options);
  }

  /** Finds one minimal conflict. */
  public static <T> Outcome<Subset<T>> one(
      Constraints<T> constraints, Algorithm algorithm, Options options) {
    require(algorithm, "one conflict", Algorithm.QUICKXPLAIN, Algorithm.MARCO, Algorithm.HGMUS);
    requireHorn(algorithm, constraints);
    return constraints
        .conflicts(options)
        .any(
            (context, result) -> {
              if (algorithm == Algorithm.QUICKXPLAIN) {
                MusSearch.preferred(constraints.system, context, result);
              } else {
                Optional.ofNullable(constraints.system.conflict(context)).ifPresent(result);
              }
            });
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> one(Formula formula, Algorithm algorithm, Options options) {
    return one(Constraints.of(formula), algorithm, options);
  }

  /** Passes every minimal conflict to {@code each}, once, on the calling thread. */
  public static <T> Outcome<Subset<T>> all(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return all(constraints, Algorithm.AUTO, options, each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> all(
      Formula formula, Options options, Consumer<Subset<Item>> each) {
    return all(Constraints.of(formula), options, each);
  }

  /** Passes every minimal conflict to {@code each}, once, on the calling thread. */
  public static <T> Outcome<Subset<T>> all(
      Constraints<T> constraints, Algorithm algorithm, Options options, Consumer<Subset<T>> each) {
    require(algorithm, "all conflicts", Algorithm.MARCO, Algorithm.HGMUS);
    requireHorn(algorithm, constraints);
    return constraints
        .conflicts(options)
        .all(constraints.by(MusSearch.valueOf(algorithm.name())), each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> all(
      Formula formula, Algorithm algorithm, Options options, Consumer<Subset<Item>> each) {
    return all(Constraints.of(formula), algorithm, options, each);
  }

  /** Finds a minimal conflict of the least cost. */
  public static <T> Outcome<Subset<T>> cheapest(Constraints<T> constraints, Options options) {
    return cheapest(constraints, Algorithm.AUTO, options);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> cheapest(Formula formula, Options options) {
    return cheapest(Constraints.of(formula), options);
  }

  /** Finds a minimal conflict of the least cost. */
  public static <T> Outcome<Subset<T>> cheapest(
      Constraints<T> constraints, Algorithm algorithm, Options options) {
    Between between = between(algorithm);
    return constraints
        .conflicts(options)
        .cheapest(
            (bounds, context, offer) ->
                constraints.system.search(
                    (given, own, unused) ->
                        OptimalMus.find(given.parts(own), between, bounds, offer, own),
                    context,
                    set -> {}));
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> cheapest(
      Formula formula, Algorithm algorithm, Options options) {
    return cheapest(Constraints.of(formula), algorithm, options);
  }

  /** As {@link #all}, by rising cost. */
  public static <T> Outcome<Subset<T>> byCost(
      Constraints<T> constraints, Options options, Consumer<Subset<T>> each) {
    return byCost(constraints, Algorithm.AUTO, options, each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> byCost(
      Formula formula, Options options, Consumer<Subset<Item>> each) {
    return byCost(Constraints.of(formula), options, each);
  }

  /** As {@link #all}, by rising cost. */
  public static <T> Outcome<Subset<T>> byCost(
      Constraints<T> constraints, Algorithm algorithm, Options options, Consumer<Subset<T>> each) {
    Between between = between(algorithm);
    Search search =
        (given, context, results) ->
            OptimalMus.list(given.parts(context), between, context, results);
    return constraints.conflicts(options).all(constraints.by(search), each);
  }

  /** The same for the items of a formula. */
  public static Outcome<Subset<Item>> byCost(
      Formula formula, Algorithm algorithm, Options options, Consumer<Subset<Item>> each) {
    return byCost(Constraints.of(formula), algorithm, options, each);
  }

  /**
   * Counts the minimal conflicts, without listing them where it can. The outcome always has a
   * family, which is not exact if time or memory ran out.
   */
  public static <T> Outcome<Family<T>> count(Constraints<T> constraints, Options options) {
    return constraints
        .conflicts(options)
        .count(constraints.system, MusSearch.AUTO, SubsetCounts::conflicts, constraints.items);
  }

  /** The same for the items of a formula. */
  public static Outcome<Family<Item>> count(Formula formula, Options options) {
    return count(Constraints.of(formula), options);
  }

  static Between between(Algorithm algorithm) {
    require(algorithm, "cheapest conflicts", Algorithm.OMUS, Algorithm.OMUS_DELAYED);
    return switch (algorithm) {
      case OMUS -> Between.NOTHING;
      case OMUS_DELAYED -> Between.CHEAP_HITTING_SETS;
      default -> Between.DISJOINT_SETS;
    };
  }

  private static void require(Algorithm algorithm, String question, Algorithm... fitting) {
    if (algorithm != Algorithm.AUTO && !List.of(fitting).contains(algorithm)) {
      throw new IllegalArgumentException(algorithm + " does not find " + question);
    }
  }

  private static void requireHorn(Algorithm algorithm, Constraints<?> constraints) {
    if (algorithm == Algorithm.HGMUS && !constraints.isHorn()) {
      throw new IllegalArgumentException("HGMUS needs Horn clauses");
    }
  }
}
