package dev.wherefore.internal.mip;

import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.encoding.TooLarge;
import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Statistics;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.model.Network;
import dev.wherefore.internal.modelsolve.CpSolver;
import dev.wherefore.internal.modelsolve.Verdict;
import dev.wherefore.internal.oracle.Watch;
import dev.wherefore.logic.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A constraint model on CP-SAT, which keeps nothing from one call to the next. */
final class CpSatModelSolver implements CpSolver {
  /** The whole linear relaxation, which also covers what holds under a selector. */
  private static final SatParameters PARAMETERS =
      SatParameters.newBuilder()
          .setNumWorkers(1)
          .setLinearizationLevel(2)
          .setSymmetryLevel(0)
          .setCpModelProbingLevel(0)
          .setMaxPresolveIterations(1)
          .setAbsoluteGapLimit(0)
          .setCatchSigintSignal(false)
          .build();

  private final Network network;
  private final AtomicLong calls;

  CpSatModelSolver(Network network, Statistics statistics) {
    this.network = network;
    calls = statistics.counter("CP-SAT calls");
  }

  @Override
  public @Nullable Verdict solve(int[] given, int[] open, double effort, Budget budget) {
    ModelProgram program = new ModelProgram(network, budget);
    boolean cores = !Boolean.getBoolean("nocores");
    for (int condition : cores ? given : IntArrays.concat(given, open)) {
      program.require(network.condition(condition));
    }
    int[] selectors = cores ? IntArrays.map(open, program::selector) : new int[0];
    Arrays.stream(selectors).forEach(program.proto::addAssumptions);
    program.finish();
    SatParameters parameters = PARAMETERS.toBuilder().setMaxDeterministicTime(effort).build();
    CpSolverResponse response = run(program, parameters, budget, null);
    return switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> Verdict.solved(program.decode(response::getSolution));
      case INFEASIBLE -> {
        Set<Integer> core = new HashSet<>(response.getSufficientAssumptionsForInfeasibilityList());
        int[] places = IntArrays.range(open.length);
        yield Verdict.refuted(
            core.isEmpty()
                ? open
                : IntArrays.select(
                    open, IntArrays.filter(places, i -> core.contains(selectors[i]))));
      }
      default -> null;
    };
  }

  @Override
  public Verdict minimize(Bounds<?> bounds, Consumer<long[]> onTheWay, Budget budget) {
    ModelProgram program = new ModelProgram(network, budget);
    // With a term that costs nothing, since CP-SAT ignores the domain of an objective that has
    // none.
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    objective.addVars(program.newVariable() - 1).addCoeffs(1);
    for (int item = 0; item < network.items().size(); item++) {
      long weight = bounds.weights().of(item).longValueExact();
      if (weight > 0) {
        int violated = program.newVariable();
        program.require(network.condition(item), violated);
        objective.addVars(violated - 1).addCoeffs(weight);
      }
    }
    program.finish();
    long upper = bounds.upper().longValueExact();
    if (upper == 0) {
      return Verdict.refuted(new int[0]);
    }
    program.proto.setObjective(objective.addDomain(0).addDomain(upper - 1));
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    SolutionCallback callback =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            try {
              long[] solution = program.decode(this::solutionIntegerValue);
              network.check(solution, new int[0]);
              onTheWay.accept(solution);
              bounds.raise(BigInteger.valueOf((long) bestObjectiveBound()));
            } catch (RuntimeException | Error thrown) {
              // It must not unwind through native frames.
              failure.set(thrown);
            }
          }
        };
    Budget useful = budget.until(() -> bounds.isClosed() || failure.get() != null);
    CpSolverResponse response;
    try {
      response = run(program, PARAMETERS, useful, callback);
    } catch (Stopped stopped) {
      response = CpSolverResponse.getDefaultInstance();
    } finally {
      callback.delete();
    }
    if (failure.get() instanceof OutOfMemoryError full) {
      throw full;
    }
    if (failure.get() != null) {
      throw new IllegalStateException("a solution could not be passed on", failure.get());
    }
    if (response.getStatus() == CpSolverStatus.OPTIMAL) {
      long[] solution = program.decode(response::getSolution);
      network.check(solution, new int[0]);
      bounds.raise(bounds.weights().sum(network.violated(solution)));
      return Verdict.solved(solution);
    }
    if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
      bounds.raise(BigInteger.valueOf(upper));
    }
    Stopped.check(budget);
    return Verdict.refuted(new int[0]);
  }

  private CpSolverResponse run(
      ModelProgram program,
      SatParameters parameters,
      Budget budget,
      @Nullable SolutionCallback callback) {
    calls.incrementAndGet();
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(parameters);
    if (callback != null) {
      solver.addSolutionCallback(callback);
    }
    CpSolverResponse response;
    try (Watch unused = new Watch(budget, solver::stopSearch)) {
      response = solver.solve(program.proto.build());
    } finally {
      if (callback != null) {
        solver.clearSolutionCallback(callback);
      }
      solver.delete();
    }
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
      throw new TooLarge("CP-SAT refuses the model: " + response.getSolutionInfo());
    }
    if (response.getStatus() == CpSolverStatus.UNKNOWN) {
      Stopped.check(budget);
    }
    return response;
  }
}
