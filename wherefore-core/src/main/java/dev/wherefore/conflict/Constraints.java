package dev.wherefore.conflict;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.Encoding;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Weighted items of the caller's own type, which may not all hold together. Immutable.
 *
 * @param <T> the type of the items
 */
public final class Constraints<T> {
  final List<T> items;
  final Weights weights;

  /** The constraint model that the items come from, if any. */
  final @Nullable ModelClauses model;

  /**
   * Null for a predicate, and for a model that is more than clauses. Its items are in our order.
   */
  final @Nullable Formula formula;

  final @Nullable Predicate<? super List<T>> consistent;

  private volatile @Nullable Instance prepared;

  private Constraints(
      List<T> items,
      List<BigDecimal> weights,
      @Nullable Formula formula,
      @Nullable Predicate<? super List<T>> consistent) {
    this(items, new Weights(weights), formula, consistent, null);
  }

  private Constraints(
      List<T> items,
      Weights weights,
      @Nullable Formula formula,
      @Nullable Predicate<? super List<T>> consistent,
      @Nullable ModelClauses model) {
    this.items = List.copyOf(items);
    this.weights = weights;
    this.model = model;
    this.formula = formula;
    this.consistent = consistent;
  }

  /** Takes the items of a formula, with their weights. */
  public static Constraints<Item> of(Formula formula) {
    List<BigDecimal> weights = formula.items().stream().map(Item::weight).toList();
    ModelClauses model = ModelClauses.of(formula);
    Formula plain = model == null || model.network().isClausal() ? formula : null;
    return new Constraints<>(formula.items(), new Weights(weights), plain, null, model);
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
    return new Constraints<>(items, ones(items), formula.build(), null);
  }

  /**
   * Takes items of weight 1 and a test of their sublists.
   *
   * @param consistent must be monotone: if it accepts a list, it accepts every sublist. It is
   *     called on the caller's thread, with the items in their given order
   */
  public static <T> Constraints<T> ofPredicate(
      List<T> items, Predicate<? super List<T>> consistent) {
    return new Constraints<>(items, ones(items), null, consistent);
  }

  /** Returns the same constraints with other weights, which must not be negative. */
  public Constraints<T> withWeights(Function<? super T, BigDecimal> weightOf) {
    List<BigDecimal> given = items.stream().<BigDecimal>map(weightOf).toList();
    Formula.Builder checked = Formula.builder();
    given.forEach(checked::soft);
    return new Constraints<>(items, new Weights(given), formula, consistent, model);
  }

  /** Returns the same items as the clauses of an encoding. */
  Constraints<T> as(Encoding encoding) {
    return new Constraints<>(items, weights, encoding.formula, null, null);
  }

  /** Returns the model, if it is more than clauses. */
  @Nullable ModelClauses beyondClauses() {
    return formula == null ? model : null;
  }

  /** Tells whether the items are clauses, and no clause has two positive literals. */
  public boolean isHorn() {
    return formula != null && instance().isHorn();
  }

  /** Needs a formula. It is prepared when first asked for, and shared by all later searches. */
  Instance instance() {
    Instance instance = prepared;
    if (instance == null) {
      instance = new Instance(requireNonNull(formula), List.of()).withWeights(weights);
      prepared = instance;
    }
    return instance;
  }

  private static List<BigDecimal> ones(List<?> items) {
    return Collections.nCopies(items.size(), BigDecimal.ONE);
  }

  /** Returns the items at these places, in their given order. */
  List<T> select(int[] places) {
    List<T> selected = new ArrayList<>(places.length);
    for (int place : IntArrays.sorted(places)) {
      selected.add(items.get(place));
    }
    return Collections.unmodifiableList(selected);
  }

  Subset<T> subset(int[] places) {
    return new Subset<>(places, select(places), weights.decimal(weights.sum(places)));
  }
}
