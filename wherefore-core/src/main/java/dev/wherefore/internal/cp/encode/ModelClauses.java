package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The clauses behind the formula of a constraint model. */
@SuppressWarnings("deprecation") // The interface is public only because it was released so.
public final class ModelClauses implements Formula.Encoder {
  private final Network network;
  private final List<Item> items;
  private final Object owner;
  private final Map<?, Integer> places;
  private @Nullable Encoding exact;
  private volatile @Nullable SourceCheck sourceCheck;
  private volatile @Nullable Assumption assumption;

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

  /** Returns the place of a public variable among the declared ones, or -1. */
  public int placeOf(Object variable) {
    Integer place = places.get(variable);
    return place == null ? -1 : place;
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

  @Override
  public Map<Integer, String> variableNames() {
    return network.factNames();
  }

  /** Returns the exact encoding, which is made once. */
  public synchronized Encoding encode(Budget budget) {
    if (exact == null) {
      exact = new Encoding(network, Style.EXACT, budget, Long.MAX_VALUE);
    }
    return exact;
  }

  @Override
  public Formula clauses() {
    return encode(Budget.unlimited()).formula;
  }

  /** Returns what is observed, over the variables of {@link #clauses}. */
  public List<int[]> observed() {
    return encode(Budget.unlimited()).observed;
  }
}
