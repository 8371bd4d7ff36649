package dev.wherefore.internal.cp.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An automaton constraint, unrolled along its word. */
final class Automaton {
  private final Node[] word;
  private final long[] numbers;
  private final int states;

  Automaton(Node node) {
    word = node.parts;
    numbers = node.numbers;
    states = (int) numbers[0];
  }

  /** Returns an equivalent condition: that an accepting state is reached. */
  Node byReachability() {
    Map<Long, Node> reached = Map.of(0L, Node.TRUE);
    for (Node letter : word) {
      Cases cases = new Cases(letter);
      Map<Long, List<Node>> ways = new TreeMap<>();
      for (int move = 1 + states; move < numbers.length; move += 3) {
        Node from = reached.get(numbers[move]);
        if (from != null) {
          ways.computeIfAbsent(numbers[move + 2], unused -> new ArrayList<>())
              .add(Conditions.and(from, cases.is(numbers[move + 1])));
        }
      }
      Map<Long, Node> next = new TreeMap<>();
      ways.forEach((state, all) -> next.put(state, Conditions.or(all)));
      reached = next;
    }
    return Conditions.or(
        reached.entrySet().stream()
            .filter(entry -> numbers[1 + entry.getKey().intValue()] == 1)
            .map(Map.Entry::getValue)
            .toList());
  }

  /**
   * Returns tables over new variables for the states. They propagate fully, but have no negation.
   */
  Node byTables() {
    BitSet[] alive = new BitSet[word.length + 1];
    Arrays.setAll(alive, unused -> new BitSet());
    alive[0].set(0);
    for (int i = 0; i < word.length; i++) {
      for (long[] move : moves(i, alive[i])) {
        alive[i + 1].set((int) move[2], i + 1 < word.length || numbers[1 + (int) move[2]] == 1);
      }
    }
    List<Node> all = new ArrayList<>();
    Node after = variable(alive[word.length].stream().asLongStream().toArray());
    for (int i = word.length - 1; i >= 0; i--) {
      BitSet targets = alive[i + 1];
      long[][] rows =
          moves(i, alive[i]).stream()
              .filter(move -> targets.get((int) move[2]))
              .toArray(long[][]::new);
      long[] sources = Arrays.stream(rows).mapToLong(move -> move[0]).toArray();
      BitSet useful = new BitSet();
      Arrays.stream(sources).forEach(state -> useful.set((int) state));
      alive[i] = useful;
      Node before = variable(sources);
      all.add(Global.table(List.of(before, word[i], after), rows));
      after = before;
    }
    return Conditions.and(all);
  }

  private static Node variable(long[] values) {
    return values.length == 0 ? Node.FALSE : Terms.variable(Domain.of(values));
  }

  private List<long[]> moves(int place, BitSet from) {
    List<long[]> moves = new ArrayList<>();
    for (int move = 1 + states; move < numbers.length; move += 3) {
      if (from.get((int) numbers[move]) && word[place].domain.contains(numbers[move + 1])) {
        moves.add(Arrays.copyOfRange(numbers, move, move + 3));
      }
    }
    return moves;
  }
}
