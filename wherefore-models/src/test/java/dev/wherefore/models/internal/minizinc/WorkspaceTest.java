package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSpentBudgetOrAnInterruptLeavesNothing(boolean interrupt) throws IOException {
    Workspace workspace = new Workspace();
    Process process;
    try (workspace) {
      workspace.createFolder("library");
      workspace.write("library/a.mzn", "");
      process = workspace.start(List.of("" + Needs.program("sleep"), "60"));
      if (interrupt) {
        Thread.currentThread().interrupt();
      }
      Budget budget = interrupt ? Budget.unlimited() : Budget.of(Duration.ZERO);
      assertThrows(InterruptedIOException.class, () -> Workspace.await(process, budget));
    }
    assertTrue(Thread.interrupted() == interrupt);
    assertFalse(process.isAlive());
    assertFalse(Files.exists(workspace.file("")));
    assertThrows(InterruptedIOException.class, () -> workspace.write("late", ""));
    assertThrows(InterruptedIOException.class, () -> workspace.createFolder("late"));
    assertThrows(InterruptedIOException.class, () -> workspace.start(List.of("late")));
    assertThrows(InterruptedIOException.class, workspace::log);
  }
}
