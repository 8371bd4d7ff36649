package dev.wherefore.internal.abduce;

import java.util.List;

/**
 * Hypotheses of which every explanation holds one, and with it a blocker of each of its {@link
 * Detours}.
 *
 * @param hypotheses in rising order
 * @param detours by place in {@code hypotheses}: the blockers of each detour. It may be shorter
 */
@SuppressWarnings("ArrayRecordComponent")
public record Cut(int[] hypotheses, List<List<int[]>> detours) {
  Cut(int[] hypotheses) {
    this(hypotheses, List.of());
  }
}
