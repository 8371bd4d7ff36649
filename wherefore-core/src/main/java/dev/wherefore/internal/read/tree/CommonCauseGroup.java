package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.Event;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * A group of common-cause failures (Mosleh, Rasmuson and Marshall, NUREG/CR-5485). Each member
 * becomes an OR of the events that fail it: {@code [A]} alone, {@code [A B]} with B, and so on.
 */
final class CommonCauseGroup {
  private static final int MAX_EVENTS = 100_000;

  /** How far the phi factors may be from a sum of 1. */
  private static final double TOLERANCE = 1e-4;

  private final XmlElement group;
  private final Scope scope;
  private final String name;
  private final Map<String, XmlElement> parts = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Node> members = new ArrayList<>();

  /** Defines the members as basic events, which they are until the group is expanded. */
  CommonCauseGroup(XmlElement group, Scope outer, Names<Node> events) throws InputException {
    this.group = group;
    scope = outer.withRoleOf(group);
    name = scope.required(group, "name");
    for (XmlElement part : scope.content(group)) {
      String kind = part.name.equals("factor") ? "factors" : part.name;
      if (!List.of("members", "distribution", "factors").contains(kind)
          || parts.put(kind, part) != null) {
        throw error(part, "cannot hold this " + part.tag());
      }
    }
    for (XmlElement member : scope.content(part("members"))) {
      if (!member.name.equals("basic-event")) {
        throw error(member, "can have only basic events as members");
      }
      String own = scope.required(member, "name");
      Node node = new Node(scope.id(own), scope.place(member), Event.Type.BASIC);
      events.define(scope, own, node);
      names.add(own);
      members.add(node);
    }
    if (members.size() < 2) {
      throw error(group, "needs two members or more");
    }
  }

  private XmlElement part(String kind) throws InputException {
    XmlElement part = parts.get(kind);
    if (part == null) {
      throw error(group, "lacks its <" + kind + ">");
    }
    return part;
  }

  void expand(Expressions expressions) throws InputException {
    double total = probability(part("distribution"), expressions);
    double events = 0;
    for (Map.Entry<Integer, Double> share : shares(expressions).entrySet()) {
      events += binomial(members.size(), share.getKey());
      if (events > MAX_EVENTS) {
        throw error(group, "would become more than " + MAX_EVENTS + " events");
      }
      addEvents(share.getKey(), share.getValue() * total);
    }
    members.forEach(member -> member.type = Event.Type.OR);
  }

  /** Returns, by size, the share of a member's probability that each event of that size has. */
  private Map<Integer, Double> shares(Expressions expressions) throws InputException {
    int size = members.size();
    Map<Integer, Double> shares = new TreeMap<>();
    String model = scope.required(group, "model");
    switch (model) {
      case "beta-factor" -> {
        double beta = factors(size, expressions)[0];
        shares.put(1, 1 - beta);
        shares.put(size, beta);
      }
      case "MGL" -> {
        double[] letters = factors(2, expressions);
        double atLeast = 1;
        for (int k = 1; k <= letters.length + 1; k++) {
          double further = k <= letters.length ? letters[k - 1] : 0;
          shares.put(k, atLeast * (1 - further) / binomial(size - 1, k - 1));
          atLeast *= further;
        }
      }
      case "alpha-factor" -> {
        double[] alpha = factors(1, expressions);
        double meanSize = 0;
        for (int k = 1; k <= alpha.length; k++) {
          meanSize += k * alpha[k - 1];
        }
        if (meanSize == 0) {
          throw error(group, "needs a factor above 0");
        }
        for (int k = 1; k <= alpha.length; k++) {
          shares.put(k, k * alpha[k - 1] / meanSize / binomial(size - 1, k - 1));
        }
      }
      case "phi-factor" -> {
        double[] phi = factors(1, expressions);
        if (Math.abs(Arrays.stream(phi).sum() - 1) > TOLERANCE) {
          throw error(group, "needs factors that add up to 1");
        }
        for (int k = 1; k <= phi.length; k++) {
          shares.put(k, phi[k - 1]);
        }
      }
      default ->
          throw error(
              group,
              "has the model "
                  + Lines.quote(model)
                  + ", not beta-factor, MGL, alpha-factor or phi-factor");
    }
    return shares;
  }

  /** Returns the factors of the levels from the lowest on. */
  private double[] factors(int lowest, Expressions expressions) throws InputException {
    XmlElement all = part("factors");
    Map<Integer, Double> byLevel = new HashMap<>();
    int level = lowest - 1;
    for (XmlElement factor : all.name.equals("factor") ? List.of(all) : scope.content(all)) {
      String stated = factor.attribute("level");
      level = stated.isEmpty() ? level + 1 : scope.place(factor).wholeNumber(stated);
      if (!factor.name.equals("factor") || level < lowest || level > members.size()) {
        throw error(factor, "takes a <factor> for levels from " + lowest + " to " + members.size());
      }
      if (byLevel.put(level, probability(factor, expressions)) != null) {
        throw error(factor, "has two factors for level " + level);
      }
    }
    double[] factors = new double[Math.max(1, byLevel.size())];
    for (int i = 0; i < factors.length; i++) {
      Double factor = byLevel.get(lowest + i);
      if (factor == null) {
        throw error(all, "lacks the factor for level " + (lowest + i));
      }
      factors[i] = factor;
    }
    return factors;
  }

  private double probability(XmlElement holder, Expressions expressions) throws InputException {
    double value = expressions.value(scope.onlyChild(holder, "expression"), scope);
    if (!(value >= 0 && value <= 1)) {
      throw error(holder, "needs a " + holder.name + " from 0 to 1, not " + value);
    }
    return value;
  }

  /** Adds an event for each choice of so many members, in lexicographic order. */
  private void addEvents(int size, double probability) {
    int[] chosen = new int[size];
    Arrays.setAll(chosen, i -> i);
    for (int moved = 0; moved >= 0; ) {
      StringJoiner joined = new StringJoiner(" ", "[", "]");
      Arrays.stream(chosen).forEach(member -> joined.add(names.get(member)));
      Node event = new Node(scope.id(joined.toString()), scope.place(group), Event.Type.BASIC);
      event.probability = OptionalDouble.of(probability);
      event.label = (size == 1 ? "independent failure in " : "common cause in ") + name;
      Arrays.stream(chosen).forEach(member -> members.get(member).inputs.add(event));
      moved = size - 1;
      while (moved >= 0 && chosen[moved] == members.size() - size + moved) {
        moved--;
      }
      for (int i = moved; i >= 0 && i < size; i++) {
        chosen[i] = (i == moved ? chosen[i] : chosen[i - 1]) + 1;
      }
    }
  }

  private static double binomial(int n, int k) {
    double ways = 1;
    for (int i = 0; i < Math.min(k, n - k); i++) {
      ways = ways * (n - i) / (i + 1);
    }
    return ways;
  }

  private InputException error(XmlElement element, String cause) {
    return scope.error(element, "the common-cause group '" + name + "' " + cause);
  }
}
