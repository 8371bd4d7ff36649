package dev.wherefore.reduction;

import java.math.BigDecimal;
import java.util.List;

/** What was picked, checked against the problem itself. */
public final class Solution {
  private final BigDecimal value;
  private final BigDecimal bound;
  private final List<Integer> members;
  private final List<String> names;
  private final List<List<String>> coalitions;

  Solution(
      BigDecimal value,
      BigDecimal bound,
      List<Integer> members,
      List<String> names,
      List<List<String>> coalitions) {
    this.value = value;
    this.bound = bound;
    this.members = members;
    this.names = names;
    this.coalitions = coalitions;
  }

  /** Returns the total weight, or for a question of yes or no the number of choices made. */
  public BigDecimal value() {
    return value;
  }

  /** Returns a value that no solution beats. It is this one's once that is proved optimal. */
  public BigDecimal bound() {
    return bound;
  }

  /** Returns the vertices, sets, objects, true variables or applying rules, rising from 1. */
  public List<Integer> members() {
    return members;
  }

  /** Returns the members' names, or nothing if they have only numbers. */
  public List<String> names() {
    return names;
  }

  /** Returns the agents by coalition, or nothing for other problems. */
  public List<List<String>> coalitions() {
    return coalitions;
  }
}
