package dev.wherefore.internal.mip;

import static dev.wherefore.internal.mip.ModelProgram.reference;

import com.google.ortools.sat.AllDifferentConstraintProto;
import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.ElementConstraintProto;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.LinearArgumentProto;
import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Definitions;
import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Flattener;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Tasks;
import dev.wherefore.internal.cp.graph.Tasks.Task;
import dev.wherefore.internal.cp.graph.Terms;
import java.util.Arrays;

/**
 * Non-linear terms and global constraints as CP-SAT's own. Only clauses, linear constraints and
 * intervals get enforcement literals, as every release of CP-SAT takes those.
 */
final class NativeConstraints {
  private final ModelProgram program;

  NativeConstraints(ModelProgram program) {
    this.program = program;
  }

  void define(Node term) {
    Node[] parts = term.parts;
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    if (term.kind == Node.Kind.MAX && parts.length > 1) {
      LinearArgumentProto.Builder max = constraint.getLinMaxBuilder();
      max.setTarget(program.expression(term));
      Arrays.stream(parts).forEach(part -> max.addExprs(program.expression(part)));
    } else if (term.kind == Node.Kind.PRODUCT) {
      LinearArgumentProto.Builder product = constraint.getIntProdBuilder();
      product.setTarget(program.affine(term));
      Arrays.stream(parts).forEach(part -> product.addExprs(program.affine(part)));
    } else if (term.kind == Node.Kind.ELEMENT && parts.length > 3) {
      ElementConstraintProto.Builder element = constraint.getElementBuilder();
      element.setLinearTarget(program.affine(term));
      element.setLinearIndex(program.affine(parts[parts.length - 1]));
      Arrays.stream(parts, 0, parts.length - 1)
          .forEach(one -> element.addExprs(program.affine(one)));
    } else {
      program.require(Definitions.of(term));
      return;
    }
    program.add(constraint);
  }

  /** Returns false if the constraint is to be decomposed. */
  boolean add(Node global, int[] unless) {
    if (global.kind == Node.Kind.CUMULATIVE) {
      cumulative(new Tasks(global), unless);
    } else if (global.kind == Node.Kind.CIRCUIT) {
      circuit(global.parts, unless);
    } else if (global.kind == Node.Kind.ALL_DIFFERENT
        && global.numbers.length == 0
        && unless.length == 0) {
      AllDifferentConstraintProto.Builder all = AllDifferentConstraintProto.newBuilder();
      Arrays.stream(global.parts).forEach(part -> all.addExprs(program.affine(part)));
      program.add(ConstraintProto.newBuilder().setAllDiff(all));
    } else {
      return false;
    }
    return true;
  }

  /** The intervals are there only if the constraint is to hold, and they take up room. */
  private void cumulative(Tasks tasks, int[] unless) {
    boolean disjunctive = tasks.areDisjunctive();
    CumulativeConstraintProto.Builder cumulative = CumulativeConstraintProto.newBuilder();
    for (Task task : tasks.tasks) {
      int present = Flattener.TRUE;
      if (unless.length > 0 || !task.counts().isFixed()) {
        present = program.newVariable();
        int counts = program.variableFor(task.counts());
        program.clause(unless, -counts, present);
        program.clause(new int[] {-present}, counts);
        for (int excuse : unless) {
          program.clause(new int[] {-present}, -excuse);
        }
      }
      IntervalConstraintProto.Builder interval =
          IntervalConstraintProto.newBuilder()
              .setStart(program.affine(task.start()))
              .setSize(program.affine(task.duration()))
              .setEnd(program.affine(task.end()));
      cumulative.addIntervals(
          program.add(ConstraintProto.newBuilder().setInterval(interval), -present));
      cumulative.addDemands(program.affine(task.height()));
      if (disjunctive) {
        program.require(Conditions.lessOrEqual(task.height(), tasks.capacity), -present);
      }
    }
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    if (disjunctive) {
      constraint.getNoOverlapBuilder().addAllIntervals(cumulative.getIntervalsList());
    } else {
      constraint.setCumulative(cumulative.setCapacity(program.affine(tasks.capacity)));
    }
    program.add(constraint);
  }

  /** Where it need not hold, the arcs are free of the successors, and can all be loops. */
  private void circuit(Node[] next, int[] unless) {
    CircuitConstraintProto.Builder circuit = CircuitConstraintProto.newBuilder();
    Domain places = Domain.range(0, next.length - 1);
    for (int from = 0; from < next.length; from++) {
      Node successor = Terms.whole(next[from]);
      program.require(Conditions.in(successor, places), unless);
      for (int to = 0; to < next.length; to++) {
        if (to == from || successor.domain.contains(to)) {
          int chosen = program.variableFor(Conditions.is(successor, to));
          int arc = program.newVariable();
          program.clause(unless, -arc, chosen);
          program.clause(unless, arc, -chosen);
          circuit.addTails(from).addHeads(to).addLiterals(reference(arc));
        }
      }
    }
    program.add(ConstraintProto.newBuilder().setCircuit(circuit));
  }
}
