package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The clauses behind the formula of a constraint model. */
public final class ModelClauses implements Formula.Encoder {
  private final Network network;
  private final List<Item> items;
  private final Object owner;
  private final Map<?, Integer> places;
  private @Nullable Formula formula;
  private volatile @Nullable SourceCheck sourceCheck;
  private volatile @Nullable Assumption assumption;
  private List<int[]> observed = List.of();
  private List<WideVariable> wide = List.of();

  public ModelClauses(Network network, List<Item> items, Object owner, Map<?, Integer> places) {
    this.places = places;
    this.network = network;
    this.items = items;
    this.owner = owner;
  }

  /** Returns null unless the formula is that of a model. */
  public static @Nullable ModelClauses of(Formula formula) {
    return formula.encoder().orElse(null) instanceof ModelClauses clauses ? clauses : null;
  }

  public Network network() {
    return network;
  }

  /** Returns the public model, whose package comes after this one. */
  public Object owner() {
    return owner;
  }

  /** For a reader that compiles its input, before it hands the formula out. */
  public void checkWith(SourceCheck check) {
    sourceCheck = check;
  }

  public @Nullable SourceCheck sourceCheck() {
    return sourceCheck;
  }

  /** For a reader that had to assume ranges, before it hands the formula out. */
  public void restOn(Assumption ranges) {
    assumption = ranges;
  }

  public @Nullable Assumption assumption() {
    return assumption;
  }

  /** Returns the assumption, unless it is known to change no conflict. */
  public @Nullable Assumption unprovedRanges() {
    Assumption ranges = assumption;
    return ranges == null || ranges.suffices() ? null : ranges;
  }

  /** Returns an outcome that needs something to have no solution: uncertain if that was assumed. */
  public static <T> Outcome<T> doubted(Formula formula, Outcome<T> outcome) {
    ModelClauses model = of(formula);
    return model == null || model.unprovedRanges() == null ? outcome : Ending.uncertain(outcome);
  }

  /** Returns the place of a public variable among the declared ones, or -1. */
  public int placeOf(Object variable) {
    Integer place = places.get(variable);
    return place == null ? -1 : place;
  }

  /** Returns the same model with these observations, or null unless they speak of facts alone. */
  public @Nullable ModelClauses observing(List<int[]> clauses) {
    List<Node> all = new ArrayList<>();
    for (int[] clause : clauses) {
      if (IntArrays.any(clause, literal -> Math.abs(literal) > network.facts())) {
        return null;
      }
      all.add(Conditions.or(Arrays.stream(clause).mapToObj(network::conditionOf).toList()));
    }
    return new ModelClauses(network.observing(Conditions.and(all)), items, owner, places);
  }

  /** Returns for each item the first one of its statement. */
  public int[] statements() {
    Map<Object, Integer> firsts = new HashMap<>();
    int[] statements = IntArrays.range(items.size());
    for (int item = 0; item < statements.length; item++) {
      Source source = items.get(item).source().orElse(null);
      if (source != null && (source.statement() > 0 || !source.indices().isEmpty())) {
        Object key =
            source.statement() > 0
                ? source.statement()
                : List.of(source.file(), source.line(), source.column());
        firsts.putIfAbsent(key, item);
        statements[item] = firsts.getOrDefault(key, item);
      }
    }
    return statements;
  }

  /** Tells whether some statement has several items. */
  public boolean hasInstances() {
    return !Arrays.equals(statements(), IntArrays.range(items.size()));
  }

  /** Returns a new encoding, for one search. */
  public Encoding encode(Style style, Budget budget, long maxLiterals) {
    return new Encoding(network, items, style, budget, maxLiterals);
  }

  /** Returns a new encoding, which is the compact one if the strong one is too large. */
  public Encoding encodeWhole(Budget budget) {
    try {
      return encode(Style.STRONG, budget, Threshold.MODEL_STRONG_LITERALS.get());
    } catch (TooLarge tooLarge) {
      return encode(Style.COMPACT, budget, Long.MAX_VALUE);
    }
  }

  @Override
  public Map<Integer, String> variableNames() {
    return network.factNames();
  }

  /** Makes the clauses of a formula, if it has none yet, and stops when the budget is spent. */
  public static Formula encoded(Formula formula, Budget budget) {
    ModelClauses model = of(formula);
    if (model != null) {
      Formula unused = model.clauses(budget);
    }
    return formula;
  }

  @Override
  public Formula clauses() {
    return clauses(Budget.unlimited());
  }

  private synchronized Formula clauses(Budget budget) {
    if (formula == null) {
      Encoding encoding = encode(Style.EXACT, budget, Long.MAX_VALUE);
      observed = encoding.observed;
      wide = encoding.wide;
      formula = encoding.formula;
    }
    return formula;
  }

  /** Returns the declared variables without facts, over the variables of {@link #clauses}. */
  public synchronized List<WideVariable> wideVariables() {
    Formula unused = clauses();
    return wide;
  }

  /** Returns what is observed, over the variables of {@link #clauses}. */
  public synchronized List<int[]> observed() {
    Formula unused = clauses();
    return observed;
  }
}
