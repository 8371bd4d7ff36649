package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.RandomFormulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Formulas too large for brute force, on which restarts and clause deletion take place. */
class CdclAgainstLibrariesTest {
  @Property(tries = 25, seed = "1")
  void agreesWithLogicNgAndSat4j(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 60 + random.nextInt(90);
    SatOracle ours = new CdclOracle(variables, Budget.unlimited(), new Statistics());
    List<PeerSolver> peers = List.of(PeerSolver.logicNg(), PeerSolver.sat4j());
    List<int[]> clauses = new ArrayList<>();
    for (int round = 0; round < 45; round++) {
      for (int i = 0; i < variables / 10; i++) {
        int[] clause = RandomFormulas.clause(random, variables, 3, false);
        clauses.add(clause);
        ours.addClause(clause);
        peers.forEach(peer -> peer.add(clause));
      }
      for (int call = 0; call < 4; call++) {
        int[] assumptions = RandomFormulas.clause(random, variables, random.nextInt(8), false);
        boolean satisfiable = ours.isSatisfiable(assumptions);
        if (satisfiable) {
          assertTrue(ours.satisfiesAll(clauses));
          assertTrue(IntStream.of(assumptions).allMatch(ours::isTrue));
        }
        int[] asked = satisfiable ? assumptions : ours.core();
        peers.forEach(peer -> assertEquals(satisfiable, peer.solve(asked)));
      }
    }
  }
}
