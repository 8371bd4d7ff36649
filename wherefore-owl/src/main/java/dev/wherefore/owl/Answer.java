package dev.wherefore.owl;

import dev.wherefore.logic.Status;

/**
 * How the search for one entailment ended.
 *
 * @param count the number of its justifications or repairs that were found
 * @param smallest the size of the smallest of them, or 0 if there is none
 */
public record Answer(Axiom entailment, Status status, long count, int smallest) {}
