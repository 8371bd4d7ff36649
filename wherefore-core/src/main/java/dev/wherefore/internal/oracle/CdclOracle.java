package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.sat.Solver;
import dev.wherefore.logic.Budget;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** The embedded {@link Solver} as an oracle, with a budget and counts of its work. */
public final class CdclOracle implements SatOracle {
  private final Solver solver;
  private final AtomicLong callCounter;
  private final AtomicLong conflictCounter;
  private Budget budget;

  /** Creates an oracle whose models stay close to the one before. */
  public CdclOracle(int variables, Budget budget, Statistics statistics) {
    this(new Solver(variables, true), budget, statistics);
  }

  public CdclOracle(Solver solver, Budget budget, Statistics statistics) {
    this.solver = solver;
    this.budget = budget;
    callCounter = statistics.counter("SAT calls");
    conflictCounter = statistics.counter("SAT conflicts");
  }

  /** Creates an oracle whose models tend to have few true variables. */
  public static CdclOracle sparse(int variables, Budget budget, Statistics statistics) {
    return new CdclOracle(new Solver(variables, false), budget, statistics);
  }

  @Override
  public void setBudget(Budget budget) {
    this.budget = budget;
  }

  @Override
  public int newVariable() {
    return solver.newVariable();
  }

  @Override
  public void addClause(int... literals) {
    solver.addClause(literals);
  }

  @Override
  public Answer solve(int[] assumptions, long maxConflicts) {
    Stopped.check(budget);
    callCounter.incrementAndGet();
    long before = solver.conflicts();
    try {
      return switch (solver.solve(assumptions, maxConflicts, budget)) {
        case SATISFIABLE -> Answer.SATISFIABLE;
        case UNSATISFIABLE -> Answer.UNSATISFIABLE;
        case UNKNOWN -> Answer.UNKNOWN;
      };
    } finally {
      conflictCounter.addAndGet(solver.conflicts() - before);
    }
  }

  @Override
  public boolean isTrue(int literal) {
    return solver.isTrue(literal);
  }

  /** Tells whether the last call propagated a literal from its assumptions but the last one. */
  public boolean followsWithout(int literal, int lastAssumption) {
    return solver.followsWithout(literal, lastAssumption);
  }

  /** See {@link Solver#forEachAssigned}. */
  public void forEachAssigned(IntConsumer reader) {
    solver.forEachAssigned(reader);
  }

  @Override
  public int[] core() {
    return solver.core();
  }

  @Override
  public void setPhase(int literal) {
    solver.setPhase(literal);
  }

  @Override
  public int[] implied(int literal) {
    return solver.implied(literal);
  }
}
