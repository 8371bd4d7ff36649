package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Moves.Move;
import dev.wherefore.logic.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Model rotation (Marques-Silva and Lynce 2011) for integers. A solution that violates one item of
 * a conflict shows that it is needed. If a change of one variable mends that item and breaks just
 * one other, that is needed too. The walk also leads through hard constraints and known items.
 */
public final class Rotation {
  private static final int MAX_VISITS = 4;

  private record Frame(Iterator<Move> moves, @Nullable Move back) {}

  private final int[] items;
  private final List<Node> roots = new ArrayList<>();
  private final NodeValues values;
  private final Moves moves;

  /** The walks in a row that found nothing. */
  private int failures;

  public Rotation(Network network, int[] conflict) {
    items = IntArrays.sorted(conflict);
    for (int item : items) {
      roots.add(network.condition(item));
    }
    roots.addAll(network.hard());
    values = new NodeValues(network.graph(), roots);
    moves = new Moves(values);
  }

  /** Takes an item out of the conflict. */
  public void drop(int item) {
    values.ignore(Arrays.binarySearch(items, item));
  }

  /** Adds to {@code needed} what it reaches from a solution that violates one item. */
  public void explore(long[] solution, BitSet needed, Budget budget) {
    values.reset(solution);
    int[] visits = new int[roots.size()];
    long limit = values.work() + Threshold.MODEL_ROTATION_WORK.get() / (1 + failures++);
    Deque<Frame> path = new ArrayDeque<>();
    path.push(new Frame(moves.toMend(roots.get(values.onlyFailure())), null));
    while (!path.isEmpty() && values.work() < limit) {
      Frame frame = path.element();
      if (!frame.moves.hasNext()) {
        path.pop();
        if (frame.back != null) {
          values.set(frame.back.variable(), frame.back.value());
        }
        continue;
      }
      Move move = frame.moves.next();
      Move back = new Move(move.variable(), values.get(move.variable()));
      int before = values.onlyFailure();
      values.set(move.variable(), move.value());
      int root = values.onlyFailure();
      if (root < 0 || root == before || ++visits[root] > MAX_VISITS) {
        values.set(back.variable(), back.value());
        continue;
      }
      if (root < items.length && !needed.get(items[root])) {
        Stopped.check(budget);
        needed.set(items[root]);
        limit = values.work() + Threshold.MODEL_ROTATION_WORK.get();
        failures = 0;
      }
      path.push(new Frame(moves.toMend(roots.get(root)), back));
    }
  }
}
