package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.el.PairMap;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** How universal restrictions move from an element to its neighbours. */
final class Universals {
  private static final int[] NO_MOVES = {};

  private final Saturation saturation;
  private final Paths paths;

  /** By state and target: the concept of a universal restriction that has come so far. */
  private final PairMap along = new PairMap();

  /** By concept of a universal restriction: its state and target, and the roles it moves along. */
  private int[] moving = new int[0];

  private @Nullable BitSet[] expected = new BitSet[0];

  Universals(Saturation saturation, Paths paths) {
    this.saturation = saturation;
    this.paths = paths;
  }

  /** Returns the roles that a concept moves along, or null if it is no universal restriction. */
  @Nullable BitSet roles(int concept) {
    if (concept >= expected.length) {
      expected = Arrays.copyOf(expected, 2 * concept + 1);
      moving = Arrays.copyOf(moving, 2 * expected.length);
    }
    if (expected[concept] == null) {
      Restriction restriction = saturation.restriction(concept);
      if (restriction instanceof Restriction.All all) {
        restriction = new Restriction.Along(paths.start(all.role()), all.target());
      }
      if (restriction instanceof Restriction.Along state) {
        moving[2 * concept] = state.state();
        moving[2 * concept + 1] = state.target();
        expected[concept] = paths.expected(state.state());
      }
    }
    return expected[concept];
  }

  /** Returns pairs of a state and the fact that it is reached. {@link #roles} must come first. */
  int[] moves(int concept, int role) {
    BitSet roles = expected[concept];
    return roles != null && roles.get(role) ? paths.moves(moving[2 * concept], role) : NO_MOVES;
  }

  /** Returns the concept that a universal restriction is in one of the states that it moves to. */
  int arrival(int state, int universal) {
    int target = moving[2 * universal + 1];
    if (state == Paths.ACCEPT) {
      return target;
    }
    int concept = along.get(state, target);
    return concept != PairMap.ABSENT
        ? concept
        : along.putIfAbsent(
            state, target, saturation.concept(new Restriction.Along(state, target)));
  }
}
