package dev.wherefore.internal.mip;

import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.solve.CpSolver;
import dev.wherefore.internal.cp.solve.Query;
import dev.wherefore.internal.cp.solve.Verdict;
import dev.wherefore.internal.oracle.Watch;
import dev.wherefore.logic.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A constraint model on CP-SAT, which keeps nothing from one call to the next. It takes turns with
 * and without the linear relaxation. That settles a shortage at once, but makes a search among
 * permutations or schedules ten times slower.
 */
final class CpSatModelSolver implements CpSolver {
  private static final SatParameters PLAIN =
      SatParameters.newBuilder()
          .setNumWorkers(1)
          .setLinearizationLevel(0)
          .setSymmetryLevel(0)
          .setCpModelProbingLevel(0)
          .setMaxPresolveIterations(1)
          .setAbsoluteGapLimit(0)
          .setCatchSigintSignal(false)
          .build();

  /** Only this level relaxes what holds under a selector too. */
  private static final SatParameters RELAXED =
      PLAIN.toBuilder().setLinearizationLevel(2).setCutLevel(0).build();

  /** CP-SAT's count of work runs about this much slower in the simplex method. */
  private static final double SIMPLEX_COST = 4;

  /** How many times longer a turn is for the way that made the last refutation. */
  private static final double LEAD = 4;

  private final Network network;
  private final AtomicLong calls;
  private @Nullable SatParameters leader;

  CpSatModelSolver(Network network, Statistics statistics) {
    this.network = network;
    calls = statistics.counter("CP-SAT calls");
    for (int id = 0; id < network.graph().size(); id++) {
      Node node = network.graph().node(id);
      // The relaxation of a lookup says little.
      if (node.kind == Node.Kind.TABLE
          || (node.kind == Node.Kind.ELEMENT && node.parts.length > 3)) {
        leader = PLAIN;
      }
    }
  }

  @Override
  public @Nullable Verdict solve(Query query, double effort, Budget budget) {
    ModelProgram program = new ModelProgram(network, budget);
    // Assumptions switch off most of presolving, so there are none where a core is of no use.
    boolean negating = query.failing.length > 0;
    for (int condition : negating ? query.holding() : query.given) {
      program.require(network.condition(condition));
    }
    program.require(negating ? query.failure(network) : Node.TRUE);
    int[] selectors = negating ? new int[0] : IntArrays.map(query.open, program::selector);
    Arrays.stream(selectors).forEach(program.proto::addAssumptions);
    program.finish();
    for (SatParameters way : ways()) {
      CpSolverResponse response = run(program, way, effort, budget, null);
      if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
        leader = way;
        Set<Integer> core = new HashSet<>(response.getSufficientAssumptionsForInfeasibilityList());
        int[] places =
            IntArrays.filter(
                IntArrays.range(query.open.length),
                place -> core.isEmpty() || core.contains(selectors[place]));
        return Verdict.refuted(IntArrays.select(query.open, places), negating);
      }
      if (response.getStatus() != CpSolverStatus.UNKNOWN) {
        return Verdict.solved(program.decode(response::getSolution));
      }
    }
    return null;
  }

  private List<SatParameters> ways() {
    return PLAIN.equals(leader) ? List.of(PLAIN, RELAXED) : List.of(RELAXED, PLAIN);
  }

  @Override
  public Verdict minimize(Bounds<?> bounds, Consumer<long[]> onTheWay, Budget budget) {
    ModelProgram program = new ModelProgram(network, budget);
    // CP-SAT ignores the domain of an objective that has no terms, so it gets a spare one.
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
    Incumbent best = new Incumbent(network, program, bounds, onTheWay);
    Budget useful = budget.until(best::isSettled);
    try {
      // No turn learns from those before it, so they are long.
      for (double effort = 2; ; effort *= 4) {
        for (SatParameters way : ways()) {
          long upper = best.upper();
          Stopped.check(useful);
          program.proto.setObjective(objective.clearDomain().addDomain(0).addDomain(upper - 1));
          CpSolverResponse response = run(program, way, effort, useful, best);
          if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
            bounds.raise(BigInteger.valueOf(upper));
          } else if (response.getStatus() == CpSolverStatus.OPTIMAL) {
            best.offer(response::getSolution);
            bounds.raise(BigInteger.valueOf(Math.round(response.getObjectiveValue())));
          }
        }
      }
    } catch (Stopped stopped) {
      if (!best.isSettled()) {
        throw stopped;
      }
      return best.verdict();
    } finally {
      best.delete();
    }
  }

  private CpSolverResponse run(
      ModelProgram program,
      SatParameters way,
      double effort,
      Budget budget,
      @Nullable SolutionCallback callback) {
    calls.incrementAndGet();
    double time =
        effort * (way.equals(leader) ? LEAD : 1) / (way.equals(RELAXED) ? SIMPLEX_COST : 1);
    SatParameters parameters = way.toBuilder().setMaxDeterministicTime(time).build();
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
