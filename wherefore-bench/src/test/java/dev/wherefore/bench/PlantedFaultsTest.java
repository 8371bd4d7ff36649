package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.bench.PlantedFaults.Trial;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantedFaultsTest {
  @ParameterizedTest
  @ValueSource(strings = {"pco.owl.xz", "so.owl.xz"})
  void theAddedAxiomIsBlamedAndTheRemovedOneRestored(String name) throws IOException {
    PlantedFaults faults = new PlantedFaults(Needs.shared("data/obo/" + name));
    for (int seed = 0; seed < 4; seed++) {
      for (Trial trial : List.of(faults.add(seed), faults.remove(seed))) {
        assertTrue(trial.found(), trial::toString);
        assertEquals(Status.COMPLETE, trial.status(), trial::toString);
      }
    }
  }
}
