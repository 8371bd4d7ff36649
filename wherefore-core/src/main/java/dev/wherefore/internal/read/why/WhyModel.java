package dev.wherefore.internal.read.why;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import dev.wherefore.model.VariableArray;
import dev.wherefore.steps.StepProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code .why} model, and what each question makes of its statements. */
final class WhyModel {
  enum Role {
    RULE,
    CONSTRAINT,
    HYPOTHESIS,
    GIVEN,
    OBSERVE,
    ASSUME,
    REQUIRE,
    PRICE
  }

  record Claim(
      Role role,
      String label,
      BigDecimal weight,
      @Nullable BigDecimal probability,
      Source source,
      Expr meaning) {}

  final Lines lines;
  final List<Claim> claims = new ArrayList<>();

  /** What keeps a wide variable out of the gaps in its domain. */
  final List<Expr> gaps = new ArrayList<>();

  /** Each with the line that shares it. */
  final Map<Variable, Integer> shared = new LinkedHashMap<>();

  private final List<Variable> variables = new ArrayList<>();
  private final List<VariableArray> arrays = new ArrayList<>();

  WhyModel(Lines lines) {
    this.lines = lines;
  }

  void declare(Variable variable) {
    variables.add(variable);
  }

  void declare(VariableArray array) {
    variables.addAll(array.cells());
    arrays.add(array);
  }

  /** What was given or observed is beyond doubt. */
  Formula formula() {
    return withHard(builder(Role.CONSTRAINT, Role.HYPOTHESIS), Role.GIVEN, Role.OBSERVE)
        .build()
        .formula();
  }

  AbductionProblem abduction(boolean needsGoal) throws InputException {
    if (needsGoal && claims(Role.OBSERVE).isEmpty()) {
      throw lines.error(0, "there is nothing to explain: the model has no observe statement");
    }
    List<Claim> hypotheses = claims(Role.HYPOTHESIS);
    for (Claim claim : hypotheses) {
      if ((claim.probability() == null) != (hypotheses.get(0).probability() == null)) {
        lines.warn(
            claim.source().line(),
            "only some hypotheses have a probability; a weight w ranks like the probability 10^-w");
        break;
      }
    }
    ConstraintModel.Builder model = withHard(builder(Role.HYPOTHESIS), Role.GIVEN, Role.CONSTRAINT);
    claims(Role.OBSERVE).forEach(claim -> model.observe(claim.meaning()));
    return AbductionProblem.of(model.build());
  }

  /** What was given or observed about one variable is a fact to start from. */
  StepProblem steps() {
    ConstraintModel.Builder model = builder(Role.CONSTRAINT, Role.HYPOTHESIS);
    List<Claim> known = claims(Role.GIVEN, Role.OBSERVE);
    if (known.isEmpty()) {
      return StepProblem.of(model.build().formula());
    }
    // As items for now, since only their clauses tell the facts from the rest.
    known.forEach(claim -> model.soft("", claim.meaning()));
    Formula all = FormulaSystem.of(model.build().formula()).encoded(lines.budget());
    Formula.Builder formula = Formula.builder().variables(all.variables());
    all.variableNames().forEach(formula::name);
    all.hardClauses().forEach(formula::hard);
    IntList given = new IntList();
    for (Item item : all.items()) {
      int number = item.number();
      boolean isConstraint = number <= all.items().size() - known.size();
      if (isConstraint) {
        formula
            .label(number, item.name())
            .weight(number, item.weight())
            .source(number, item.source().orElseThrow());
      }
      for (int[] clause : item.clauses()) {
        if (isConstraint) {
          formula.group(number, clause);
        } else if (clause.length == 1 && all.variableNames().containsKey(Math.abs(clause[0]))) {
          given.add(clause[0]);
        } else {
          formula.hard(clause);
        }
      }
    }
    return StepProblem.of(formula.build(), given.toArray());
  }

  private ConstraintModel.Builder builder(Role... items) {
    int prices = claims(Role.PRICE).size();
    if (claims.size() == prices) {
      lines.warn(0, "the model holds no constraints");
    }
    if (prices > 0) {
      lines.warn(0, "the prices are left out, as only qall counts them");
    }
    return withHard(withItems(items), Role.RULE, Role.ASSUME, Role.REQUIRE);
  }

  private ConstraintModel.Builder withHard(ConstraintModel.Builder model, Role... roles) {
    for (Claim claim : claims(roles)) {
      model.hard(claim.meaning());
    }
    return model;
  }

  /** Returns the variables, with the claims of these roles as the items. */
  ConstraintModel.Builder withItems(Role... roles) {
    ConstraintModel.Builder model =
        ConstraintModel.builder().declare(variables.toArray(new Variable[0]));
    for (VariableArray array : arrays) {
      model.declare(array);
    }
    for (Expr gap : gaps) {
      model.hard(gap);
    }
    for (Claim claim : claims(roles)) {
      model.soft(claim.label(), claim.weight().abs(), claim.source(), claim.meaning());
      if (claim.probability() != null) {
        model.probability(claim.probability());
      }
    }
    return model;
  }

  List<Claim> claims(Role... roles) {
    List<Role> wanted = List.of(roles);
    List<Claim> found = new ArrayList<>();
    for (Claim claim : claims) {
      if (wanted.contains(claim.role())) {
        found.add(claim);
      }
    }
    return found;
  }
}
