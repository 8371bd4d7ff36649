package dev.wherefore.internal.read.xcsp;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Constraints that compare the terms of a list, or lists with each other. */
final class Comparisons {
  private Comparisons() {}

  static Expr allDifferent(Parts parts) {
    if (parts.has("matrix")) {
      List<List<Expr>> rows = parts.matrix("matrix");
      long[] except = exceptions(parts);
      return Expr.all(
          Stream.concat(rows.stream(), columns(rows).stream())
              .map(line -> Globals.allDifferent(line, except))
              .toList());
    }
    if (parts.template.element.children.stream().filter(part -> part.name.equals("list")).count()
        < 2) {
      List<Expr> terms = parts.terms("list");
      return Globals.allDifferent(terms, exceptions(parts, terms));
    }
    List<List<Expr>> lists = parts.lists();
    long[][] except =
        parts.has("except") ? parts.tuples("except").toArray(long[][]::new) : new long[0][];
    List<Expr> all = new ArrayList<>();
    for (int i = 0; i < lists.size(); i++) {
      List<Expr> first = lists.get(i);
      Expr excepted = Globals.table(first, except);
      parts.spend(i, first.size());
      for (List<Expr> second : lists.subList(0, i)) {
        all.add(
            Expr.any(
                    IntStream.range(0, first.size())
                        .mapToObj(k -> first.get(k).ne(second.get(k)))
                        .toList())
                .or(excepted));
      }
    }
    return Expr.all(all);
  }

  static long[] exceptions(Parts parts) {
    return parts.has("except") ? parts.integers("except") : new long[0];
  }

  private static long[] exceptions(Parts parts, List<Expr> terms) {
    return parts.has("except") && !terms.isEmpty()
        ? parts.words("except").stream()
            .mapToLong(word -> parts.names.value(word, terms.get(0)))
            .toArray()
        : exceptions(parts);
  }

  static Expr allEqual(Parts parts) {
    List<Expr> terms = parts.terms("list");
    long[] except = exceptions(parts, terms);
    if (except.length == 0) {
      return Condition.chain("eq", terms);
    }
    List<Expr> all = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Expr term = terms.get(i);
      parts.spend(i, 3);
      for (Expr earlier : terms.subList(0, i)) {
        all.add(Expr.any(List.of(term.eq(earlier), term.in(except), earlier.in(except))));
      }
    }
    return Expr.all(all);
  }

  static Expr ordered(Parts parts) {
    String operator =
        switch (parts.attribute(
            "ordered",
            "case",
            "",
            "increasing",
            "strictlyIncreasing",
            "decreasing",
            "strictlyDecreasing")) {
          case "increasing" -> "le";
          case "strictlyIncreasing" -> "lt";
          case "decreasing" -> "ge";
          case "strictlyDecreasing" -> "gt";
          default -> order(parts);
        };
    List<Expr> terms = parts.numbers("list");
    if (!parts.has("lengths")) {
      return Condition.chain(operator, terms);
    }
    List<Expr> lengths = parts.numbers("lengths", terms.size() - 1);
    BinaryOperator<Expr> relation = Condition.relation(operator);
    return Expr.all(
        IntStream.range(0, lengths.size())
            .mapToObj(i -> relation.apply(terms.get(i).plus(lengths.get(i)), terms.get(i + 1)))
            .toList());
  }

  private static String order(Parts parts) {
    String operator = parts.text("operator");
    if (!List.of("lt", "le", "ge", "gt").contains(operator)) {
      throw Words.expected("lt, le, ge or gt", operator);
    }
    return operator;
  }

  static Expr lex(Parts parts) {
    String operator = order(parts);
    if (!parts.has("matrix")) {
      return lex(parts.lists(), operator);
    }
    List<List<Expr>> rows = parts.matrix("matrix");
    return lex(rows, operator).and(lex(columns(rows), operator));
  }

  private static Expr lex(List<List<Expr>> lists, String operator) {
    int rising = operator.startsWith("l") ? 1 : 0;
    return Expr.all(
        IntStream.range(1, lists.size())
            .mapToObj(
                i ->
                    Globals.lex(
                        lists.get(i - rising), lists.get(i - 1 + rising), operator.endsWith("t")))
            .toList());
  }

  private static List<List<Expr>> columns(List<List<Expr>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(k -> rows.stream().map(row -> row.get(k)).toList())
        .toList();
  }

  /** Each value first appears after the one before it has. */
  static Expr precedence(Parts parts) {
    List<Expr> terms = parts.numbers("list");
    boolean listed = parts.has("values");
    boolean covered =
        listed && parts.attribute("values", "covered", "false", "true").equals("true");
    long[] values = listed ? parts.integers("values") : parts.names.values(terms);
    parts.spend(values.length, 3 * terms.size());
    List<Expr> all = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      boolean last = k + 1 == values.length;
      Expr seen = Expr.FALSE;
      for (Expr term : terms) {
        all.add(last ? Expr.TRUE : term.eq(values[k + 1]).implies(seen));
        seen = seen.or(term.eq(values[k]));
      }
      all.add(last && covered ? seen : Expr.TRUE);
    }
    return Expr.all(all);
  }
}
