package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Narrowing;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A model as Horn clauses that have its explanations.
 *
 * <p>The exact encoding makes each helper equivalent to its condition, and half of that is not Horn
 * for a disjunction. Here a helper is defined only in the directions that are used, and negated
 * where that suits. What is observed implies its goals, so they follow exactly if it does.
 *
 * @param goals for each condition that may be observed, the clauses to explain
 */
public record HornEncoding(Instance instance, List<List<int[]>> goals) {

  /** Returns nothing if these clauses are not Horn either. */
  public static Optional<HornEncoding> of(
      Network network, List<Node> observable, Weights weights, Budget budget) {
    if (!network.isClausal() || !network.variables().stream().allMatch(Node::isCondition)) {
      return Optional.empty();
    }
    Collector sink = new Collector();
    ClauseEncoder encoder =
        new ClauseEncoder(network, Style.STRONG, new Narrowing(), sink, budget, Long.MAX_VALUE);
    network.hard().forEach(encoder::require);
    encoder.finish();
    List<List<int[]>> items = new ArrayList<>();
    network.items().forEach(item -> items.add(normalized(encoder.clauses(item))));
    List<List<int[]>> goals = new ArrayList<>();
    observable.forEach(condition -> goals.add(encoder.consequences(condition)));
    List<int[]> hard = normalized(sink.clauses);

    List<int[]> all = new ArrayList<>(hard);
    items.forEach(all::addAll);
    HornRenaming renaming = new HornRenaming(sink.variables, all, budget);
    // Goals that are positive can be derived, which is the quickest way to explain them.
    for (int[] goal : goals.stream().flatMap(List::stream).toList()) {
      for (int literal : goal) {
        boolean unused = renaming.makePositive(literal);
      }
    }
    for (int variable = 1; variable <= sink.variables; variable++) {
      if (!renaming.makePositive(variable) && !renaming.makePositive(-variable)) {
        return Optional.empty();
      }
    }
    items.replaceAll(renaming::apply);
    goals.replaceAll(renaming::apply);
    Instance instance = new Instance(sink.variables, renaming.apply(hard), items, weights);
    return Optional.of(new HornEncoding(instance, goals));
  }

  private static List<int[]> normalized(List<int[]> clauses) {
    return clauses.stream().map(Clauses::normalized).filter(Objects::nonNull).toList();
  }

  private static final class Collector implements ClauseSink {
    final List<int[]> clauses = new ArrayList<>();
    int variables;

    @Override
    public int newVariable() {
      return ++variables;
    }

    @Override
    public void addClause(int... literals) {
      clauses.add(literals);
    }
  }
}
