package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * Writes cuts as clauses. A hypothesis with detours becomes a variable for "it is picked, and they
 * are all blocked". Cuts share these variables, so that what is learned of one serves the others.
 */
final class CutClauses {
  private final ClauseSink sink;
  private final IntUnaryOperator pick;
  private final Map<List<Integer>, Integer> anyOf = new HashMap<>();
  private final Map<List<Integer>, Integer> allOf = new HashMap<>();

  /** Takes the variable that picks each hypothesis. */
  CutClauses(ClauseSink sink, IntUnaryOperator pick) {
    this.sink = sink;
    this.pick = pick;
  }

  void add(Cut cut) {
    int[] clause = IntArrays.map(cut.hypotheses(), pick);
    for (int place = 0; place < cut.detours().size(); place++) {
      int[] blocked = cut.detours().get(place).stream().mapToInt(this::anyPicked).toArray();
      clause[place] = all(IntArrays.distinct(IntArrays.concat(blocked, clause[place])));
    }
    sink.addClause(clause);
  }

  private int anyPicked(int[] hypotheses) {
    int[] picks = IntArrays.map(hypotheses, pick);
    return gate(picks, anyOf, gate -> sink.addClause(IntArrays.concat(picks, -gate)));
  }

  private int all(int[] literals) {
    return gate(
        literals,
        allOf,
        gate -> Arrays.stream(literals).forEach(one -> sink.addClause(-gate, one)));
  }

  private int gate(int[] inputs, Map<List<Integer>, Integer> gates, IntConsumer define) {
    if (inputs.length == 1) {
      return inputs[0];
    }
    return gates.computeIfAbsent(
        Arrays.stream(inputs).boxed().toList(),
        unused -> {
          int gate = sink.newVariable();
          define.accept(gate);
          return gate;
        });
  }
}
