package dev.wherefore.internal.mip;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.logic.Budget;
import java.math.BigInteger;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of CP-SAT, which reports to shared bounds and ends with them or with the budget. */
final class CpSatCall {
  private static final long POLL_MILLIS = 10;

  /** Branch and bound on the whole linear relaxation. The defaults build it lazily, and stall. */
  private static final SatParameters AS_MIP =
      SatParameters.newBuilder()
          .setNumWorkers(1)
          .setLinearizationLevel(2)
          .setAddLpConstraintsLazily(false)
          .setSymmetryLevel(0)
          .setCpModelProbingLevel(0)
          .setCpModelPresolve(false)
          .setSearchBranching(SatParameters.SearchBranching.LP_SEARCH)
          .setRootLpIterations(1_000_000)
          .setAbsoluteGapLimit(0)
          .setCatchSigintSignal(false)
          .build();

  private final Budget budget;
  private final Bounds<?> bounds;
  private final Consumer<Model> onModel;
  private final SolveWrapper solver = new SolveWrapper();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;

  CpSatCall(Budget budget, Bounds<?> bounds, Consumer<Model> onModel) {
    this.budget = budget;
    this.bounds = bounds;
    this.onModel = onModel;
  }

  CpSolverResponse run(CpModelProto program) {
    SolutionCallback solutions =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            guarded(
                () -> {
                  onModel.accept(lit -> solutionBooleanValue(lit > 0 ? lit - 1 : lit));
                  // The callback for bounds alone would tell more, but it crashes the JVM in
                  // OR-Tools 9.15.
                  bounds.raise(BigInteger.valueOf((long) bestObjectiveBound()));
                });
          }
        };
    solver.setParameters(AS_MIP);
    solver.addSolutionCallback(solutions);
    Thread watcher = new Thread(this::watch, "wherefore-mip-watcher");
    watcher.setDaemon(true);
    watcher.start();
    CpSolverResponse response;
    try {
      response = solver.solve(program);
    } finally {
      synchronized (this) {
        finished.countDown();
        solver.clearSolutionCallback(solutions);
        solver.delete();
        solutions.delete();
      }
    }
    if (failure instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure instanceof Error thrown) {
      throw thrown;
    }
    return response;
  }

  /** An exception must not unwind through native frames, so it waits for the solver to return. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  private void watch() {
    try {
      while (!finished.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        synchronized (this) {
          if (finished.getCount() > 0
              && (budget.isSpent() || bounds.isClosed() || failure != null)) {
            solver.stopSearch();
          }
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
