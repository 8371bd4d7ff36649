package dev.wherefore.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.sat.Solver.Result;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.ProofChecker;
import dev.wherefore.testing.RandomCircuits;
import dev.wherefore.testing.RandomFormulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each refutation and core is checked through its proof, and each model against the clauses. */
@DrawnThresholds
class SolverTest {
  private static final int INTERVAL = Threshold.SAT_INTERVAL.standard;
  private static final Budget FREE = Budget.unlimited();

  private static final class Checked {
    final Solver solver;
    final ProofChecker checker;
    final List<int[]> clauses = new ArrayList<>();

    Checked(int variables, int interval) {
      solver = new Solver(variables, true, interval);
      checker = new ProofChecker(variables);
      solver.writeProofTo(checker::derive);
    }

    void add(int... clause) {
      clauses.add(clause);
      checker.give(clause);
      solver.addClause(clause);
    }

    Result solve(Solver which, int[] assumptions, long conflicts, Budget budget) {
      Result result = which.solve(assumptions, conflicts, budget);
      if (result == Result.SATISFIABLE) {
        Model model = which::isTrue;
        assertTrue(model.satisfiesAll(clauses));
        assertTrue(IntStream.of(assumptions).allMatch(model::isTrue));
      } else if (result == Result.UNSATISFIABLE) {
        int[] sorted = IntArrays.sorted(assumptions);
        assertTrue(IntStream.of(which.core()).allMatch(l -> IntArrays.contains(sorted, l)));
        assertTrue(checker.follows(IntArrays.negated(which.core())));
      }
      return result;
    }
  }

  @Property(tries = 100, seed = "1")
  void provesEachAnswerOfASession(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 30 + random.nextInt(150);
    Checked run = new Checked(variables, 1 + random.nextInt(12));
    RandomCircuits.clauses(random, variables, variables / 2).forEach(run::add);
    for (int step = 0; step < 60; step++) {
      int[] checksLeft = {random.nextInt(4) == 0 ? random.nextInt(20) : Integer.MAX_VALUE};
      Budget budget = Budget.unlimited().until(() -> --checksLeft[0] < 0);
      int literal = RandomFormulas.literal(random, variables);
      switch (random.nextInt(10)) {
        case 0 -> run.solver.simplify(budget);
        case 1 -> run.solver.setPhase(literal);
        case 2 ->
            IntStream.of(run.solver.implied(literal))
                .forEach(implied -> assertTrue(run.checker.follows(-literal, implied)));
        case 3, 4, 5 -> run.add(RandomFormulas.clause(random, variables, 3, false));
        default -> {
          int[] assumptions = RandomFormulas.clause(random, variables, random.nextInt(5), false);
          try {
            run.solve(run.solver, assumptions, random.nextInt(200), budget);
          } catch (Stopped stopped) {
            assertTrue(checksLeft[0] < 0, "stopped within its budget");
          }
        }
      }
    }
  }

  @Property(tries = 15, seed = "2")
  void twinsThatShareClausesWriteOneProof(@ForAll long seed) {
    Random random = new Random(seed);
    Checked run = new Checked(330, 10 + random.nextInt(40));
    RandomCircuits.clauses(random, 330, 270).forEach(run::add);
    run.solver.simplify(FREE);
    Solver[] twins = {run.solver, run.solver.twin()};
    Result result = Result.UNKNOWN;
    int turn = 0;
    while (result == Result.UNKNOWN) {
      result = run.solve(twins[turn++ % 2], new int[0], 100, FREE);
    }
    assertEquals(result, run.solve(twins[turn % 2], new int[0], Long.MAX_VALUE, FREE));
  }

  @Test
  void provesALongRefutationAtItsUsualPace() {
    Random random = new Random(3);
    Checked run = new Checked(170, INTERVAL);
    for (int i = 0; i < 780; i++) {
      run.add(RandomFormulas.clause(random, 170, 3, false));
    }
    assertEquals(Result.UNSATISFIABLE, run.solve(run.solver, new int[0], Long.MAX_VALUE, FREE));
    assertTrue(run.solver.conflicts() > 2L * INTERVAL, () -> "" + run.solver.conflicts());
  }

  @Test
  void refutesAMiterOfEqualCircuitsWithoutSearch() {
    int size = 600;
    List<int[]> circuit = RandomCircuits.clauses(new Random(4), size, 0);
    Checked run = new Checked(2 * size, INTERVAL);
    for (int[] clause : circuit) {
      run.add(clause);
      run.add(
          IntArrays.map(clause, l -> Math.abs(l) <= size / 3 ? l : l + Integer.signum(l) * size));
    }
    run.add(size, 2 * size);
    run.add(-size, -2 * size);
    run.solver.simplify(FREE);
    assertEquals(Result.UNSATISFIABLE, run.solve(run.solver, new int[0], 0, FREE));
    assertEquals(0, run.solver.conflicts());
  }

  @Test
  void refutesAMiterOfUnlikeAddersWithoutSearch() {
    int bits = 40;
    Checked run = new Checked(5 * bits + 1, INTERVAL);
    int[] carries = {1, 1};
    for (int bit = 0; bit < bits; bit++) {
      int a = 5 * bit + 2;
      int b = a + 1;
      for (int sign : new int[] {1, -1}) {
        // One carry is a majority. The other passes its carry on where the two bits differ.
        run.add(sign * a, sign * b, -sign * (a + 2));
        run.add(sign * a, sign * carries[0], -sign * (a + 2));
        run.add(sign * b, sign * carries[0], -sign * (a + 2));
        run.add(sign * a, sign * b, -(a + 3));
        run.add(sign * a, -sign * b, a + 3);
        run.add(-(a + 3), sign * carries[1], -sign * (a + 4));
        run.add(a + 3, sign * a, -sign * (a + 4));
      }
      carries = new int[] {a + 2, a + 4};
    }
    run.add(carries[0], carries[1]);
    run.add(-carries[0], -carries[1]);
    run.solver.simplify(FREE);
    assertEquals(Result.UNSATISFIABLE, run.solve(run.solver, new int[0], 0, FREE));
    assertEquals(0, run.solver.conflicts());
  }

  @Test
  void theCheckerRefusesWhatDoesNotFollow() {
    ProofChecker checker = new ProofChecker(3);
    checker.give(1, 2);
    checker.give(-2, 3);
    assertTrue(checker.follows(1, 3));
    assertFalse(checker.follows(1, -3));
    assertFalse(checker.follows());
  }
}
