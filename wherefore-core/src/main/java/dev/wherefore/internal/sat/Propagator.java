package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.CURSOR;
import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.ClauseArena.SIZE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The clauses, the trail, and unit propagation. A clause of two or three literals is listed in full
 * under each of them, so that it costs one predictable test. A longer one has two watched literals.
 *
 * <p>A reason is a clause of the arena, {@link #NONE} for a decision, or {@code ~other} for a
 * binary clause whose other literal is false.
 */
final class Propagator {
  static final int NONE = -1;
  static final byte TRUE = 1;
  static final byte FALSE = -1;

  /** Two literals that are always false. One fills up each binary clause, and tells its kind. */
  static final int GIVEN_BINARY = 0;

  static final int LEARNED_BINARY = 1;

  private static final int TICKS_PER_SWEPT_WORD = 16;

  final ClauseArena arena = new ClauseArena();
  final VariableOrder order = new VariableOrder();
  final Reconstruction reconstruction = new Reconstruction();
  final Proof proof = new Proof();
  final IntList levelStarts = new IntList();

  /** By literal: pairs of a blocking literal and a clause, to visit when it is false. */
  final IntLists watches = new IntLists(0);

  /** By literal: triples of the two other literals of a short clause, and that as a reason. */
  private final IntLists shortClauses = new IntLists(0);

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
  private int shortPropagated;
  private int unitsSwept;
  private long lastFullSweep;

  void grow(int capacity) {
    int old = levels.length;
    values = Arrays.copyOf(values, 2 * capacity);
    savedSigns = Arrays.copyOf(savedSigns, capacity);
    Arrays.fill(savedSigns, old, capacity, (byte) 1);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
    watches.grow(2 * capacity);
    shortClauses.grow(2 * capacity);
    values[GIVEN_BINARY] = FALSE;
    values[LEARNED_BINARY] = FALSE;
    order.grow(capacity);
    reconstruction.grow(capacity);
  }

  /** Forgets all clauses and values. */
  void clear() {
    levelStarts.clear();
    levelStarts.add(0);
    undo(0);
    detachAll();
    arena.end = 0;
    contradictory = false;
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
    shortPropagated = Math.min(shortPropagated, trailSize);
    levelStarts.truncate(level);
  }

  /** Watches the first two literals of a clause, and returns it as a reason for the first. */
  int attach(IntList literals, int glue) {
    int first = literals.get(0);
    int second = literals.get(1);
    if (literals.size() == 2) {
      int kind = glue == 0 ? GIVEN_BINARY : LEARNED_BINARY;
      list(first, second, kind, ~first);
      list(second, first, kind, ~second);
      return ~second;
    }
    int clause = arena.add(literals, glue);
    if (literals.size() == 3) {
      int third = literals.get(2);
      list(first, second, third, clause);
      list(second, first, third, clause);
      list(third, first, second, clause);
    } else {
      watches.add(first, second, clause);
      watches.add(second, first, clause);
    }
    return clause;
  }

  private void list(int literal, int second, int third, int reason) {
    shortClauses.add(literal, second, third);
    shortClauses.add(literal, reason);
  }

  /** Forgets all clauses but those in the arena, which no longer propagate. */
  void detachAll() {
    watches.clearAll();
    shortClauses.clearAll();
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
      conflict =
          shortPropagated < trailSize
              ? visitShort(trail[shortPropagated++] ^ 1)
              : visitLong(trail[propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitShort(int falsified) {
    byte[] values = this.values;
    int[] row = shortClauses.row(falsified);
    int end = row[0];
    ticks += 1 + (end >> 5);
    for (int i = 1; i < end; i += 3) {
      int first = row[i];
      int second = row[i + 1];
      int value = values[first];
      int sum = value + values[second];
      if (sum < 0) {
        if (sum == 2 * FALSE) {
          conflictLiteral = first;
          return row[i + 2];
        }
        assign(first ^ ((first ^ second) & value), row[i + 2]);
      }
    }
    return NONE;
  }

  private int visitLong(int falsified) {
    byte[] values = this.values;
    int[] data = arena.data;
    int[] row = watches.row(falsified);
    int end = row[0];
    int kept = 1;
    int visited = end >> 4;
    int conflict = NONE;
    int i = 1;
    while (i < end) {
      int blocker = row[i];
      int clause = row[i + 1];
      i += 2;
      row[kept] = blocker;
      row[kept + 1] = clause;
      kept += 2;
      if (values[blocker] > 0) {
        continue;
      }
      visited++;
      int first = clause + HEADER;
      int other = data[first] ^ data[first + 1] ^ falsified;
      byte value = values[other];
      if (value > 0) {
        row[kept - 2] = other;
        continue;
      }
      int found = findWatch(data, values, clause);
      if (found != 0) {
        int watch = data[found];

        data[found] = falsified;
        data[first] = other;
        data[first + 1] = watch;
        watches.add(watch, other, clause);
        kept -= 2;
        visited++;
      } else if (value == 0) {
        assign(other, clause);
      } else {
        conflict = clause;
        System.arraycopy(row, i, row, kept, end - i);
        break;
      }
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

  /**
   * Drops deleted and satisfied clauses and false literals. The given clauses at the start of the
   * arena are many and seldom change, so they are gone over only now and then. Needs a propagated
   * level 0.
   */
  void sweep() {
    int from = arena.firstDeleted;
    int end = arena.end;
    if (ticks - lastFullSweep > (long) TICKS_PER_SWEPT_WORD * end) {
      from = unitsSwept < trailSize ? 0 : Math.min(from, arena.firstDeletedGiven);
      lastFullSweep = ticks;
      unitsSwept = trailSize;
    }
    arena.forgetDeletions(from);
    if (from > end) {
      return;
    }
    for (int literal = 2; literal < 2 * variables + 2; literal++) {
      unwatch(literal, from);
      unlist(literal, from);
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

  private void unwatch(int literal, int from) {
    int[] row = watches.row(literal);
    int end = row[0];
    int kept = 1;
    for (int i = 1; i < end; i += 2) {
      row[kept] = row[i];
      row[kept + 1] = row[i + 1];
      kept += row[i + 1] < from ? 2 : 0;
    }
    if (kept != end) {
      row[0] = kept;
    }
  }

  private void unlist(int literal, int from) {
    int[] row = shortClauses.row(literal);
    int end = row[0];
    int kept = 1;
    for (int i = 1; i < end && values[literal] == 0; i += 3) {
      if (row[i + 2] < 0 ? values[row[i]] == 0 : row[i + 2] < from) {
        row[kept++] = row[i];
        row[kept++] = row[i + 1];
        row[kept++] = row[i + 2];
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
      int[] row = shortClauses.row(literal);
      for (int i = 1; i < row[0] && values[literal] == 0; i += 3) {
        int other = row[i];
        if (row[i + 1] <= kind && partners[other] != literal) {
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
