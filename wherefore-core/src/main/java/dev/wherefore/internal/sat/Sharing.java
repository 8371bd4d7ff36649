package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * One solver's end of an exchange of short learned clauses with its twin. All follow from the given
 * clauses, so either may use those in which it has eliminated no variable.
 */
final class Sharing {
  private static final int EXCHANGE_TICKS = 400_000;
  private static final int MAX_GLUE = 6;
  private static final int MAX_SIZE = 30;

  /** Where a clause takes this long to learn, keeping one more costs next to nothing. */
  private static final int COSTLY_TICKS = 2500;

  private final Propagator state;
  private @Nullable Sharing twin;

  /** Each clause as its glue, its size and its literals. */
  private IntList inbox = new IntList();

  private int unitsOffered;
  private long nextConflicts;
  private long nextTicks;
  private long offers = 1;

  Sharing(Propagator state) {
    this.state = state;
  }

  void connect(Sharing other) {
    twin = other;
    other.twin = this;
    unitsOffered = state.trailSize;
    other.unitsOffered = other.state.trailSize;
  }

  boolean isDue(long conflicts) {
    boolean due = twin != null && (conflicts >= nextConflicts || state.ticks >= nextTicks);
    if (due) {
      nextConflicts = conflicts + Threshold.SAT_EXCHANGE_CONFLICTS.get();
      nextTicks = state.ticks + EXCHANGE_TICKS;
    }
    return due;
  }

  void offer(IntList clause, int glue) {
    if (twin == null) {
      return;
    }
    boolean costly = state.ticks / ++offers >= COSTLY_TICKS;
    if (costly || (glue <= MAX_GLUE && clause.size() <= MAX_SIZE)) {
      twin.receive(clause, glue);
    }
  }

  private synchronized void receive(IntList clause, int glue) {
    if (inbox.size() < Threshold.SAT_EXCHANGE_BACKLOG.get()) {
      inbox.add(glue);
      inbox.add(clause.size());
      for (int i = 0; i < clause.size(); i++) {
        inbox.add(clause.get(i));
      }
    }
  }

  private synchronized IntList take() {
    IntList taken = inbox;
    inbox = new IntList();
    return taken;
  }

  /** Sends the new units and adds what has arrived. Needs level 0. Tells whether anything had. */
  boolean exchange() {
    while (twin != null && unitsOffered < state.trailSize) {
      twin.receive(IntList.of(state.trail[unitsOffered++]), 1);
    }
    IntList arrived = take();
    IntList clause = new IntList();
    for (int at = 0; at < arrived.size(); at += 2 + arrived.get(at + 1)) {
      clause.clear();
      boolean usable = true;
      for (int k = at + 2; k < at + 2 + arrived.get(at + 1); k++) {
        clause.add(arrived.get(k));
        usable &= !state.reconstruction.eliminated[arrived.get(k) >> 1];
      }
      int added = usable ? state.addAtRoot(clause, arrived.get(at)) : Propagator.NONE;
      if (added >= 0) {
        // The twin vivifies its own clauses, and sends what comes of that.
        state.arena.setVivified(added, true);
      }
    }
    state.settle();
    return !arrived.isEmpty();
  }
}
