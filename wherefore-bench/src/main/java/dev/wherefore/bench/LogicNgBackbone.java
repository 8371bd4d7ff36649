package dev.wherefore.bench;

import dev.wherefore.logic.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.logicng.backbones.BackboneType;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.formulas.Variable;
import org.logicng.solvers.MiniSat;
import org.logicng.solvers.SolverState;

/** LogicNG's backbone on one incremental solver, which saves its state before each choice. */
final class LogicNgBackbone {
  private final FormulaFactory factory = new FormulaFactory();
  private final MiniSat solver = MiniSat.miniSat(factory);
  private final List<Variable> watched = new ArrayList<>();
  private final List<Integer> choices = new ArrayList<>();
  private final List<SolverState> before = new ArrayList<>();
  private final Formula model;

  LogicNgBackbone(Formula model) {
    this.model = model;
    List<int[]> clauses = new ArrayList<>(model.hardClauses());
    model.items().forEach(item -> clauses.addAll(item.clauses()));
    for (int[] clause : clauses) {
      solver.add(factory.clause(Arrays.stream(clause).mapToObj(this::literal).toList()));
    }
    model.variableNames().keySet().forEach(number -> watched.add(literal(number).variable()));
  }

  private Literal literal(int literal) {
    return factory.literal(Integer.toString(Math.abs(literal)), literal > 0);
  }

  void choose(int literal) {
    choices.add(literal);
    before.add(solver.saveState());
    solver.add(literal(literal));
  }

  /** Goes back to before the choice, and makes the later ones again. */
  void retract(int literal) {
    int place = choices.indexOf(literal);
    List<Integer> later = List.copyOf(choices.subList(place + 1, choices.size()));
    solver.loadState(before.get(place));
    choices.subList(place, choices.size()).clear();
    before.subList(place, before.size()).clear();
    later.forEach(this::choose);
  }

  org.logicng.backbones.Backbone backbone(BackboneType type) {
    return solver.backbone(watched, type);
  }

  Set<String> names(Set<Variable> variables) {
    return variables.stream()
        .map(variable -> model.describe(Integer.parseInt(variable.name())))
        .collect(Collectors.toSet());
  }
}
