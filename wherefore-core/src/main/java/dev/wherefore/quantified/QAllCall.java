package dev.wherefore.quantified;

import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.qbf.Costs;
import dev.wherefore.internal.qbf.Goal;
import dev.wherefore.internal.qbf.QAllSearch;
import dev.wherefore.internal.qbf.TwoLevel;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.quantified.QAll.Question;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One question about a problem or a case: its search, and the verdict in the caller's terms. */
final class QAllCall {
  final Context context;
  final QAllSearch search;
  private final QAllProblem problem;
  private final TwoLevel formula;
  private final Question question;
  private final Costs costs;

  /** Takes the problem's own formula, or that formula with the unit clauses of a case. */
  QAllCall(QAllProblem problem, TwoLevel formula, Question question, Options options) {
    this.problem = problem;
    this.formula = formula;
    this.question = question;
    context = new Context(options);
    costs =
        question == Question.HOLDS
            ? new Costs(Map.of())
            : problem.costs(question == Question.MIN_UNSAT);
    search =
        QAllSearch.ofWhole(
            formula,
            costs,
            Goal.valueOf(question.name()),
            options.progress(),
            model -> valuation(model, true));
  }

  Verdict end(Status status) {
    Boolean answer = search.holds;
    boolean fails = Boolean.FALSE.equals(answer);
    Model model = fails ? search.counterexample : answer == null ? null : search.worst;
    BigDecimal bound = BigDecimal.ZERO;
    if (fails && question == Question.MIN_UNSAT) {
      Outcome<Model> found = search.cheapest.end(status, () -> "", context.statistics());
      model = found.best().orElseThrow();
      bound = costs.shifted(found.lowerBound());
    }
    Valuation valuation = null;
    if (model != null) {
      boolean priced = question == (fails ? Question.MIN_UNSAT : Question.MAX_MINSAT);
      valuation = valuation(model, priced);
      if (context.options().verify()) {
        verify(formula.assignment(model), fails);
      }
    }
    // The time may run out while only a remark is sought.
    boolean answered =
        answer != null && question != (fails ? Question.MIN_UNSAT : Question.MAX_MINSAT);
    return new Verdict(
        answer,
        Ending.of(
            answered ? Status.COMPLETE : status,
            Optional.ofNullable(valuation),
            bound,
            "the formula holds",
            context.statistics()),
        search.remark);
  }

  private Valuation valuation(Model model, boolean priced) {
    return new Valuation(
        problem.toOriginal(formula.assignment(model)),
        priced ? problem.toOriginal(costs.paid(model)) : List.of(),
        priced ? costs.of(model) : null);
  }

  private void verify(int[] assignment, boolean fails) {
    Context fresh = Context.detached(Budget.unlimited());
    if (!formula.oracle(fresh, formula.r).isSatisfiable(assignment)
        || formula.oracle(fresh, formula.s).isSatisfiable(assignment) == fails) {
      throw new VerificationException("the assignment is not what it is said to be");
    }
  }
}
