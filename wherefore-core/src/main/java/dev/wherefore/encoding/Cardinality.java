package dev.wherefore.encoding;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.cardinality.ModuloTotalizer;
import dev.wherefore.internal.cardinality.Network;
import dev.wherefore.internal.cardinality.SimpleCounters;
import dev.wherefore.internal.cardinality.Totalizer;
import dev.wherefore.logic.Formula;
import java.util.Arrays;

/**
 * Encodings of "at most k of these literals are true". On positive literals their clauses are Horn,
 * except those of {@link #MODULO_TOTALIZER}. Later releases may add constants.
 */
public enum Cardinality {
  /** A clause for every k + 1 literals, and no new variable. */
  PAIRWISE,
  /** For k up to 1 only: its form for a higher k is not Horn. */
  BITWISE,
  SEQUENTIAL_COUNTER,
  TOTALIZER,
  /** Smaller than the totalizer for a large k, but not Horn. */
  MODULO_TOTALIZER,
  SORTING_NETWORK,
  CARDINALITY_NETWORK,
  PAIRWISE_CARDINALITY_NETWORK;

  /**
   * Adds the constraint as hard clauses. New variables are numbered after the formula's highest so
   * far, so declare all of your own first.
   *
   * @throws IllegalArgumentException if the clauses would pass the size limit; none is added then
   */
  public void atMost(Formula.Builder formula, int bound, int... literals) {
    Insertion.into(formula, literals, sink -> encode(sink, bound, literals));
  }

  private void encode(ClauseSink sink, int bound, int[] literals) {
    if (bound < 0) {
      sink.addClause();
    } else if (bound == 0) {
      Arrays.stream(literals).forEach(literal -> sink.addClause(-literal));
    } else if (bound < literals.length) {
      if (this == BITWISE && bound > 1) {
        throw new IllegalArgumentException("the bitwise encoding takes a bound of at most 1");
      }
      switch (this) {
        case PAIRWISE -> SimpleCounters.pairwise(sink, bound, literals);
        case BITWISE -> SimpleCounters.bitwise(sink, literals);
        case SEQUENTIAL_COUNTER -> SimpleCounters.sequential(sink, bound, literals);
        case TOTALIZER -> sink.addClause(-new Totalizer(sink, literals).atLeast(bound + 1));
        case MODULO_TOTALIZER -> ModuloTotalizer.atMost(sink, bound, literals);
        case SORTING_NETWORK -> sink.addClause(-new Network(sink, literals).bySorting(bound + 1));
        case CARDINALITY_NETWORK ->
            sink.addClause(-new Network(sink, literals).byBlocks(bound + 1));
        case PAIRWISE_CARDINALITY_NETWORK ->
            sink.addClause(-new Network(sink, literals).byPairs(bound + 1));
      }
    }
  }
}
