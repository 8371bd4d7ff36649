package dev.wherefore.logic;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Clauses that are taken or left as one: a hypothesis, a soft clause or a group. */
public final class Item {
  private final int number;
  private final @Nullable String label;
  private final int line;
  private final BigDecimal weight;
  private final @Nullable BigDecimal probability;
  private final List<int[]> clauses;
  private final @Nullable Source source;
  private final Formula formula;
  private final int place;

  Item(Formula formula, int place, int number, Formula.Group group) {
    this.formula = formula;
    this.place = place;
    this.number = number;
    label = group.label;
    line = group.line;
    source = group.source;
    weight = group.weight;
    probability = group.probability;
    clauses = List.copyOf(group.clauses);
  }

  /** Returns its group's number, or else its position among the items, counted from 1. */
  public int number() {
    return number;
  }

  /** Returns its label or, without one, its clauses in the names of their variables. */
  public String name() {
    if (label != null) {
      return label;
    }
    List<int[]> own = clauses();
    if (own.size() == 1) {
      return formula.describe(own.get(0));
    }
    StringJoiner all = new StringJoiner(" and ").setEmptyValue("true");
    for (int[] clause : own) {
      String text = formula.describe(clause);
      all.add(clause.length > 1 ? "(" + text + ")" : text);
    }
    return all.toString();
  }

  /** Returns the line of its file on which it starts, or 0 if it has none. */
  public int line() {
    return line;
  }

  /** Returns the statement that it comes from, if that was recorded. */
  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  /** Returns its cost, which is never negative. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns its probability, if it was given one in place of a weight. */
  public Optional<BigDecimal> probability() {
    return Optional.ofNullable(probability);
  }

  /** Returns a copy of its clauses. */
  public List<int[]> clauses() {
    return Formula.copy(formula.encoded().items().get(place).clauses);
  }

  @Override
  public String toString() {
    return name();
  }
}
