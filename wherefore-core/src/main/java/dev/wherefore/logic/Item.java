package dev.wherefore.logic;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Clauses that are taken or left as one: a hypothesis, a soft clause or a group. */
public final class Item {
  private final int number;
  private final @Nullable String label;
  private final int line;
  private final BigDecimal weight;
  private final List<int[]> clauses;
  private final Map<Integer, String> variableNames;

  Item(
      int number,
      @Nullable String label,
      int line,
      BigDecimal weight,
      List<int[]> clauses,
      Map<Integer, String> variableNames) {
    this.number = number;
    this.label = label;
    this.line = line;
    this.weight = weight;
    this.clauses = clauses;
    this.variableNames = variableNames;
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
    if (clauses.size() == 1) {
      return Formula.describe(clauses.get(0), variableNames);
    }
    StringJoiner all = new StringJoiner(" and ").setEmptyValue("true");
    for (int[] clause : clauses) {
      String text = Formula.describe(clause, variableNames);
      all.add(clause.length > 1 ? "(" + text + ")" : text);
    }
    return all.toString();
  }

  /** Returns the line of its file on which it starts, or 0 if it has none. */
  public int line() {
    return line;
  }

  /** Returns its cost, which is never negative. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns a copy of its clauses. */
  public List<int[]> clauses() {
    return Formula.copy(clauses);
  }

  @Override
  public String toString() {
    return name();
  }
}
