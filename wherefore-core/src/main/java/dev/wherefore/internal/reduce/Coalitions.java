package dev.wherefore.internal.reduce;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cardinality.TooLarge;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Coalition structure generation for MC-nets. Links join agents, and the coalitions are what they
 * connect. A rule of positive value is one variable, which asks for its links and against those to
 * the agents that it excludes. A negative rule has a variable for each way to escape it, at most
 * one of which counts: that keeps the formula Horn where a soft clause would not be.
 */
public final class Coalitions extends Reduction {
  private final List<BigDecimal> values;

  /** Each starts with an agent that must be present, its anchor. */
  private final List<int[]> rules = new ArrayList<>();

  private final int agents;

  /** By pair of agents, its variable. These follow the weighted variables. */
  private final Map<List<Integer>, Integer> links = new LinkedHashMap<>();

  public Coalitions(List<BigDecimal> values, List<int[]> given, int agents) {
    super(gains(values, given));
    this.values = List.copyOf(values);
    this.agents = agents;
    TooLarge.check(agents);
    checked(given.stream().map(rule -> IntArrays.map(rule, Math::abs)).toList(), agents);
    for (int[] pattern : given) {
      int[] rule = IntArrays.sorted(pattern, Comparator.comparing(agent -> agent < 0));
      if (rule.length == 0 || rule[0] < 0) {
        throw new IllegalArgumentException("a rule needs an agent that is present");
      }
      rules.add(rule);
      Arrays.stream(rule)
          .forEach(
              agent -> links.putIfAbsent(pair(rule[0], agent), weights.size() + links.size() + 1));
    }
  }

  private static List<BigDecimal> gains(List<BigDecimal> values, List<int[]> rules) {
    List<BigDecimal> gains = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      gains.addAll(
          Collections.nCopies(
              values.get(i).signum() < 0 ? 1 + excluded(rules.get(i)).length : 1,
              values.get(i).abs()));
    }
    return gains;
  }

  private static int[] excluded(int[] rule) {
    return IntArrays.filter(rule, agent -> agent < 0);
  }

  private static List<Integer> pair(int anchor, int agent) {
    return List.of(Math.min(anchor, Math.abs(agent)), Math.max(anchor, Math.abs(agent)));
  }

  private int link(int anchor, int agent) {
    return requireNonNull(links.get(pair(anchor, agent)));
  }

  @Override
  void encode(Program program) {
    links.forEach((pair, variable) -> program.newVariable());
    Map<Integer, int[]> reached = new HashMap<>();
    int next = 1;
    for (int i = 0; i < rules.size(); i++) {
      int[] rule = rules.get(i);
      int[] with = reached.computeIfAbsent(rule[0], anchor -> reach(program, anchor));
      int first = next++;
      if (values.get(i).signum() >= 0) {
        Arrays.stream(rule)
            .forEach(
                agent -> program.clause(-first, agent > 0 ? link(rule[0], agent) : -with[-agent]));
      } else {
        int[] present = IntArrays.filter(rule, agent -> agent > 0);
        program.forbid(IntArrays.concat(IntArrays.select(with, present), first));
        for (int agent : excluded(rule)) {
          program.clause(-next++, link(rule[0], agent));
        }
        program.atMostOne(IntStream.range(first, next).toArray());
      }
    }
  }

  /** Returns for each agent a variable that is forced when links lead there from the anchor. */
  private int[] reach(Program program, int anchor) {
    int[] with =
        IntArrays.map(IntArrays.range(agents + 1), agent -> agent == 0 ? 0 : program.newVariable());
    program.clause(with[anchor]);
    links.forEach(
        (pair, link) -> {
          program.clause(-with[pair.get(0)], -link, with[pair.get(1)]);
          program.clause(-with[pair.get(1)], -link, with[pair.get(0)]);
        });
    return with;
  }

  @Override
  public List<List<Integer>> groups(Model model) {
    int[] coalition = IntArrays.range(agents + 1);
    links.forEach(
        (pair, link) -> {
          int from = coalition[pair.get(0)];
          int to = coalition[pair.get(1)];
          if (from != to && model.isTrue(link)) {
            Arrays.setAll(coalition, agent -> coalition[agent] == from ? to : coalition[agent]);
          }
        });
    return IntStream.rangeClosed(1, agents)
        .boxed()
        .collect(
            Collectors.groupingBy(
                agent -> coalition[agent], LinkedHashMap::new, Collectors.toUnmodifiableList()))
        .values()
        .stream()
        .toList();
  }

  /** The members are the rules that apply, by their definition and not by the model's word. */
  @Override
  public BitSet members(Model model) {
    int[] coalition = new int[agents + 1];
    groups(model).forEach(group -> group.forEach(agent -> coalition[agent] = group.get(0)));
    BitSet applying = new BitSet();
    for (int i = 0; i < rules.size(); i++) {
      int own = coalition[rules.get(i)[0]];
      applying.set(
          i + 1,
          !IntArrays.any(
              rules.get(i), agent -> (coalition[Math.abs(agent)] == own) != (agent > 0)));
    }
    return applying;
  }

  /** Every partition is a solution. */
  @Override
  public boolean accepts(BitSet members) {
    return true;
  }

  @Override
  public BigDecimal value(BitSet members) {
    return sum(values, members);
  }

  @Override
  public BigDecimal valueAt(BigDecimal cost) {
    return values.stream()
        .filter(value -> value.signum() < 0)
        .reduce(super.valueAt(cost), BigDecimal::add);
  }
}
