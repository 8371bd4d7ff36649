package dev.wherefore.logic;

import dev.wherefore.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hard clauses and weighted items. Immutable.
 *
 * <p>A literal is a variable's number, from 1, or the negative of that number for its negation.
 */
public final class Formula {

  /**
   * Makes the clauses of a formula when they are first needed.
   *
   * @deprecated This is plumbing. Use {@code ConstraintModel}, whose clauses keep to a search's
   *     budget.
   */
  @Deprecated
  public interface Encoder {
    /** Returns the names of the variables, by rising variable. */
    Map<Integer, String> variableNames();

    /** Returns a formula with the same item numbers, and with the clauses. */
    Formula clauses();
  }

  private final @Nullable Encoder encoder;
  private @Nullable Formula encoded;
  private @Nullable Map<Integer, String> encodedNames;
  private final int variables;
  private final List<int[]> hard;
  private final List<Item> items;
  private final Map<Integer, String> variableNames;
  private final boolean named;
  private final List<Feature> features;

  private Formula(Builder builder, @Nullable Encoder encoder) {
    this.encoder = encoder;
    variables = builder.variables;
    hard = List.copyOf(builder.hard);
    features = List.copyOf(builder.features.values());
    variableNames = Collections.unmodifiableMap(new TreeMap<>(builder.variableNames));
    List<Item> built = new ArrayList<>(builder.groups.size());
    boolean labelled = false;
    for (Map.Entry<Integer, Group> entry : builder.groups.entrySet()) {
      Group group = entry.getValue();
      labelled |= group.label != null;
      built.add(new Item(this, built.size(), entry.getKey(), group));
    }
    items = List.copyOf(built);
    named = labelled || !variableNames.isEmpty();
  }

  /** Starts an empty formula. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the highest variable used or declared. */
  public int variables() {
    return encoded().variables;
  }

  /** Returns a copy of the clauses that always hold. */
  public List<int[]> hardClauses() {
    return copy(encoded().hard);
  }

  /** Returns the items by rising number. */
  public List<Item> items() {
    return items;
  }

  /** Tells whether any variable or item was given a name. */
  public boolean hasNames() {
    return named || !variableNames().isEmpty();
  }

  /** Returns the names that variables were given, by rising variable. */
  public Map<Integer, String> variableNames() {
    return encoder == null ? variableNames : encodedNames(encoder);
  }

  private synchronized Map<Integer, String> encodedNames(Encoder from) {
    if (encodedNames == null) {
      encodedNames = from.variableNames();
    }
    return encodedNames;
  }

  /**
   * Returns what makes the clauses, if they were not given.
   *
   * @deprecated Use {@code ConstraintModel.of(formula)}.
   */
  @Deprecated
  public Optional<Encoder> encoder() {
    return Optional.ofNullable(encoder);
  }

  /** Returns the formula that holds the clauses. */
  Formula encoded() {
    return encoder == null ? this : encoded(encoder);
  }

  private Formula encoded(Encoder from) {
    // Not under the lock of the names, which a report may want while this takes its time.
    synchronized (from) {
      if (encoded == null) {
        encoded = from.clauses();
      }
      return encoded;
    }
  }

  /** Returns the tree of a feature model, each parent before its children, or else no features. */
  public List<Feature> features() {
    return features;
  }

  /** Returns a clause in words, such as {@code rain or not x7 or size != 3}. */
  public String describe(int... clause) {
    return describe(clause, variableNames());
  }

  static String describe(int[] clause, Map<Integer, String> names) {
    StringJoiner text = new StringJoiner(" or ").setEmptyValue("false");
    for (int literal : clause) {
      String name = names.get(Math.abs(literal));
      name = name == null ? "x" + Math.abs(literal) : name;
      int sign = name.indexOf(" = ");
      boolean isValue = sign > 0 && sign == name.lastIndexOf(" = ");
      text.add(literal > 0 ? name : isValue ? name.replace(" = ", " != ") : "not " + name);
    }
    return text.toString();
  }

  static List<int[]> copy(List<int[]> clauses) {
    List<int[]> copy = new ArrayList<>(clauses.size());
    for (int[] clause : clauses) {
      copy.add(clause.clone());
    }
    return copy;
  }

  static final class Group {
    final List<int[]> clauses = new ArrayList<>(1);
    BigDecimal weight = BigDecimal.ONE;
    @Nullable BigDecimal probability;
    @Nullable String label;
    int line;
    @Nullable Source source;
  }

