package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Makes the global constraints that an oracle may take whole. */
public final class Global {
  private Global() {}

  public static Node allDifferent(List<Node> terms, long[] exceptions) {
    long[] sorted = exceptions.clone();
    Arrays.sort(sorted);
    return terms.size() < 2 ? Node.TRUE : node(Kind.ALL_DIFFERENT, terms, sorted);
  }

  public static Node table(List<Node> terms, long[][] rows) {
    LongStream.Builder cells = LongStream.builder();
    boolean any = false;
    for (long[] row : rows) {
      boolean possible = true;
      for (int i = 0; i < row.length; i++) {
        possible &= row[i] == Node.ANY || terms.get(i).domain.contains(row[i]);
      }
      for (int i = 0; possible && i < row.length; i++) {
        cells.add(row[i]);
      }
      any |= possible;
    }
    if (!any || terms.isEmpty()) {
      return any ? Node.TRUE : Node.FALSE;
    }
    return node(Kind.TABLE, terms, cells.build().toArray());
  }

  /** Numbers the states from 0, which is the start. */
  public static Node automaton(List<Node> word, long start, long[][] moves, long[] accepting) {
    Domain accepted = Domain.of(accepting);
    if (word.isEmpty()) {
      return accepted.contains(start) ? Node.TRUE : Node.FALSE;
    }
    Map<Long, Integer> states = new HashMap<>(Map.of(start, 0));
    for (long[] move : moves) {
      states.putIfAbsent(move[0], states.size());
      states.putIfAbsent(move[2], states.size());
    }
    long[] numbers = new long[1 + states.size() + 3 * moves.length];
    numbers[0] = states.size();
    states.forEach((state, place) -> numbers[1 + place] = accepted.contains(state) ? 1 : 0);
    int size = 1 + states.size();
    for (long[] move : moves) {
      numbers[size++] = states.getOrDefault(move[0], 0);
      numbers[size++] = move[1];
      numbers[size++] = states.getOrDefault(move[2], 0);
    }
    return node(Kind.AUTOMATON, word, numbers);
  }

  public static Node cumulative(
      List<Node> starts, List<Node> durations, List<Node> heights, Node capacity) {
    List<Node> all = new ArrayList<>();
    List<Node> parts = new ArrayList<>(starts);
    for (List<Node> amounts : List.of(durations, heights, List.of(capacity))) {
      for (Node amount : amounts) {
        all.add(Conditions.atLeast(amount, 0));
        parts.add(Terms.within(amount, Domain.range(0, Node.LIMIT), 0));
      }
    }
    // Refuses here what would overflow in an encoding.
    Terms.minus(Terms.sum(heights), capacity);
    all.add(starts.isEmpty() ? Node.TRUE : node(Kind.CUMULATIVE, parts, Node.NO_NUMBERS));
    return Conditions.and(all);
  }

  public static Node subcircuit(List<Node> successors) {
    return successors.isEmpty() ? Node.TRUE : node(Kind.CIRCUIT, successors, Node.NO_NUMBERS);
  }

  private static Node node(Kind kind, List<Node> parts, long[] numbers) {
    return new Node(kind, parts.toArray(Node.NO_PARTS), numbers, Node.BOOLEAN);
  }
}
