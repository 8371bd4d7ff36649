package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.ClauseArena.SIZE;
import static dev.wherefore.internal.sat.Propagator.NONE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import java.util.Arrays;

/**
 * Shortens a learned clause. Minimisation drops the literals that the others imply (Sörensson and
 * Biere, 2009). Shrinking replaces all literals of a level by one (Fleury and Biere, 2021).
 */
final class ClauseMinimizer {
  private static final byte IMPLIED = 1;
  private static final byte NEEDED = 2;

  private final int maxDepth = Threshold.SAT_MINIMIZE_DEPTH.get();
  private final Propagator state;
  private final IntList marked = new IntList();
  private final IntList block = new IntList();
  private final IntList usedLevels = new IntList();
  private byte[] marks = {};
  private boolean[] inBlock = {};

  /** By level: how many literals of the clause lie on it. */
  private int[] counts = {};

  /** By level: the place in the clause of one of them. {@link #links} leads to the others. */
  private int[] heads = {};

  private int[] links = {};

  ClauseMinimizer(Propagator state) {
    this.state = state;
  }

  void grow(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
    inBlock = Arrays.copyOf(inBlock, capacity);
    counts = Arrays.copyOf(counts, capacity + 1);
    heads = Arrays.copyOf(heads, capacity + 1);
    links = Arrays.copyOf(links, capacity + 1);
  }

  /** Leaves the first literal, which is alone on its level, in its place. */
  void shorten(IntList clause) {
    for (int i = 1; i < clause.size(); i++) {
      int variable = clause.get(i) >> 1;
      int level = state.levels[variable];
      mark(variable, IMPLIED);
      if (counts[level]++ == 0) {
        usedLevels.add(level);
        heads[level] = 0;
      }
      links[i] = heads[level];
      heads[level] = i;
    }
    for (int i = 0; i < usedLevels.size(); i++) {
      int level = usedLevels.get(i);
      if (counts[level] > 1 && minimize(clause, level) > 1) {
        shrink(clause, level);
      }
    }
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      if (clause.get(i) != 0) {
        clause.set(kept++, clause.get(i));
      }
    }
    clause.truncate(kept);
    while (!usedLevels.isEmpty()) {
      counts[usedLevels.pop()] = 0;
    }
    while (!marked.isEmpty()) {
      marks[marked.pop()] = 0;
    }
  }

  /** Overwrites the redundant literals of a level with 0, and counts the others. */
  private int minimize(IntList clause, int level) {
    int left = 0;
    for (int i = heads[level]; i != 0; i = links[i]) {
      if (followsFromMarked(clause.get(i) >> 1, 0)) {
        clause.set(i, 0);
      } else {
        left++;
      }
    }
    return left;
  }

  private boolean followsFromMarked(int variable, int depth) {
    int reason = state.reasons[variable];
    if (reason < 0) {
      return reason != NONE && isRedundant(~reason >> 1, depth);
    }
    int[] data = state.arena.data;
    for (int k = reason + HEADER, stop = k + data[reason + SIZE]; k < stop; k++) {
      if (data[k] >> 1 != variable && !isRedundant(data[k] >> 1, depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean isRedundant(int variable, int depth) {
    if (marks[variable] != 0) {
      return marks[variable] == IMPLIED;
    }
    int level = state.levels[variable];
    if (level == 0) {
      return true;
    }
    if (counts[level] == 0 || depth > maxDepth) {
      return false;
    }
    boolean redundant = followsFromMarked(variable, depth + 1);
    mark(variable, redundant ? IMPLIED : NEEDED);
    return redundant;
  }

  private void shrink(IntList clause, int level) {
    for (int i = heads[level]; i != 0; i = links[i]) {
      if (clause.get(i) != 0) {
        enter(clause.get(i) >> 1, level);
      }
    }
    int dominator = findDominator(level);
    if (dominator != 0) {
      for (int i = heads[level]; i != 0; i = links[i]) {
        clause.set(i, 0);
      }
      clause.set(heads[level], dominator ^ 1);
    }
    while (!block.isEmpty()) {
      int variable = block.pop();
      inBlock[variable] = false;
      if (dominator != 0) {
        mark(variable, IMPLIED);
      }
    }
  }

  /** Returns a literal that implies the block with the help of the clause alone, or 0. */
  private int findDominator(int level) {
    int[] data = state.arena.data;
    int index = state.levelStarts.get(level);
    for (int resolved = 1; ; resolved++) {
      do {
        index--;
      } while (!inBlock[state.trail[index] >> 1]);
      if (resolved == block.size()) {
        return state.trail[index];
      }
      int reason = state.reasons[state.trail[index] >> 1];
      if (reason < 0) {
        if (!enter(~reason >> 1, level)) {
          return 0;
        }
        continue;
      }
      for (int k = reason + HEADER, stop = k + data[reason + SIZE]; k < stop; k++) {
        if (!enter(data[k] >> 1, level)) {
          return 0;
        }
      }
    }
  }

  private boolean enter(int variable, int level) {
    if (state.levels[variable] != level) {
      return isRedundant(variable, 0);
    }
    if (!inBlock[variable]) {
      inBlock[variable] = true;
      block.add(variable);
    }
    return true;
  }

  private void mark(int variable, byte kind) {
    marks[variable] = kind;
    marked.add(variable);
  }
}