  /** Collects a formula. A wrong argument is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<int[]> hard = new ArrayList<>();
    private final TreeMap<Integer, Group> groups = new TreeMap<>();
    private final Map<Integer, String> variableNames = new HashMap<>();
    private final Map<Integer, Feature> features = new LinkedHashMap<>();
    private int variables;

    private Builder() {}

    /** Adds a clause that always holds. */
    public Builder hard(int... clause) {
      hard.add(checked(clause));
      return this;
    }

    /** Adds an item of one clause, numbered after the highest so far. */
    public Builder soft(long weight, int... clause) {
      return soft(BigDecimal.valueOf(weight), clause);
    }

    /** Adds an item of one clause, numbered after the highest so far. */
    public Builder soft(BigDecimal weight, int... clause) {
      Group group = new Group();
      group.weight = Decimals.checked(weight);
      group.clauses.add(checked(clause));
      groups.put(groups.isEmpty() ? 1 : Math.incrementExact(groups.lastKey()), group);
      return this;
    }

    /** Adds a clause to the item with this number. A new item has weight 1. */
    public Builder group(int item, int... clause) {
      int[] literals = checked(clause);
      item(item).clauses.add(literals);
      return this;
    }

    /** Sets the weight of the item with this number. */
    public Builder weight(int item, BigDecimal weight) {
      BigDecimal valid = Decimals.checked(weight);
      item(item).weight = valid;
      item(item).probability = null;
      return this;
    }

    /**
     * Gives the item with this number a probability p, above 0 and at most 1. Its weight becomes
     * -log10(p), rounded to nine decimals, so a cheaper set is a more probable one.
     */
    public Builder probability(int item, BigDecimal probability) {
      weight(item, Decimals.weightOf(probability));
      item(item).probability = probability;
      return this;
    }

    /** Names the item with this number. */
    public Builder label(int item, String label) {
      item(item).label = label;
      return this;
    }

    /** Records the line on which the item with this number starts in its file. */
    public Builder line(int item, int line) {
      item(item).line = line;
      return this;
    }

    /** Records the statement that the item with this number comes from, and its line. */
    public Builder source(int item, Source source) {
      item(item).source = source;
      return line(item, source.line());
    }

    /** Names a variable. */
    public Builder name(int variable, String name) {
      if (variable < 1) {
        throw new IllegalArgumentException("variables count from 1, found " + variable);
      }
      variableNames.put(variable, name);
      return variables(variable);
    }

    /**
     * Places a named variable in the feature tree, under an earlier feature. This adds no clause:
     * the item numbered {@code relation} must state the tie. A root has 0 for both.
     */
    public Builder feature(int variable, int parent, Feature.Kind kind, int relation) {
      boolean placed =
          kind == Feature.Kind.ROOT
              ? parent == 0 && relation == 0
              : features.containsKey(parent) && groups.containsKey(relation);
      if (!placed || !variableNames.containsKey(variable) || features.containsKey(variable)) {
        throw new IllegalArgumentException(
            "feature " + variable + " must be new and named, and follow its parent and relation");
      }
      features.put(variable, new Feature(variable, parent, kind, relation));
      return this;
    }

    /** Declares the variables up to {@code count}, so that a model covers unused ones too. */
    public Builder variables(int count) {
      variables = Math.max(variables, count);
      return this;
    }

    /** Declares one more variable, and returns it. */
    public int newVariable() {
      variables = Math.incrementExact(variables);
      return variables;
    }

    /** Returns the formula as it stands. The builder may be used further. */
    public Formula build() {
      return new Formula(this, null);
    }

    /**
     * Returns a formula with the items as they stand, whose clauses and variables come later.
     *
     * @deprecated Use {@code ConstraintModel.builder()}.
     */
    @Deprecated
    public Formula build(Encoder encoder) {
      return new Formula(this, encoder);
    }

    private Group item(int number) {
      if (number < 1) {
        throw new IllegalArgumentException("items count from 1, found " + number);
      }
      return groups.computeIfAbsent(number, unused -> new Group());
    }

    private int[] checked(int[] clause) {
      for (int literal : clause) {
        if (literal == 0 || literal == Integer.MIN_VALUE) {
          throw new IllegalArgumentException(literal + " is no literal");
        }
        variables = Math.max(variables, Math.abs(literal));
      }
      return clause.clone();
    }
  }
}
