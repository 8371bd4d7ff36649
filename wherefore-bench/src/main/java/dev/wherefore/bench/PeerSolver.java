package dev.wherefore.bench;

import dev.wherefore.internal.base.Clauses;
import java.util.Arrays;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.TimeoutHandler;
import org.logicng.handlers.TimeoutSATHandler;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** The SAT solvers of other Java libraries, called at their lowest level. */
interface PeerSolver {
  void add(int[] clause);

  boolean solve(int[] assumptions);

  static PeerSolver logicNg() {
    return new LogicNg();
  }

  static PeerSolver sat4j() {
    return new Sat4j();
  }

  /** LogicNG's MiniSat. */
  final class LogicNg implements PeerSolver {
    // Its "incremental" only allows saving states, and switches simplifications off.
    private final MiniSat2Solver solver =
        new MiniSat2Solver(MiniSatConfig.builder().incremental(false).build());

    @Override
    public void add(int[] clause) {
      solver.addClause(vector(clause), null);
    }

    @Override
    public boolean solve(int[] assumptions) {
      return solver.solve(null, vector(assumptions)) == Tristate.TRUE;
    }

    /** Gives up at a time of {@link System#currentTimeMillis}. */
    Tristate solveBefore(long deadline, int... assumptions) {
      return System.currentTimeMillis() >= deadline
          ? Tristate.UNDEF
          : solver.solve(
              new TimeoutSATHandler(deadline, TimeoutHandler.TimerType.FIXED_END),
              vector(assumptions));
    }

    boolean isTrue(int literal) {
      return solver.model().get(Math.abs(literal) - 1) == literal > 0;
    }

    /** Returns assumptions of the last call that conflict. */
    int[] core() {
      int[] negated = solver.conflict().toArray();
      return Arrays.stream(negated).map(literal -> -Clauses.literal(literal + 2)).toArray();
    }

    private LNGIntVector vector(int[] literals) {
      LNGIntVector vector = new LNGIntVector(literals.length + 1);
      for (int literal : literals) {
        while (solver.nVars() < Math.abs(literal)) {
          solver.newVar(true, true);
        }
        vector.push(Clauses.index(literal) - 2);
      }
      return vector;
    }
  }

  /** Sat4j's default solver. */
  final class Sat4j implements PeerSolver {
    private final ISolver solver = SolverFactory.newDefault();
    private boolean contradictory;

    Sat4j() {
      // A limit in seconds would start a timer thread for every call.
      solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    }

    @Override
    public void add(int[] clause) {
      try {
        solver.addClause(new VecInt(clause.clone()));
      } catch (ContradictionException conflict) {
        contradictory = true;
      }
    }

    @Override
    public boolean solve(int[] assumptions) {
      try {
        return !contradictory && solver.isSatisfiable(new VecInt(assumptions.clone()));
      } catch (TimeoutException timeout) {
        throw new IllegalStateException(timeout);
      }
    }
  }
}
