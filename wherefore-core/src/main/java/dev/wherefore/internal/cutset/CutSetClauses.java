package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cardinality.Totalizer;
import dev.wherefore.internal.cutset.FailureLogic.Gate;
import dev.wherefore.internal.subset.ClauseSystem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A tree as clauses that force its top event. The items say that each event does not occur, so a
 * cut set is an MCS.
 */
final class CutSetClauses implements ClauseSink {
  private final List<int[]> hard = new ArrayList<>();
  private int variables;

  private CutSetClauses(FailureLogic logic) {
    variables = logic.literals() - 1;
  }

  /** Takes a tree in normal form. Each gate is defined only in the directions that are needed. */
  static ClauseSystem of(FailureLogic logic, long[] costs, int maxOrder) {
    CutSetClauses clauses = new CutSetClauses(logic);
    clauses.addClause(logic.top);
    BitSet needed = new BitSet();
    needed.set(Clauses.index(logic.top));
    for (int literal = logic.literals() - 1; literal > logic.events(); literal--) {
      Gate gate = logic.gate(literal);
      for (int sign : new int[] {1, -1}) {
        if (needed.get(Clauses.index(sign * literal))) {
          int[] inputs = sign > 0 ? gate.inputs : IntArrays.negated(gate.inputs);
          Arrays.stream(inputs).forEach(input -> needed.set(Clauses.index(input)));
          clauses.atLeast(
              sign > 0 ? gate.least : inputs.length - gate.least + 1, inputs, -sign * literal);
        }
      }
    }
    int[] intact = IntArrays.map(IntArrays.range(logic.events()), event -> -event - 1);
    if (maxOrder < intact.length) {
      clauses.addClause(-new Totalizer(clauses, IntArrays.negated(intact)).atLeast(maxOrder + 1));
    }
    List<List<int[]>> items = Clauses.units(intact).stream().map(unit -> List.of(unit)).toList();
    Weights weights = new Weights(Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toList());
    return new ClauseSystem(new Instance(clauses.variables, clauses.hard, items, weights));
  }

  private void atLeast(int least, int[] inputs, int unless) {
    if (least == 1) {
      addClause(IntArrays.concat(inputs, unless));
    } else if (least == inputs.length) {
      Arrays.stream(inputs).forEach(input -> addClause(input, unless));
    } else {
      addClause(
          -new Totalizer(this, IntArrays.negated(inputs)).atLeast(inputs.length - least + 1),
          unless);
    }
  }

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int... literals) {
    int[] clause = Clauses.normalized(literals);
    if (clause != null) {
      hard.add(clause);
    }
  }
}
