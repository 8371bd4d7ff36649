package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Ranges;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A test of a number, such as {@code (le,3)} or {@code (in,2..5)}.
 *
 * @param limit the greatest number that passes, if all up to it pass
 */
record Condition(UnaryOperator<Expr> test, @Nullable Expr limit) {
  Expr of(Expr number) {
    return test.apply(number);
  }

  static Condition parse(List<String> pair, Names names) {
    if (pair.size() != 2) {
      throw Words.expected("a condition such as (le,3)", String.join(",", pair));
    }
    String operator = pair.get(0);
    String operand = pair.get(1);
    if (operator.equals("in") || operator.equals("notin")) {
      boolean listed = operand.startsWith("{") && operand.endsWith("}");
      Ranges set = Words.ranges(listed ? Words.members(operand) : List.of(operand));
      // Only a number that is defined lies outside.
      return new Condition(
          operator.equals("in")
              ? set::contain
              : number -> set.contain(number).not().and(defined(number)),
          null);
    }
    Expr right = Intension.parse(operand, names);
    Words.require(!names.isSymbolic(right), "a condition needs a number");
    return of(operator, right);
  }

  static Condition of(String operator, Expr right) {
    Expr limit = operator.equals("le") ? right : operator.equals("lt") ? right.plus(-1) : null;
    BinaryOperator<Expr> relation = relation(operator);
    return new Condition(number -> relation.apply(number, right), limit);
  }

  static BinaryOperator<Expr> relation(String operator) {
    return switch (operator) {
      case "lt" -> Expr::lt;
      case "le" -> Expr::le;
      case "ge" -> Expr::ge;
      case "gt" -> Expr::gt;
      case "eq" -> Expr::eq;
      case "ne" -> Expr::ne;
      default -> throw Words.expected("a comparison such as le", operator);
    };
  }

  /** Compares each term with the next. */
  static Expr chain(String operator, List<Expr> terms) {
    List<Expr> all = new ArrayList<>();
    for (int i = 1; i < terms.size(); i++) {
      all.add(relation(operator).apply(terms.get(i - 1), terms.get(i)));
    }
    return Expr.all(all);
  }

  static Expr among(Expr term, List<Expr> values) {
    if (values.stream().allMatch(Condition::isConstant)) {
      return term.in(values.stream().mapToLong(Expr::lowerBound).toArray());
    }
    return Expr.any(values.stream().map(term::eq).toList());
  }

  static Expr outside(Expr term, List<Expr> values) {
    return among(term, values).not().and(defined(term.plus(Expr.sum(values))));
  }

  static boolean isConstant(Expr term) {
    return term.lowerBound() == term.upperBound() && defined(term).lowerBound() == 1;
  }

  private static Expr defined(Expr term) {
    return term.ge(term.lowerBound());
  }
}
