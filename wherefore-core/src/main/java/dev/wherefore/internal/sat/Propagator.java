package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.CURSOR;
import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.ClauseArena.SIZE;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The clauses, the trail, and unit propagation with two watched literals.
 *
 * <p>A reason is a clause of the arena, {@link #NONE} for a decision, or {@code ~other} for a
 * binary clause whose other literal is false.
 */
final class Propagator {
  static final int NONE = -1;
  static final byte TRUE = 1;
  static final byte FALSE = -1;

  /** In a watch, in place of a clause: the blocking literal is all the rest of it. */
  static final int GIVEN_BINARY = -2;

  static final int LEARNED_BINARY = -3;

  final ClauseArena arena = new ClauseArena();
  final VariableOrder order = new VariableOrder();
  final Reconstruction reconstruction = new Reconstruction();
  final Proof proof = new Proof();
  final IntList levelStarts = new IntList();

  /** By literal: pairs of a blocking literal and a clause, to visit when it is false. */
  final IntLists watches = new IntLists(0);

  int variables;
  boolean contradictory;
  byte[] values = new byte[0];

  /** By variable: the sign that it had last in the search. */
  byte[] savedSigns = new byte[0];

  int[] levels = new int[0];
  int[] reasons = new int[0];
  int[] trail = new int[0];
  int trailSize;

  /** When a conflict is a binary clause: the literal that its reason does not name. */
  int conflictLiteral;

  /** About the cache lines that propagation has touched: a clock that is the same in each run. */
  long ticks;

  private final IntList scratch = new IntList();
  private int propagated;
  private int unitsSwept;

  void grow(int capacity) {
    int old = levels.length;
    values = Arrays.copyOf(values, 2 * capacity);
    savedSigns = Arrays.copyOf(savedSigns, capacity);
    Arrays.fill(savedSigns, old, capacity, (byte) 1);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
    watches.grow(2 * capacity);
    order.grow(capacity);
    reconstruction.grow(capacity);
  }

  int level() {
    return levelStarts.size();
  }

  /** Returns the decision that opened a level, counted from 1. */
  int decision(int level) {
    return trail[levelStarts.get(level - 1)];
  }

  boolean isOpen(int variable) {
    return values[2 * variable] == 0 && !reconstruction.eliminated[variable];
  }

  void decide(int literal) {
    levelStarts.add(trailSize);
    assign(literal, NONE);
  }

  void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    levels[literal >> 1] = levelStarts.size();
    reasons[literal >> 1] = reason;
    trail[trailSize++] = literal;
  }

  /** Goes back to a level, and saves the phases. */
  void backtrack(int level) {
    if (level < level()) {
      for (int i = trailSize - 1, start = levelStarts.get(level); i >= start; i--) {
        int literal = trail[i];
        values[literal] = 0;
        values[literal ^ 1] = 0;
        savedSigns[literal >> 1] = (byte) (literal & 1);
        order.unassigned(literal >> 1);
      }
      cutTrail(level);
    }
  }

  /** Takes back levels that were only a trial, of which the variable order knows nothing. */
  void undo(int level) {
    if (level < level()) {
      for (int i = levelStarts.get(level); i < trailSize; i++) {
        values[trail[i]] = 0;
        values[trail[i] ^ 1] = 0;
      }
      cutTrail(level);
    }
  }

  private void cutTrail(int level) {
    trailSize = levelStarts.get(level);
    propagated = Math.min(propagated, trailSize);
    levelStarts.truncate(level);
  }

  /** Watches the first two literals of a clause, and returns it as a reason for the first. */
  int attach(IntList literals, int glue) {
    if (literals.size() == 2) {
      watch(literals, glue == 0 ? GIVEN_BINARY : LEARNED_BINARY);
      return ~literals.get(1);
    }
    return watch(literals, arena.add(literals, glue));
  }

  private int watch(IntList literals, int clause) {
    watches.add(literals.get(0), literals.get(1), clause);
    watches.add(literals.get(1), literals.get(0), clause);
    return clause;
  }

  /**
   * Adds a clause without repeated variables at level 0, and leaves propagation to the caller.
   *
   * @return the clause, if it is in the arena, and else a negative number
   */
  int addAtRoot(IntList literals, int glue) {
    if (!dropFalse(literals)) {
      return NONE;
    }
    if (literals.size() > 1) {
      return attach(literals, glue);
    }
    if (literals.isEmpty()) {
      contradictory = true;
    } else {
      assign(literals.get(0), NONE);
    }
    return NONE;
  }

  /** Returns false if the clause holds. */
  private boolean dropFalse(IntList literals) {
    int kept = 0;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (values[literal] == TRUE) {
        return false;
      }
      if (values[literal] == 0) {
        literals.set(kept++, literal);
      }
    }
    literals.truncate(kept);
    return true;
  }

  /** Propagates at level 0, and tells whether the clauses can still hold. */
  boolean settle() {
    contradictory = contradictory || propagate() != NONE;
    return !contradictory;
  }

  /** Returns a falsified clause, written as a reason, or {@link #NONE}. */
  int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < trailSize) {
      conflict = visit(trail[propagated++] ^ 1);
    }
    return conflict;
  }

  private int visit(int falsified) {
    byte[] values = this.values;
    int[] data = arena.data;
    int[] row = watches.row(falsified);
    int end = row[0];
    int kept = 1;
    int visited = 1 + (end >> 5);
    int conflict = NONE;
    int i = 1;
    while (i < end) {
      int blocker = row[i];
      int clause = row[i + 1];
      i += 2;
      row[kept] = blocker;
      row[kept + 1] = clause;
      kept += 2;
      byte value = values[blocker];
      if (value > 0) {
        continue;
      }
      if (clause < 0) {
        clause = ~falsified;
      } else {
        visited++;
        int first = clause + HEADER;
        blocker = data[first] ^ data[first + 1] ^ falsified;
        value = values[blocker];
        row[kept - 2] = blocker;
        if (value > 0) {
          continue;
        }
        int found = findWatch(data, values, clause);
        if (found != 0) {
          int watch = data[found];
          data[found] = falsified;
          data[first] = blocker;
          data[first + 1] = watch;
          watches.add(watch, blocker, clause);
          kept -= 2;
          visited++;
          continue;
        }
      }
      if (value < 0) {
        conflictLiteral = blocker;
        conflict = clause;
        System.arraycopy(row, i, row, kept, end - i);
        break;
      }
      assign(blocker, clause);
    }
    if (kept != i) {
      row[0] = kept + end - i;
    }
    ticks += visited;
    return conflict;
  }

  /** Returns the place in the arena of an unwatched literal that is not false, or 0. */
  private static int findWatch(int[] data, byte[] values, int clause) {
    int first = clause + HEADER;
    int stop = first + data[clause + SIZE];
    int resume = first + data[clause + CURSOR];
    int k = resume;
    do {
      if (values[data[k]] >= 0) {
        data[clause + CURSOR] = k - first;
        return k;
      }
      k = k + 1 == stop ? first + 2 : k + 1;
    } while (k != resume);
    return 0;
  }

  /** Drops deleted and satisfied clauses and false literals. Needs a propagated level 0. */
  void sweep() {
    int from = unitsSwept < trailSize ? 0 : arena.firstDeleted;
    int end = arena.end;
    unitsSwept = trailSize;
    arena.firstDeleted = Integer.MAX_VALUE;
    if (from > end) {
      return;
    }
    for (int literal = 2; literal < 2 * variables + 2; literal++) {
      unwatch(literal, from);
    }
    arena.end = from;
    for (int clause = from, next; clause < end; clause = next) {
      next = arena.next(clause);
      if (!arena.isDeleted(clause)) {
        arena.copy(clause, scratch);
        if (dropFalse(scratch)) {
          reattach(clause);
        }
      }
    }
  }

  private void reattach(int clause) {
    int state = arena.state(clause);
    int moved = attach(scratch, arena.glue(clause));
    if (moved >= 0) {
      arena.setState(moved, state);
    }
  }

  /** Also moves the binary clauses to the front, since they are the cheapest reasons. */
  private void unwatch(int literal, int from) {
    int[] row = watches.row(literal);
    int end = row[0];
    int kept = 1;
    int binaries = 1;
    for (int i = 1; i < end && values[literal] == 0; i += 2) {
      int blocker = row[i];
      int clause = row[i + 1];
      if (clause < 0 && values[blocker] == 0) {
        row[kept++] = row[binaries];
        row[kept++] = row[binaries + 1];
        row[binaries++] = blocker;
        row[binaries++] = clause;
      } else if (clause >= 0 && clause < from) {
        row[kept++] = blocker;
        row[kept++] = clause;
      }
    }
    if (kept != end) {
      row[0] = kept;
    }
  }

  /** Hands each given clause that does not hold yet to a reader. Needs level 0. */
  void forEachGiven(Consumer<IntList> reader) {
    IntList pairs = binaries(GIVEN_BINARY);
    for (int i = 0; i < pairs.size(); i += 2) {
      scratch.clear();
      scratch.add(pairs.get(i));
      scratch.add(pairs.get(i + 1));
      reader.accept(scratch);
    }
    for (int clause = 0; clause < arena.end; clause = arena.next(clause)) {
      if (arena.glue(clause) == 0 && !arena.isDeleted(clause)) {
        arena.copy(clause, scratch);
        if (dropFalse(scratch)) {
          reader.accept(scratch);
        }
      }
    }
  }

  /**
   * Returns the open binary clauses of one kind as pairs, each once. Needs a propagated level 0.
   */
  IntList binaries(int kind) {
    IntList pairs = new IntList();
    int[] partners = new int[values.length];
    for (int literal = 2; literal < 2 * variables + 2; literal++) {
      int[] row = watches.row(literal);
      for (int i = 1; i < row[0] && values[literal] == 0; i += 2) {
        int other = row[i];
        if (row[i + 1] < 0 && row[i + 1] >= kind && partners[other] != literal) {
          partners[other] = literal;
          if (row[i + 1] == kind && literal < other && values[other] == 0) {
            pairs.add(literal);
            pairs.add(other);
          }
        }
      }
    }
    return pairs;
  }
}
