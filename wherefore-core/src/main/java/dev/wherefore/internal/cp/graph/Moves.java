package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Finds changes of one variable that may mend a condition which fails. */
final class Moves {

  private static final int MAX_NODES = 2000;

  record Move(Node variable, long value) {}

  private final NodeValues values;
  private final Random random = new Random(0);

  Moves(NodeValues values) {
    this.values = values;
  }

  /** Returns them in random order. */
  Iterator<Move> toMend(Node root) {
    List<Move> moves = new ArrayList<>();
    Set<Node> seen = new HashSet<>(List.of(root));
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && seen.size() < MAX_NODES) {
      Node node = open.remove();
      if (node.kind == Kind.VARIABLE
          && node.domain.size() <= Threshold.MODEL_ROTATION_VALUES.get()) {
        Arrays.stream(node.domain.values()).forEach(value -> offer(node, value, moves));
      } else if (node.kind == Kind.VARIABLE) {
        offer(node, values.get(node) - 1, moves);
        offer(node, values.get(node) + 1, moves);
      } else if (node.kind == Kind.IN) {
        turn(node, moves);
      } else if (node.kind == Kind.TABLE) {
        nearRows(node, moves);
      }
      for (Node part : node.parts) {
        // A part that holds is not why a conjunction fails.
        boolean idle = node.kind == Kind.AND && values.get(node) == 0 && values.get(part) == 1;
        if (!idle && seen.add(part)) {
          open.add(part);
        }
      }
    }
    Collections.shuffle(moves, random);
    return moves.iterator();
  }

  /** Offers the least changes of one variable that give a comparison the other truth value. */
  private void turn(Node comparison, List<Move> moves) {
    Node term = comparison.parts[0];
    long now = values.get(term);
    Domain wanted =
        values.get(comparison) == 0 ? comparison.set : term.domain.without(comparison.set);
    Domain above = wanted.intersect(Domain.range(now, Long.MAX_VALUE));
    Domain below = wanted.intersect(Domain.range(Long.MIN_VALUE, now));
    boolean isSum = term.kind == Kind.SUM;
    for (int i = 0; i < (isSum ? term.parts.length : 1); i++) {
      Node part = isSum ? term.parts[i] : term;
      long factor = isSum ? term.numbers[i] : 1;
      if (isWide(part) && !above.isEmpty()) {
        long steps = (above.min() - now - 1) / Math.abs(factor) + 1;
        offer(part, values.get(part) + Long.signum(factor) * steps, moves);
      }
      if (isWide(part) && !below.isEmpty()) {
        long steps = (now - below.max() - 1) / Math.abs(factor) + 1;
        offer(part, values.get(part) - Long.signum(factor) * steps, moves);
      }
    }
  }

  /** Offers the rows of a table that differ in one variable. */
  private void nearRows(Node table, List<Move> moves) {
    Node[] parts = table.parts;
    for (int row = 0; row < table.numbers.length; row += parts.length) {
      int differences = 0;
      int column = 0;
      for (int i = 0; i < parts.length && differences < 2; i++) {
        if (table.numbers[row + i] != Node.ANY && table.numbers[row + i] != values.get(parts[i])) {
          differences++;
          column = i;
        }
      }
      if (differences == 1 && isWide(parts[column])) {
        offer(parts[column], table.numbers[row + column], moves);
      }
    }
  }

  private static boolean isWide(Node node) {
    return node.kind == Kind.VARIABLE && node.domain.size() > Threshold.MODEL_ROTATION_VALUES.get();
  }

  /** Goes on past a hole in the domain. */
  private void offer(Node variable, long value, List<Move> moves) {
    long now = values.get(variable);
    Domain beyond =
        variable.domain.intersect(
            value > now
                ? Domain.range(value, Long.MAX_VALUE)
                : Domain.range(Long.MIN_VALUE, value));
    if (value != now && !beyond.isEmpty()) {
      moves.add(new Move(variable, value > now ? beyond.min() : beyond.max()));
    }
  }
}
