package dev.wherefore.internal.model;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.model.Node.Kind;
import dev.wherefore.logic.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Model rotation (Marques-Silva and Lynce 2011) for integers. A solution that violates one item of
 * a conflict shows that it is needed. If a change of one variable mends that item and breaks just
 * one other, that is needed too. The walk also leads through hard constraints and known items.
 */
public final class Rotation {
  /** A variable with more values is tried only where it turns a comparison. */
  private static final int MAX_TRIED = 12;

  private static final int MAX_VISITS = 4;
  private static final int MAX_NODES = 2000;

  /** The work that a walk starts with, and earns by each item that it finds. */
  private static final long WORK = 300_000;

  private record Move(Node variable, long value) {}

  private record Frame(Iterator<Move> moves, @Nullable Move back) {}

  private final int[] items;
  private final List<Node> roots = new ArrayList<>();
  private final NodeValues values;
  private final Random random = new Random(0);

  /** The walks in a row that found nothing. */
  private int failures;

  public Rotation(Network network, int[] conflict) {
    items = IntArrays.sorted(conflict);
    for (int item : items) {
      roots.add(network.condition(item));
    }
    roots.addAll(network.hard());
    values = new NodeValues(network.graph(), roots);
  }

  /** Takes an item out of the conflict. */
  public void drop(int item) {
    values.ignore(Arrays.binarySearch(items, item));
  }

  /** Adds to {@code needed} what it reaches from a solution that violates one item. */
  public void explore(long[] solution, BitSet needed, Budget budget) {
    values.reset(solution);
    int[] visits = new int[roots.size()];
    long limit = values.work() + WORK / (1 + failures++);
    Deque<Frame> path = new ArrayDeque<>();
    path.push(new Frame(moves(roots.get(values.onlyFailure())), null));
    while (!path.isEmpty() && values.work() < limit) {
      Frame frame = path.element();
      if (!frame.moves.hasNext()) {
        path.pop();
        if (frame.back != null) {
          values.set(frame.back.variable, frame.back.value);
        }
        continue;
      }
      Move move = frame.moves.next();
      Move back = new Move(move.variable, values.get(move.variable));
      int before = values.onlyFailure();
      values.set(move.variable, move.value);
      int root = values.onlyFailure();
      if (root < 0 || root == before || ++visits[root] > MAX_VISITS) {
        values.set(back.variable, back.value);
        continue;
      }
      if (root < items.length && !needed.get(items[root])) {
        Stopped.check(budget);
        needed.set(items[root]);
        limit = values.work() + WORK;
        failures = 0;
      }
      path.push(new Frame(moves(roots.get(root)), back));
    }
  }

  private Iterator<Move> moves(Node root) {
    List<Move> moves = new ArrayList<>();
    Set<Node> seen = new HashSet<>(List.of(root));
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && seen.size() < MAX_NODES) {
      Node node = open.remove();
      if (node.kind == Kind.VARIABLE && node.domain.size() <= MAX_TRIED) {
        Arrays.stream(node.domain.values()).forEach(value -> offer(node, value, moves));
      } else if (node.kind == Kind.VARIABLE) {
        offer(node, values.get(node) - 1, moves);
        offer(node, values.get(node) + 1, moves);
      } else if (node.kind == Kind.IN) {
        turn(node, moves);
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
      boolean untried = part.kind == Kind.VARIABLE && part.domain.size() > MAX_TRIED;
      if (untried && !above.isEmpty()) {
        long steps = (above.min() - now - 1) / Math.abs(factor) + 1;
        offer(part, values.get(part) + Long.signum(factor) * steps, moves);
      }
      if (untried && !below.isEmpty()) {
        long steps = (now - below.max() - 1) / Math.abs(factor) + 1;
        offer(part, values.get(part) - Long.signum(factor) * steps, moves);
      }
    }
  }

  private void offer(Node variable, long value, List<Move> moves) {
    if (value != values.get(variable) && variable.domain.contains(value)) {
      moves.add(new Move(variable, value));
    }
  }
}
