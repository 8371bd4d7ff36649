package dev.wherefore.quantified;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.qbf.TwoLevel;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.List;

/** Q-ALL SAT and abduction as each other. */
public final class Transformations {
  private Transformations() {}

  /**
   * Returns a problem whose counterexamples are the explanations, at the same costs. Shared
   * variable i picks the i-th hypothesis.
   */
  public static QAllProblem toQAll(AbductionProblem problem) {
    Instance instance =
        new Instance(
            problem.formula(),
            problem.inputs(),
            problem.manifestations(),
            Weights.of(problem.formula()));
    TwoLevel formula = TwoLevel.ofAbduction(instance, instance.translate(problem.manifestations()));
    QAllProblem.Builder builder = QAllProblem.builder().shared(formula.shared);
    formula.r.forEach(builder::r);
    formula.s.forEach(builder::s);
    for (int pick : formula.shared) {
      Item hypothesis = problem.formula().items().get(pick - 1);
      builder.cost(pick, hypothesis.weight()).name(pick, hypothesis.name());
    }
    return builder.build();
  }

  /**
   * Returns a problem that has an explanation exactly if the formula fails. The hypotheses are the
   * shared literals, at no cost. A new variable is observed; it implies R, and its negation S.
   */
  public static AbductionProblem toAbduction(QAllProblem problem) {
    Formula.Builder theory =
        Formula.builder().variables(Math.max(problem.r().variables(), problem.s().variables()));
    problem.r().variableNames().forEach(theory::name);
    int observed = theory.newVariable();
    problem.r().hardClauses().forEach(clause -> theory.hard(IntArrays.concat(clause, -observed)));
    problem.s().hardClauses().forEach(clause -> theory.hard(IntArrays.concat(clause, observed)));
    problem.shared().forEach(variable -> theory.soft(0, variable).soft(0, -variable));
    return AbductionProblem.of(theory.build(), List.of(new int[] {observed}));
  }
}
