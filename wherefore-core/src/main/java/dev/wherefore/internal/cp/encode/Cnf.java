package dev.wherefore.internal.cp.encode;

import static dev.wherefore.internal.cp.graph.Flattener.TRUE;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the clauses of an encoding go. It drops constants, and keeps the size and time limits. */
final class Cnf {
  private static final int[] NONE = {};
  private static final int LITERALS_PER_CHECK = 20_000;

  private final ClauseSink sink;
  private final Budget budget;
  private final long maxLiterals;
  private long literals;
  private long nextCheck = LITERALS_PER_CHECK;

  /** Takes the clauses of the item that is being encoded, if they are kept apart. */
  @Nullable List<int[]> item;

  Cnf(ClauseSink sink, Budget budget, long maxLiterals) {
    this.sink = sink;
    this.budget = budget;
    this.maxLiterals = maxLiterals;
  }

  int newVariable() {
    return sink.newVariable();
  }

  /** Adds a clause that defines a helper, and so always holds. */
  void define(int... clause) {
    int[] plain = joined(NONE, clause);
    if (plain != null) {
      sink.addClause(plain);
    }
  }

  /** Adds a clause of a constraint. */
  void add(int[] unless, int... clause) {
    int[] plain = joined(unless, clause);
    if (plain != null && item != null) {
      item.add(plain);
    } else if (plain != null) {
      sink.addClause(plain);
    }
  }

  private int @Nullable [] joined(int[] first, int[] second) {
    int[] all = new int[first.length + second.length];
    int size = 0;
    for (int i = 0; i < all.length; i++) {
      int literal = i < first.length ? first[i] : second[i - first.length];
      if (literal == TRUE) {
        return null;
      }
      if (literal != -TRUE) {
        all[size++] = literal;
      }
    }
    literals += size;
    if (literals > nextCheck) {
      nextCheck = literals + LITERALS_PER_CHECK;
      Stopped.check(budget);
      TooLarge.check(literals > maxLiterals ? Long.MAX_VALUE : literals);
    }
    return size == all.length ? all : Arrays.copyOf(all, size);
  }
}
