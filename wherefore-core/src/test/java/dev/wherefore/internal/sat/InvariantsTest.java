package dev.wherefore.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  private static final int[] NONE = {};

  /** Decides the variables 1 to 3 false, so that one clause of four implies the last. */
  private static String fault(Solver.Result result, int[] core, Consumer<Propagator> damage) {
    Propagator state = new Propagator();
    state.grow(8);
    state.variables = 5;
    Invariants invariants = new Invariants(state);
    int[] clause = {1, 2, 3, 4};
    invariants.add(clause);
    state.attach(IntList.of(IntArrays.map(clause, Clauses::index)), 0);
    for (int variable = 1; variable <= 3; variable++) {
      state.decide(Clauses.index(-variable));
      assertEquals(Propagator.NONE, state.propagate());
    }
    damage.accept(state);
    try {
      invariants.check(result, new int[] {-1}, core, one -> state.values[Clauses.index(one)] > 0);
      return "none";
    } catch (AssertionError noticed) {
      return noticed.getMessage();
    }
  }

  private static String fault(Consumer<Propagator> damage) {
    return fault(Solver.Result.UNKNOWN, NONE, damage);
  }

  @Test
  void eachKindOfDamageIsNoticed() {
    assertEquals("none", fault(Solver.Result.SATISFIABLE, NONE, state -> {}));
    assertEquals(
        "the model violates a clause",
        fault(Solver.Result.SATISFIABLE, NONE, state -> state.undo(2)));
    assertEquals(
        "the core [1] is not among the assumptions",
        fault(Solver.Result.UNSATISFIABLE, new int[] {1}, state -> {}));
    assertEquals("a literal has the wrong level", fault(state -> state.levels[4] = 2));
    assertEquals(
        "a reason does not imply its literal", fault(state -> state.assign(Clauses.index(5), 0)));
    assertEquals("a value is not on the trail", fault(state -> state.trailSize--));
    assertEquals("a watch is lost or doubled", fault(Propagator::detachAll));
    assertEquals(
        "propagation missed a clause",
        fault(
            state -> {
              state.undo(2);
              state.decide(Clauses.index(-3));
            }));
  }
}
