package dev.wherefore.internal.cutset;

/**
 * The exact probability of a top event.
 *
 * @param birnbaum by event: the derivative of that probability by the event's own
 */
@SuppressWarnings("ArrayRecordComponent")
public record Risk(double probability, double[] birnbaum) {}
