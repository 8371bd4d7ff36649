package dev.wherefore.internal.entailment;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.CdclOracle;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The backbone under assumptions that change a little from one call to the next.
 *
 * <p>A literal that was possible stays so while assumptions are only dropped. One that was
 * impossible stays so while its core is assumed. Each other literal costs a call that mends the
 * last model, and all that this call sets is possible too.
 */
public final class IncrementalBackbone {

  /** Neighbours often exclude each other, so the wishes lie this prime apart. */
  private static final int STRIDE = 7919;

  private static final byte OPEN = 0;
  private static final byte POSSIBLE = 1;
  private static final byte IMPOSSIBLE = 2;

  private final CdclOracle oracle;
  private final int[] literals;

  /** By {@link Clauses#index} of a literal. */
  private final byte[] states;

  /** By the same index: the assumptions that make it impossible, or null for all of them. */
  private final int[][] cores;

  private final IntConsumer witness = this::witness;
  private int[] assumed = {};

  /** Takes an oracle with all clauses, and the variables to watch. */
  public IncrementalBackbone(CdclOracle oracle, int[] variables) {
    this.oracle = oracle;
    literals = IntArrays.concat(variables, IntArrays.negated(variables));
    states = new byte[2 * Arrays.stream(variables).max().orElse(0) + 2];
    cores = new int[states.length][];
  }

  /** Tells whether a literal is proved to follow from the assumptions of the last update. */
  public boolean isForced(int literal) {
    return states[Clauses.index(-literal)] == IMPOSSIBLE;
  }

  /** Returns false if the assumptions conflict. If it is stopped, a later call goes on. */
  public boolean update(int[] assumptions) {
    forget(IntArrays.distinct(assumptions));
    if (!oracle.isSatisfiable(assumptions)) {
      return false;
    }
    for (int literal : literals) {
      int index = Clauses.index(literal);
      if (states[index] == OPEN) {
        if (oracle.isTrue(literal)) {
          states[index] = POSSIBLE;
        } else if (oracle.followsWithout(-literal, 0)) {
          states[index] = IMPOSSIBLE;
        }
      }
    }
    int[] trial = IntArrays.concat(assumptions, 0);
    int[] open = IntArrays.filter(literals, literal -> states[Clauses.index(literal)] == OPEN);
    int wished = 0;
    for (int literal : open) {
      if (states[Clauses.index(literal)] == OPEN) {
        for (int i = 0; i < Threshold.BACKBONE_WISHES.get() && i < open.length; i++) {
          wished = (wished + STRIDE) % open.length;
          if (states[Clauses.index(open[wished])] == OPEN) {
            oracle.setPhase(open[wished]);
          }
        }
        trial[assumptions.length] = literal;
        if (oracle.isSatisfiable(trial)) {
          states[Clauses.index(literal)] = POSSIBLE;
          oracle.forEachAssigned(witness);
        } else {
          refuted(literal);
        }
      }
    }
    return true;
  }

  private void witness(int literal) {
    int index = Clauses.index(literal);
    if (index < states.length) {
      states[index] = POSSIBLE;
    }
  }

  private void refuted(int literal) {
    int[] core = IntArrays.filter(oracle.core(), other -> other != literal);
    states[Clauses.index(literal)] = IMPOSSIBLE;
    cores[Clauses.index(literal)] = core;
    if (core.length == 0) {
      oracle.addClause(-literal);
    }
  }

  private void forget(int[] now) {
    int[] before = assumed;
    assumed = now;
    IntPredicate isDropped = literal -> !IntArrays.contains(now, literal);
    boolean dropped = IntArrays.any(before, isDropped);
    boolean added = IntArrays.any(now, literal -> !IntArrays.contains(before, literal));
    for (int index = 0; index < states.length; index++) {
      int[] core = cores[index];
      if (states[index] == POSSIBLE
          ? added
          : dropped && (core == null || IntArrays.any(core, isDropped))) {
        states[index] = OPEN;
        cores[index] = null;
      }
    }
  }
}
