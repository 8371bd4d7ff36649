package dev.wherefore.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.sat.Solver;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.OracleContract;
import dev.wherefore.testing.OracleSession;
import java.time.Duration;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class OracleTest {
  private static final Budget FREE = Budget.unlimited();

  @Property(tries = 600, seed = "1")
  void cdclAgreesWithBruteForce(@ForAll long seed) {
    OracleContract.check(seed, n -> new CdclOracle(n, FREE, new Statistics()), false);
  }

  @Property(tries = 300, seed = "2")
  void sparseCdclAgreesWithBruteForce(@ForAll long seed) {
    OracleContract.check(seed, n -> CdclOracle.sparse(n, FREE, new Statistics()), false);
  }

  @Property(tries = 600, seed = "3")
  void hornAgreesWithBruteForce(@ForAll long seed) {
    OracleContract.check(seed, n -> new HornOracle(n, FREE, new Statistics()), true);
  }

  @Property(tries = 6, seed = "4")
  void cdclStaysRightThroughALongSession(@ForAll long seed, @ForAll boolean sparse) {
    Statistics counts = new Statistics();
    SatOracle oracle =
        sparse
            ? CdclOracle.sparse(OracleSession.VARIABLES, FREE, counts)
            : new CdclOracle(OracleSession.VARIABLES, FREE, counts);
    new OracleSession(seed, oracle, false, true).run(1500);
    assertTrue(counts.counter("SAT conflicts").get() > 5000, counts.snapshot()::toString);
  }

  @Property(tries = 600, seed = "6")
  void cdclAgreesWithBruteForceWhenItSimplifiesAtEachConflict(@ForAll long seed) {
    OracleContract.check(
        seed, n -> new CdclOracle(new Solver(n, true, 1), FREE, new Statistics()), false);
  }

  @Property(tries = 6, seed = "7")
  void cdclStaysRightThroughASessionOfSimplifications(@ForAll long seed, @ForAll boolean sparse) {
    Solver solver = new Solver(OracleSession.VARIABLES, !sparse, 5);
    new OracleSession(seed, new CdclOracle(solver, FREE, new Statistics()), false, true).run(300);
  }

  @Property(tries = 6, seed = "5")
  void hornStaysRightThroughALongSession(@ForAll long seed) {
    SatOracle oracle = new HornOracle(OracleSession.VARIABLES, FREE, new Statistics());
    new OracleSession(seed, oracle, true, true).run(1500);
  }

  @Test
  void givesUpAtTheConflictLimitAndCanGoOn() {
    SatOracle oracle = pigeons(7, FREE);
    assertEquals(Answer.UNKNOWN, oracle.solve(new int[0], 10));
    assertFalse(oracle.isSatisfiable());
  }

  @Test
  void stopsInTheMiddleOfACall() {
    SatOracle oracle = pigeons(20, Budget.of(Duration.ofMillis(100)));
    assertThrows(Stopped.class, oracle::isSatisfiable);
  }

  private static SatOracle pigeons(int holes, Budget budget) {
    SatOracle oracle = new CdclOracle((holes + 1) * holes, budget, new Statistics());
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes + 1;
      oracle.addClause(IntStream.range(first, first + holes).toArray());
      for (int seat = first; seat < first + holes; seat++) {
        for (int other = seat - holes; other > 0; other -= holes) {
          oracle.addClause(-seat, -other);
        }
      }
    }
    return oracle;
  }
}
