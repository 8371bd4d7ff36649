package dev.wherefore.internal.logic;

import dev.wherefore.logic.Budget;

/** Unwinds a search whose budget is spent. It never reaches the library's user. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Stopped() {
    super("the budget is spent", null, false, false);
  }

  public static void check(Budget budget) {
    if (budget.isSpent()) {
      throw new Stopped();
    }
  }
}
