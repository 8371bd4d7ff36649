package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.encoding.Circuit;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.quantified.QAllProblem;
import dev.wherefore.steps.StepProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A {@code .why} model, and what each question makes of its statements. */
final class WhyModel {
  enum Role {
    RULE,
    CONSTRAINT,
    HYPOTHESIS,
    GIVEN,
    OBSERVE,
    ASSUME,
    REQUIRE
  }

  record Claim(Role role, String label, BigDecimal weight, int line, List<int[]> clauses) {}

  final Circuit circuit = new Circuit();
  final Map<Integer, String> names = new HashMap<>();
  final List<Claim> claims = new ArrayList<>();
  final IntList shared = new IntList();
  final Map<Integer, BigDecimal> prices = new TreeMap<>();
  private final Lines lines;

  WhyModel(Lines lines) {
    this.lines = lines;
  }

  /** What was given or observed is beyond doubt. */
  Formula formula() {
    Formula.Builder formula = builder(EnumSet.of(Role.CONSTRAINT, Role.HYPOTHESIS));
    clauses(Role.GIVEN, Role.OBSERVE).forEach(formula::hard);
    return formula.build();
  }

  AbductionProblem abduction(boolean needsGoal) throws InputException {
    if (needsGoal && claims.stream().noneMatch(claim -> claim.role() == Role.OBSERVE)) {
      throw lines.error(0, "there is nothing to explain: the model has no observe statement");
    }
    Formula.Builder formula = builder(EnumSet.of(Role.HYPOTHESIS));
    clauses(Role.GIVEN, Role.CONSTRAINT).forEach(formula::hard);
    return AbductionProblem.of(formula.build(), clauses(Role.OBSERVE));
  }

  /** What was given or observed about one variable is a fact to start from. */
  StepProblem steps() {
    Formula.Builder formula = builder(EnumSet.of(Role.CONSTRAINT, Role.HYPOTHESIS));
    IntList given = new IntList();
    for (int[] clause : clauses(Role.GIVEN, Role.OBSERVE)) {
      if (clause.length == 1 && names.containsKey(Math.abs(clause[0]))) {
        given.add(clause[0]);
      } else {
        formula.hard(clause);
      }
    }
    return StepProblem.of(formula.build(), given.toArray());
  }

  /** Rules, constraints and givens hold in both theories. What is observed is required. */
  QAllFile qall() throws InputException {
    if (shared.isEmpty()) {
      throw lines.error(0, "the model has no shared statement");
    }
    claims.stream()
        .filter(claim -> claim.role() == Role.HYPOTHESIS)
        .findFirst()
        .ifPresent(first -> lines.warn(first.line(), "qall leaves out hypothesis statements"));
    QAllProblem.Builder problem = QAllProblem.builder().shared(shared.toArray());
    names.forEach(problem::name);
    prices.forEach(problem::cost);
    List<int[]> r = side(Role.ASSUME);
    List<int[]> s = side(Role.REQUIRE, Role.OBSERVE);
    Set<Integer> idle = new TreeSet<>(prices.keySet());
    Arrays.stream(shared.toArray()).forEach(idle::remove);
    idle.removeAll(QAllParser.variablesOf(r));
    idle.removeAll(QAllParser.variablesOf(s));
    idle.forEach(
        variable ->
            lines.warn(0, names.get(variable) + " is in no statement, so its price has no effect"));
    r.forEach(problem::r);
    s.forEach(problem::s);
    return new QAllFile(problem.build(), false, circuit.variables(), r.size() + (long) s.size());
  }

  private List<int[]> side(Role... own) {
    List<int[]> clauses = new ArrayList<>(clauses(own));
    clauses.addAll(clauses(Role.RULE, Role.CONSTRAINT, Role.GIVEN));
    IntList used = IntList.of(shared.toArray());
    clauses.forEach(used::addAll);
    clauses.addAll(circuit.definitionsOf(used.toArray()));
    return clauses;
  }

  private Formula.Builder builder(Set<Role> items) {
    if (claims.isEmpty()) {
      lines.warn(0, "the model holds no constraints");
    }
    if (!prices.isEmpty()) {
      lines.warn(0, "the prices are left out, as only qall counts them");
    }
    Formula.Builder formula = Formula.builder().variables(circuit.variables());
    names.forEach(formula::name);
    circuit.definitions().forEach(formula::hard);
    clauses(Role.RULE, Role.ASSUME, Role.REQUIRE).forEach(formula::hard);
    int number = 0;
    for (Claim claim : claims) {
      if (items.contains(claim.role())) {
        formula
            .label(++number, claim.label())
            .weight(number, claim.weight())
            .line(number, claim.line());
        for (int[] clause : claim.clauses()) {
          formula.group(number, clause);
        }
      }
    }
    return formula;
  }

  private List<int[]> clauses(Role... roles) {
    return claims.stream()
        .filter(claim -> List.of(roles).contains(claim.role()))
        .flatMap(claim -> claim.clauses().stream())
        .toList();
  }
}
