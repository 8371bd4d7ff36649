package dev.wherefore.owl.internal.answer;

/** Bounds a search by a count of its work, so that it ends alike on every machine. */
public final class Effort {
  private static final class End extends RuntimeException {
    private static final long serialVersionUID = 1;

    End() {
      super(null, null, false, false);
    }
  }

  private final End end = new End();
  private long left;

  public Effort(long units) {
    left = units;
  }

  /** Runs a search, and returns false if it spent too much. */
  public boolean suffices(Runnable search) {
    try {
      search.run();
    } catch (End thrown) {
      if (!thrown.equals(end)) {
        throw thrown;
      }
    }
    return left >= 0;
  }

  public long left() {
    return Math.max(0, left);
  }

  public void spend(int units) {
    left -= units;
    endIf(left < 0);
  }

  public void endIf(boolean done) {
    if (done) {
      throw end;
    }
  }
}
