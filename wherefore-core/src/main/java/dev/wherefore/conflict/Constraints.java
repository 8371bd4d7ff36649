package dev.wherefore.conflict;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.mus.SubsetQuestion;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.PredicateSystem;
import dev.wherefore.internal.subset.Run;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Weighted items of the caller's own type, which may not all hold together. Immutable.
 *
 * @param <T> the type of the items
 */
public final class Constraints<T> {
  final List<T> items;
  final ItemSystem system;

  private Constraints(List<T> items, ItemSystem system) {
    this.items = List.copyOf(items);
    this.system = system;
  }

  /** Takes the items of a formula, with their weights. */
  public static Constraints<Item> of(Formula formula) {
    return new Constraints<>(formula.items(), FormulaSystem.of(formula));
  }

  /** Takes items of weight 1 that stand for clauses, beside clauses that always hold. */
  public static <T> Constraints<T> ofClauses(
      List<T> items, Function<? super T, List<int[]>> clausesOf, List<int[]> hard) {
    Formula.Builder formula = Formula.builder();
    hard.forEach(formula::hard);
    int number = 0;
    for (T item : items) {
      formula.weight(++number, BigDecimal.ONE);
      for (int[] clause : clausesOf.apply(item)) {
        formula.group(number, clause);
      }
    }
    return new Constraints<>(items, FormulaSystem.of(formula.build()));
  }

  /**
   * Takes items of weight 1 and a test of their sublists.
   *
   * @param consistent must be monotone: if it accepts a list, it accepts every sublist. It is
   *     called on the caller's thread, with the items in their given order
   */
  public static <T> Constraints<T> ofPredicate(
      List<T> items, Predicate<? super List<T>> consistent) {
    List<T> own = List.copyOf(items);
    Weights ones = new Weights(Collections.nCopies(own.size(), BigDecimal.ONE));
    return new Constraints<>(
        own,
        new PredicateSystem(
            ones, places -> consistent.test(select(own, IntArrays.sorted(places)))));
  }

  /** Returns the same constraints with other weights, which must not be negative. */
  public Constraints<T> withWeights(Function<? super T, BigDecimal> weightOf) {
    List<BigDecimal> given = items.stream().<BigDecimal>map(weightOf).toList();
    Formula.Builder checked = Formula.builder();
    given.forEach(checked::soft);
    return new Constraints<>(items, system.withWeights(new Weights(given)));
  }

  /** Tells whether the items are clauses, and no clause has two positive literals. */
  public boolean isHorn() {
    return system.isHorn();
  }

  Run<Subset<T>> conflicts(Options options) {
    return run(new SubsetQuestion(system, /* ofConflicts= */ true, items::get), options);
  }

  Run<Subset<T>> repairs(Options options) {
    return run(new SubsetQuestion(system, /* ofConflicts= */ false, items::get), options);
  }

  private Run<Subset<T>> run(SubsetQuestion question, Options options) {
    return new Run<>(
        system.weights(),
        question,
        (places, cost) -> new Subset<>(select(items, places), cost),
        options);
  }

  /** Returns a search that runs in the form that suits these items. */
  Run.Enumeration by(Search search) {
    return (context, each) -> system.search(search, context, each);
  }

  private static <T> List<T> select(List<T> items, int[] places) {
    List<T> selected = new ArrayList<>(places.length);
    for (int place : places) {
      selected.add(items.get(place));
    }
    return Collections.unmodifiableList(selected);
  }
}
