package dev.wherefore.internal.mip;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Watch;
import dev.wherefore.logic.Budget;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of CP-SAT, which reports to shared bounds and ends with them or with the budget. */
final class CpSatCall {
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

  /** About 10 ms, in CP-SAT's own count of work, which is the same on every run. */
  private static final SatParameters BRIEFLY =
      AS_MIP.toBuilder().setMaxDeterministicTime(0.005).build();

  private final Budget budget;
  private final Bounds<?> bounds;
  private final Consumer<Model> onModel;
  private final SolveWrapper solver = new SolveWrapper();
  private volatile @Nullable Throwable failure;
  private boolean freed;

  CpSatCall(Budget budget, Bounds<?> bounds, Consumer<Model> onModel) {
    this.budget = budget;
    this.bounds = bounds;
    this.onModel = onModel;
  }

  /** Gives up after a moment, and so needs no thread to stop it. The program must be small. */
  CpSolverResponse runBriefly(CpModelProto program) {
    return run(BRIEFLY, () -> solver.solve(program));
  }

  CpSolverResponse run(CpModelProto program) {
    Budget useful = budget.until(() -> bounds.isClosed() || failure != null);
    return run(
        AS_MIP,
        () -> {
          try (Watch unused = new Watch(useful, this::stop)) {
            return solver.solve(program);
          }
        });
  }

  private CpSolverResponse run(SatParameters parameters, Supplier<CpSolverResponse> solve) {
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
    solver.setParameters(parameters);
    solver.addSolutionCallback(solutions);
    CpSolverResponse response;
    try {
      response = solve.get();
    } finally {
      solver.clearSolutionCallback(solutions);
      free();
      solutions.delete();
    }
    if (failure instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure instanceof Error thrown) {
      throw thrown;
    }
    return response;
  }

  /**
   * A watch can outlive the call if an error cuts its closing short, and a freed solver would crash
   * the JVM.
   */
  private synchronized void stop() {
    if (!freed) {
      solver.stopSearch();
    }
  }

  private synchronized void free() {
    freed = true;
    solver.delete();
  }

  /** An exception must not unwind through native frames, so it waits for the solver to return. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }
}
