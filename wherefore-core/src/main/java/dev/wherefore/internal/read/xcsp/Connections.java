package dev.wherefore.internal.read.xcsp;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Constraints that tie values to places in a list. */
final class Connections {
  private Connections() {}

  /** Reads maximum, minimum, maximumArg and minimumArg. */
  static Expr extreme(Parts parts) {
    Expr start = Expr.of(parts.start("list", "startIndex"));
    List<Expr> terms = parts.numbers("list");
    Expr best = parts.kind().startsWith("max") ? Expr.max(terms) : Expr.min(terms);
    if (parts.kind().endsWith("Arg")) {
      List<Expr> places = ranked(terms, best::eq, rank(parts, parts.kind()));
      Condition condition = parts.condition();
      return Expr.any(
          IntStream.range(0, places.size())
              .mapToObj(i -> places.get(i).and(condition.of(start.plus(i))))
              .toList());
    }
    if (!parts.has("index")) {
      return parts.condition().of(best);
    }
    List<Expr> places = ranked(terms, best::eq, rank(parts, "index"));
    Expr placed = Expr.element(places, parts.number("index").minus(start));
    return parts.has("condition") ? placed.and(parts.condition().of(best)) : placed;
  }

  private static String rank(Parts parts, String part) {
    return parts.attribute(part, "rank", "any", "first", "last");
  }

  /**
   * Says of each term that it passes a test and, by the rank, is the first or the last to do so.
   */
  private static List<Expr> ranked(List<Expr> terms, UnaryOperator<Expr> test, String rank) {
    List<Expr> places = new ArrayList<>(terms);
    Expr seen = Expr.FALSE;
    for (int step = 0; step < terms.size(); step++) {
      int i = rank.equals("last") ? terms.size() - 1 - step : step;
      Expr passes = test.apply(terms.get(i));
      places.set(i, passes.and(seen.not()));
      seen = rank.equals("any") ? seen : seen.or(passes);
    }
    return places;
  }

  static Expr element(Parts parts) {
    Condition condition =
        parts.has("value") ? Condition.of("eq", parts.number("value")) : parts.condition();
    if (parts.has("matrix")) {
      Expr firstRow = Expr.of(parts.start("matrix", "startRowIndex"));
      Expr firstColumn = Expr.of(parts.start("matrix", "startColIndex"));
      List<List<Expr>> rows = parts.matrix("matrix");
      Words.require(rank(parts, "index").equals("any"), "a matrix takes no rank");
      List<Expr> index = parts.numbers("index", 2);
      Expr column = index.get(1).minus(firstColumn);
      int width = rows.get(0).size();
      Expr place = index.get(0).minus(firstRow).times(width).plus(column);
      return condition
          .of(Expr.element(rows.stream().flatMap(List::stream).toList(), place))
          .and(column.between(0, width - 1L));
    }
    Expr start = Expr.of(parts.start("list", "startIndex"));
    List<Expr> terms = parts.numbers("list");
    if (!parts.has("index")) {
      return Expr.any(terms.stream().map(condition::of).toList());
    }
    String rank = rank(parts, "index");
    Expr place = parts.number("index").minus(start);
    if (!rank.equals("any")) {
      return Expr.element(ranked(terms, condition::of, rank), place);
    }
    // As numbers, since a choice among conditions would be 0 where the index is out of range.
    return condition.of(Expr.element(terms.stream().map(term -> term.plus(0)).toList(), place));
  }

  static Expr channel(Parts parts) {
    long start = parts.start("list", "startIndex");
    List<Expr> first = parts.numbers("list");
    List<Expr> all = new ArrayList<>();
    if (parts.has("value")) {
      Expr place = parts.number("value").minus(Expr.of(start));
      all.add(place.between(0, first.size() - 1L));
      for (int i = 0; i < first.size(); i++) {
        all.add(first.get(i).eq(1).iff(place.eq(i)));
      }
      return Expr.all(all);
    }
    boolean two = parts.has("list");
    List<Expr> forth = shifted(first, two ? parts.start("list", "startIndex") : start);
    List<Expr> back = shifted(two ? parts.numbers("list") : first, start);
    parts.spend(forth.size(), back.size());
    if (forth.size() == back.size()) {
      return Globals.inverse(forth, back);
    }
    Words.require(forth.size() < back.size(), "the first list cannot be the longer one");
    for (int i = 0; i < forth.size(); i++) {
      all.add(forth.get(i).between(0, back.size() - 1L));
      for (int j = 0; j < back.size(); j++) {
        all.add(forth.get(i).eq(j).implies(back.get(j).eq(i)));
      }
    }
    return Expr.all(all);
  }

  /** A place that is its own successor is left out, but not all may be. */
  static Expr circuit(Parts parts) {
    long start = parts.start("list", "startIndex");
    List<Expr> successors = shifted(parts.numbers("list"), start);
    List<Expr> visited =
        IntStream.range(0, successors.size()).mapToObj(i -> successors.get(i).ne(i)).toList();
    Expr cycle = Globals.subcircuit(successors).and(Expr.any(visited));
    return parts.has("size") ? cycle.and(Expr.sum(visited).eq(parts.number("size"))) : cycle;
  }

  private static List<Expr> shifted(List<Expr> places, long start) {
    return places.stream().map(place -> place.plus(-start)).toList();
  }
}
