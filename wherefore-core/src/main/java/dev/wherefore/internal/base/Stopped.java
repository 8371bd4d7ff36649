package dev.wherefore.internal.base;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Status;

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

  /** Goes on unwinding where an inner search has turned its end into a status. */
  public static void unlessComplete(Status status) {
    if (status == Status.OUT_OF_MEMORY) {
      throw new OutOfMemoryError("an inner search ran out of memory");
    }
    if (status == Status.OUT_OF_TIME) {
      throw new Stopped();
    }
  }
}
