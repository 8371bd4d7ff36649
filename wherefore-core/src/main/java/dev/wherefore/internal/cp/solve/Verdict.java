package dev.wherefore.internal.cp.solve;

import org.jspecify.annotations.Nullable;

/** What an oracle found out about some conditions of a model. */
public final class Verdict {
  /** The values of all nodes, by id, or null if the conditions conflict. */
  public final long @Nullable [] solution;

  /** Without a solution: open conditions that conflict with the given ones. */
  public final int[] core;

  /** Whether the core may conflict only if one of the failing conditions does fail. */
  public final boolean needsFailure;

  private Verdict(long @Nullable [] solution, int[] core, boolean needsFailure) {
    this.needsFailure = needsFailure;
    this.solution = solution;
    this.core = core;
  }

  public static Verdict solved(long[] solution) {
    return new Verdict(solution, new int[0], false);
  }

  public static Verdict refuted(int[] core) {
    return refuted(core, false);
  }

  public static Verdict refuted(int[] core, boolean needsFailure) {
    return new Verdict(null, core, needsFailure);
  }
}
