package dev.wherefore.internal.read.xcsp;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Constraints that add up or count. */
final class Counting {
  private Counting() {}

  static Expr sum(Parts parts) {
    List<Expr> terms = parts.numbers("list");
    Expr total =
        parts.has("coeffs")
            ? weighted(terms, parts.numbers("coeffs", terms.size()))
            : Expr.sum(terms);
    return parts.condition().of(total);
  }

  static Expr weighted(List<Expr> terms, List<Expr> factors) {
    return Expr.sum(
        IntStream.range(0, terms.size())
            .mapToObj(i -> terms.get(i).times(factors.get(i)))
            .toList());
  }

  static Expr count(Parts parts) {
    List<Expr> terms = parts.terms("list");
    List<Expr> values = values(parts, terms);
    return parts
        .condition()
        .of(Expr.sum(terms.stream().map(term -> Condition.among(term, values)).toList()));
  }

  private static List<Expr> values(Parts parts, List<Expr> terms) {
    List<Expr> values = parts.terms("values");
    Words.require(
        Stream.concat(terms.stream(), values.stream())
                .map(parts.names::isSymbolic)
                .distinct()
                .count()
            < 2,
        "the list and the values must both be symbolic, or neither");
    parts.spend(terms.size(), values.size());
    return values;
  }

  static Expr nValues(Parts parts) {
    List<Expr> terms = parts.terms("list");
    long[] except = Comparisons.exceptions(parts);
    double widths =
        terms.stream().mapToDouble(term -> (double) term.upperBound() - term.lowerBound()).sum();
    List<Expr> counted = new ArrayList<>();
    if (widths <= Math.max(4.0 * terms.size(), 100) * terms.size()) {
      for (long value : parts.names.values(terms)) {
        parts.spend(1, terms.size());
        if (Arrays.stream(except).noneMatch(other -> other == value)) {
          counted.add(Expr.any(terms.stream().map(term -> term.eq(value)).toList()));
        }
      }
    } else {
      // Over wide ranges it is shorter to count the terms that are the first with their value.
      for (int i = 0; i < terms.size(); i++) {
        parts.spend(1, i);
        Expr term = terms.get(i);
        counted.add(
            Expr.all(terms.subList(0, i).stream().map(term::ne).toList())
                .and(term.in(except).not()));
      }
    }
    return parts.condition().of(Expr.sum(counted));
  }

  static Expr cardinality(Parts parts) {
    List<Expr> terms = parts.terms("list");
    boolean closed = parts.attribute("values", "closed", "false", "true").equals("true");
    List<Expr> values = values(parts, terms);
    List<String> occurs = parts.words("occurs");
    Words.require(
        occurs.size() == values.size(),
        "<occurs> has " + occurs.size() + " values for " + values.size());
    List<Expr> all = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      String times = occurs.get(k);
      Condition allowed =
          Condition.parse(List.of(times.contains("..") ? "in" : "eq", times), parts.names);
      all.add(allowed.of(Globals.count(terms, values.get(k))));
    }
    if (closed) {
      terms.forEach(term -> all.add(Condition.among(term, values)));
    }
    return Expr.all(all);
  }

  static Expr knapsack(Parts parts) {
    List<Expr> terms = parts.numbers("list");
    Expr fits = parts.condition().of(weighted(terms, parts.numbers("weights", terms.size())));
    return fits.and(parts.condition().of(weighted(terms, parts.numbers("profits", terms.size()))));
  }

  /** What leaves a node, less what enters it, is its balance. The least node has the first. */
  static Expr flow(Parts parts) {
    List<Expr> amounts = parts.numbers("list");
    List<long[]> arcs = parts.tuples("arcs");
    Words.require(
        arcs.size() == amounts.size() && arcs.stream().allMatch(arc -> arc.length == 2),
        "each variable needs an arc between two nodes");
    TreeMap<Long, List<Expr>> nodes = new TreeMap<>();
    for (int i = 0; i < arcs.size(); i++) {
      nodes.computeIfAbsent(arcs.get(i)[0], node -> new ArrayList<>()).add(amounts.get(i));
      nodes.computeIfAbsent(arcs.get(i)[1], node -> new ArrayList<>()).add(amounts.get(i).negate());
    }
    List<Expr> all = new ArrayList<>();
    for (Expr balance : parts.numbers("balance", nodes.size())) {
      all.add(Expr.sum(nodes.pollFirstEntry().getValue()).eq(balance));
    }
    if (parts.has("weights")) {
      all.add(parts.condition().of(weighted(amounts, parts.numbers("weights", amounts.size()))));
    }
    return Expr.all(all);
  }

  static Expr binPacking(Parts parts) {
    List<Expr> bins = parts.numbers("list");
    List<Expr> sizes = parts.numbers("sizes", bins.size());
    List<Expr> all = new ArrayList<>();
    if (parts.has("condition")) {
      Condition condition = parts.condition();
      // It speaks only of the bins that are used, which matters if an empty one would fail.
      boolean mayBeEmpty = condition.of(Expr.of(0)).lowerBound() == 1;
      for (long bin : parts.names.values(bins)) {
        List<Expr> inside = inside(bins, bin, parts);
        Expr holds = condition.of(weighted(inside, sizes));
        all.add(mayBeEmpty ? holds : Expr.any(inside).implies(holds));
      }
      return Expr.all(all);
    }
    long bin = 0;
    List<Condition> conditions;
    if (parts.has("conditions")) {
      bin = parts.start("conditions", "startIndex");
      conditions = parts.conditions("conditions");
    } else {
      boolean exact = parts.has("loads");
      conditions =
          parts.numbers(exact ? "loads" : "limits").stream()
              .map(bound -> Condition.of(exact ? "eq" : "le", bound))
              .toList();
    }
    for (Condition condition : conditions) {
      all.add(condition.of(weighted(inside(bins, bin++, parts), sizes)));
    }
    return Expr.all(all);
  }

  private static List<Expr> inside(List<Expr> bins, long bin, Parts parts) {
    parts.spend(2, bins.size());
    return bins.stream().map(chosen -> chosen.eq(bin)).toList();
  }
}
