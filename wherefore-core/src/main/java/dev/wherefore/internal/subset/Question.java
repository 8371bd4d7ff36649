package dev.wherefore.internal.subset;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import org.jspecify.annotations.Nullable;

/** What kind of minimal set one {@link Run} seeks. */
public interface Question {
  /** Which of the sets were asked for. */
  enum Aim {
    ANY,
    ALL,
    CHEAPEST
  }

  /** Sees each result before the caller does, and checks it if the options say so. */
  void inspect(int[] set, Context context);

  /** Says why there is no such set. */
  String whyNone(Context context);

  /**
   * Tells whether a complete answer, with this best set or none, holds without any assumed range.
   */
  boolean isCertain(Aim aim, int @Nullable [] best, Options options);
}
