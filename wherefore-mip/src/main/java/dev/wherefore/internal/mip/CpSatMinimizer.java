package dev.wherefore.internal.mip;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.Mip;
import dev.wherefore.internal.oracle.Context;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Clauses as a 0-1 program for CP-SAT. Unlike the other solvers of OR-Tools it proves its bounds in
 * integers, and stops at once when asked to.
 */
final class CpSatMinimizer implements Mip {
  private static final IntegerVariableProto BOOLEAN =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  private final Context context;
  private final CpModelProto.Builder program = CpModelProto.newBuilder();
  private final Map<Integer, Long> coefficients = new TreeMap<>();
  private long constant;

  /** A brief run that fails is wasted, so none is tried after the first. */
  private boolean quickSoFar = true;

  CpSatMinimizer(Context context, int variables) {
    this.context = context;
    for (int i = 0; i < variables; i++) {
      program.addVariables(BOOLEAN);
    }
  }

  @Override
  public int newVariable() {
    return program.addVariables(BOOLEAN).getVariablesCount();
  }

  @Override
  public void addClause(int... literals) {
    context.checkBudget();
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int literal : IntArrays.distinct(literals)) {
      // CP-SAT counts from 0, and writes the negation of i as -i - 1.
      clause.addLiterals(literal > 0 ? literal - 1 : literal);
    }
    program.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause).build());
  }

  @Override
  public void addAtMost(long bound, long[] weights, int[] variables) {
    LinearConstraintProto.Builder sum =
        LinearConstraintProto.newBuilder().addDomain(0).addDomain(bound);
    for (int i = 0; i < variables.length; i++) {
      if (weights[i] != 0) {
        sum.addVars(variables[i] - 1).addCoeffs(weights[i]);
      }
    }
    if (sum.getVarsCount() > 0) {
      program.addConstraints(ConstraintProto.newBuilder().setLinear(sum).build());
    }
  }

  @Override
  public void addCost(int literal, BigInteger weight) {
    long exact = weight.longValueExact();
    coefficients.merge(Math.abs(literal) - 1, literal > 0 ? exact : -exact, Long::sum);
    constant += literal > 0 ? 0 : exact;
  }

  @Override
  public @Nullable Model minimize(Bounds<?> bounds, Consumer<Model> onModel) {
    context.checkBudget();
    if (bounds.isClosed()) {
      return null;
    }
    context.statistics().count("MIP calls");
    program.setObjective(objectiveBelow(bounds.upper().longValueExact()));
    CpSolverResponse response = solve(program.build(), bounds, onModel);
    switch (response.getStatus()) {
      case OPTIMAL -> {
        long cost = constant;
        for (Map.Entry<Integer, Long> term : coefficients.entrySet()) {
          cost += term.getValue() * response.getSolution(term.getKey());
        }
        bounds.raise(BigInteger.valueOf(cost));
        return literal -> (response.getSolution(Math.abs(literal) - 1) == 1) == (literal > 0);
      }
      case INFEASIBLE -> bounds.close();
      default -> {
        context.checkBudget();
        if (!bounds.isClosed()) {
          throw new IllegalStateException(
              "CP-SAT ended as " + response.getStatus() + ": " + response.getSolutionInfo());
        }
      }
    }
    return null;
  }

  private CpSolverResponse solve(CpModelProto built, Bounds<?> bounds, Consumer<Model> onModel) {
    if (quickSoFar && built.getSerializedSize() <= Threshold.MIP_SMALL_BYTES.get()) {
      CpSolverResponse response =
          new CpSatCall(context.budget(), bounds, onModel).runBriefly(built);
      if (response.getStatus() == CpSolverStatus.OPTIMAL
          || response.getStatus() == CpSolverStatus.INFEASIBLE) {
        return response;
      }
    }
    quickSoFar = false;
    return new CpSatCall(context.budget(), bounds, onModel).run(built);
  }

  private CpObjectiveProto objectiveBelow(long upper) {
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder().setOffset((double) constant);
    coefficients.forEach(
        (variable, coefficient) -> {
          if (coefficient != 0) {
            objective.addVars(variable).addCoeffs(coefficient);
          }
        });
    if (objective.getVarsCount() == 0) {
      // CP-SAT ignores the domain of an objective that has no terms.
      int unused = newVariable() - 1;
      objective.addVars(unused).addCoeffs(1);
    }
    return objective.addDomain(-constant).addDomain(upper - 1 - constant).build();
  }
}
