package dev.wherefore.internal.read.why;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.UnionFind;
import dev.wherefore.internal.read.Facts;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.internal.read.why.WhyModel.Claim;
import dev.wherefore.internal.read.why.WhyModel.Role;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.quantified.QAllProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A {@code .why} model as a Q-ALL SAT problem. Rules, constraints and givens hold in both theories,
 * and what is observed is required.
 */
final class WhyQAll {
  private WhyQAll() {}

  static TwoTheories of(WhyModel model) throws InputException {
    Lines lines = model.lines;
    if (model.shared.isEmpty()) {
      throw lines.error(0, "the model has no shared statement");
    }
    model.claims(Role.HYPOTHESIS).stream()
        .findFirst()
        .ifPresent(
            first -> lines.warn(first.source().line(), "qall leaves out hypothesis statements"));
    ConstraintModel priced = model.withItems(Role.PRICE).build();
    Map<Integer, String> names = priced.formula().variableNames();
    int[] shared = shared(model, priced);
    QAllProblem.Builder problem = QAllProblem.builder().shared(shared);
    names.forEach(problem::name);
    Map<Integer, BigDecimal> prices = prices(model, priced.formula());
    prices.forEach(problem::cost);

    Formula first =
        model.withItems(Role.ASSUME, Role.RULE, Role.CONSTRAINT, Role.GIVEN).build().formula();
    Formula second =
        model
            .withItems(Role.REQUIRE, Role.OBSERVE, Role.RULE, Role.CONSTRAINT, Role.GIVEN)
            .build()
            .formula();
    List<int[]> r = needed(first, shared);
    List<int[]> s = needed(second, shared);
    Set<Integer> idle = new TreeSet<>(prices.keySet());
    Stream.of(r, s, List.of(shared))
        .flatMap(List::stream)
        .flatMapToInt(Arrays::stream)
        .forEach(literal -> idle.remove(Math.abs(literal)));
    idle.forEach(
        variable ->
            lines.warn(0, names.get(variable) + " is in no statement, so its price has no effect"));
    // The helpers of the two may have the same numbers, as only shared variables are common.
    r.forEach(problem::r);
    s.forEach(problem::s);
    return new TwoTheories(
        problem.build(),
        false,
        Math.max(first.variables(), second.variables()),
        r.size() + (long) s.size());
  }

  private static int[] shared(WhyModel model, ConstraintModel declared) throws InputException {
    Map<Variable, int[]> facts = Facts.of(declared);
    IntList all = new IntList();
    for (Map.Entry<Variable, Integer> one : model.shared.entrySet()) {
      int[] own = Objects.requireNonNull(facts.get(one.getKey()));
      if (own.length == 0) {
        throw model.lines.error(
            one.getValue(), Lines.quote(one.getKey().name()) + " has too many values to be shared");
      }
      all.addAll(own);
    }
    return all.toArray();
  }

  private static Map<Integer, BigDecimal> prices(WhyModel model, Formula priced)
      throws InputException {
    Map<Integer, BigDecimal> prices = new TreeMap<>();
    List<Claim> claims = model.claims(Role.PRICE);
    for (int i = 0; i < claims.size(); i++) {
      List<int[]> clauses = priced.items().get(i).clauses();
      int fact = clauses.size() == 1 && clauses.get(0).length == 1 ? clauses.get(0)[0] : 0;
      if (!priced.variableNames().containsKey(fact)) {
        throw model.lines.error(
            claims.get(i).source().line(),
            "a price belongs to a bool, or to one value as in x = 1");
      }
      prices.merge(fact, claims.get(i).weight(), BigDecimal::add);
    }
    return prices;
  }

  /**
   * Leaves out the domains of the variables that this theory does not use, lest it pay for them.
   */
  private static List<int[]> needed(Formula formula, int[] shared) {
    List<int[]> clauses = new ArrayList<>();
    formula.items().forEach(item -> clauses.addAll(item.clauses()));
    UnionFind linked = new UnionFind(formula.variables() + 1);
    Stream.concat(clauses.stream(), Stream.of(shared))
        .flatMapToInt(Arrays::stream)
        .forEach(literal -> linked.joinVariables(new int[] {0, literal}));
    List<int[]> definitions = formula.hardClauses();
    definitions.forEach(linked::joinVariables);
    definitions.stream()
        .filter(clause -> clause.length == 0 || linked.root(Math.abs(clause[0])) == linked.root(0))
        .forEach(clauses::add);
    return clauses;
  }
}
