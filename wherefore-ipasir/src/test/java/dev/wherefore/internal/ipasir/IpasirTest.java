package dev.wherefore.internal.ipasir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.oracle.SatProvider;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.testing.Agreement;
import dev.wherefore.testing.Needs;
import dev.wherefore.testing.OracleContract;
import dev.wherefore.testing.OracleSession;
import dev.wherefore.testing.RandomFormulas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IpasirTest {
  @Test
  void cadicalKeepsTheOracleContract() {
    SatProvider.Factory factory = new IpasirProvider().load(Needs.cadical());
    for (long seed = 0; seed < 100; seed++) {
      OracleContract.check(
          seed, n -> factory.create(n, Budget.unlimited(), new Statistics()), false);
    }
    try (SatOracle oracle =
        factory.create(OracleSession.VARIABLES, Budget.unlimited(), new Statistics())) {
      new OracleSession(1, oracle, false, false).run(300);
    }
  }

  @Test
  void searchesOnCadicalAgreeWithBruteForce() {
    Options options = Options.defaults().withSatLibrary(Needs.cadical());
    Random seeds = new Random(1);
    for (int round = 0; round < 100; round++) {
      Agreement.ofMaxSat(seeds.nextLong(), MaxSat.Algorithm.OLL, options);
      for (Abduction.Algorithm algorithm : Abduction.Algorithm.values()) {
        Agreement.ofAbduction(seeds.nextLong(), algorithm, options);
      }
    }
  }

  @Test
  void aHardCallObeysTheConflictLimitAndTheBudget() {
    Budget budget = Budget.unlimited();
    int variables = 1000;
    try (SatOracle oracle =
        new IpasirProvider().load(Needs.cadical()).create(variables, budget, new Statistics())) {
      Random random = new Random(1);
      for (int i = 0; i < 5 * variables; i++) {
        oracle.addClause(RandomFormulas.clause(random, variables, 3, false));
      }
      assertEquals(Answer.UNKNOWN, oracle.solve(new int[0], 100));
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(budget::cancel);
      assertThrows(Stopped.class, oracle::isSatisfiable);
    }
  }

  @Test
  void aFileThatIsNoLibraryIsRefusedByName(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes.so"), "not a library");
    IllegalArgumentException refusal =
        assertThrows(IllegalArgumentException.class, () -> new IpasirProvider().load(file));
    assertTrue(refusal.getMessage().startsWith(file + ": not an IPASIR library"));
  }
}
