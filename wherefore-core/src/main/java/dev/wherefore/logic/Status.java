package dev.wherefore.logic;

/** How a search ended. Later releases may add constants. */
public enum Status {
  /** The question is fully answered. No result means that none exists. */
  COMPLETE,
  /**
   * The search ended, but part of the input was left out, so more or smaller results may exist. Or
   * the answer is proved only within ranges that were assumed for a model's unbounded variables.
   */
  UNCERTAIN,
  /** As many results as were asked for were found, and there may be more. */
  RESULT_LIMIT,
  /**
   * The budget ran out or was cancelled, or the calling thread was interrupted. The results are
   * valid, but not proved best or all.
   */
  OUT_OF_TIME,
  /** Memory ran out. The results are valid, but not proved best or all. */
  OUT_OF_MEMORY
}
