package dev.wherefore.owl.internal.answer;

/** What to find for each entailment. */
public record Goal(boolean repairs, boolean onlySmallest) {}
