package dev.wherefore.internal.ipasir;

import com.sun.jna.Pointer;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** A native solver. IPASIR has no conflict limit, so learned clauses are counted in its place. */
final class IpasirOracle implements SatOracle {
  private final Ipasir api;
  private final Pointer solver;
  private final Budget budget;
  private final AtomicLong callCounter;
  private final Map<Integer, IntList> binaryImplications = new HashMap<>();

  // Fields, because the garbage collector must not free what native code calls.
  private final Ipasir.Terminate terminate;
  private final Ipasir.Learn learn;

  private boolean released;
  private int variables;
  private int highestUsed;
  private long conflictsLeft;
  private int[] assumptions = {};

  /** Values read from the current model: a native call costs far more than a look-up. */
  private byte[] values = {};

  IpasirOracle(Ipasir api, Pointer solver, int variables, Budget budget, Statistics statistics) {
    this.api = api;
    this.variables = variables;
    this.budget = budget;
    callCounter = statistics.counter("native SAT calls");
    this.solver = solver;
    terminate = unused -> conflictsLeft < 0 || budget.isSpent() ? 1 : 0;
    learn = (unused, clause) -> conflictsLeft--;
    api.setTerminate(solver, null, terminate);
    api.setLearn(solver, null, Integer.MAX_VALUE, learn);
  }

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int... literals) {
    for (int literal : literals) {
      api.add(solver, used(literal));
    }
    api.add(solver, 0);
    if (literals.length == 2) {
      binaryImplications.computeIfAbsent(-literals[0], unused -> new IntList()).add(literals[1]);
      binaryImplications.computeIfAbsent(-literals[1], unused -> new IntList()).add(literals[0]);
    }
  }

  private int used(int literal) {
    highestUsed = Math.max(highestUsed, Math.abs(literal));
    return literal;
  }

  @Override
  public Answer solve(int[] assumed, long maxConflicts) {
    Stopped.check(budget);
    callCounter.incrementAndGet();
    assumptions = assumed;
    conflictsLeft = maxConflicts;
    for (int literal : assumed) {
      api.assume(solver, used(literal));
    }
    int answer = api.solve(solver);
    if (answer == Ipasir.SATISFIABLE) {
      values = new byte[highestUsed + 1];
      return Answer.SATISFIABLE;
    }
    if (answer == Ipasir.UNSATISFIABLE) {
      return Answer.UNSATISFIABLE;
    }
    Stopped.check(budget);
    if (conflictsLeft >= 0) {
      throw new IllegalStateException("the native SAT solver gave up, with code " + answer);
    }
    return Answer.UNKNOWN;
  }

  @Override
  public boolean isTrue(int literal) {
    int variable = Math.abs(literal);
    if (variable >= values.length) {
      return literal < 0;
    }
    if (values[variable] == 0) {
      values[variable] = (byte) (api.val(solver, variable) > 0 ? 1 : -1);
    }
    return (values[variable] > 0) == (literal > 0);
  }

  @Override
  public int[] core() {
    return IntArrays.filter(
        IntArrays.distinct(assumptions), literal -> api.failed(solver, literal) != 0);
  }

  @Override
  public void setPhase(int literal) {
    // IPASIR has no phases.
  }

  @Override
  public int[] implied(int literal) {
    IntList implied = binaryImplications.getOrDefault(literal, new IntList());
    return IntArrays.filter(implied.toArray(), other -> other != literal);
  }

  @Override
  public void close() {
    if (!released) {
      released = true;
      api.release(solver);
    }
  }
}
