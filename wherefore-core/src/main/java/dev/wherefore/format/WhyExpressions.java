package dev.wherefore.format;

import dev.wherefore.format.WhyLexer.Token;
import dev.wherefore.internal.encoding.Circuit;
import dev.wherefore.internal.encoding.Expression;
import dev.wherefore.internal.encoding.Quantity;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses the expressions of a {@code .why} model, and knows the names that they may use. */
final class WhyExpressions {

  /** Values that are names get numbers from here on, above any sum of written numbers. */
  private static final long FIRST_SYMBOL = 1L << 60;

  private static final Map<String, Quantity.Relation> RELATIONS =
      Map.of(
          "=",
          (a, b) -> a == b,
          "!=",
          (a, b) -> a != b,
          "<",
          (a, b) -> a < b,
          "<=",
          (a, b) -> a <= b,
          ">",
          (a, b) -> a > b,
          ">=",
          (a, b) -> a >= b);

  /** The meaning of some text that starts at a token: an Expression or a Quantity. */
  private record Operand(Token start, Object meaning) {}

  private final WhyLexer lexer;
  private final Circuit circuit;
  private final Map<String, Object> names = new HashMap<>();
  private final Map<String, Long> symbols = new HashMap<>();
  private int nesting;

  WhyExpressions(WhyLexer lexer, Circuit circuit) {
    this.lexer = lexer;
    this.circuit = circuit;
  }

  /** Gives a name to an Expression or a Quantity. */
  void declare(Token name, Object meaning) throws InputException {
    if (symbols.containsKey(name.text()) || names.put(name.text(), meaning) != null) {
      throw lexer.error(name, Lines.quote(name.text()) + " is declared already");
    }
  }

  /** Returns the number that stands for a value that is a name. */
  long symbol(Token name) throws InputException {
    if (names.containsKey(name.text())) {
      throw lexer.error(name, Lines.quote(name.text()) + " is a variable, so it cannot be a value");
    }
    return symbols.computeIfAbsent(name.text(), unused -> FIRST_SYMBOL + symbols.size());
  }

  int integer() throws InputException {
    String sign = lexer.accept("-") ? "-" : "";
    Token number = lexer.expect(WhyLexer.Type.NUMBER, "a number");
    try {
      return Integer.parseInt(sign + number.text());
    } catch (NumberFormatException wrong) {
      throw lexer.error(number, "expected a whole number of at most nine digits");
    }
  }

  Expression condition() throws InputException {
    return truth(equivalence());
  }

  private Operand equivalence() throws InputException {
    if (++nesting > Limits.NESTING) {
      throw lexer.error(lexer.peek(), Limits.tooDeep("an expression"));
    }
    Operand left = chain(0);
    while (lexer.accept("iff")) {
      left = new Operand(left.start(), truth(left).iff(truth(chain(0))));
    }
    nesting--;
    return left;
  }

  /** Level 0 joins by implies, 1 by or, and 2 by and. */
  private Operand chain(int level) throws InputException {
    String joint = List.of("implies", "or", "and").get(level);
    Operand first = level == 2 ? negation() : chain(level + 1);
    if (!lexer.sees(joint)) {
      return first;
    }
    List<Expression> parts = new ArrayList<>(List.of(truth(first)));
    while (lexer.accept(joint)) {
      parts.add(truth(level == 2 ? negation() : chain(level + 1)));
    }
    int last = parts.size() - 1;
    return new Operand(
        first.start(),
        switch (level) {
          case 0 -> Expression.and(parts.subList(0, last)).implies(parts.get(last));
          case 1 -> Expression.or(parts);
          default -> Expression.and(parts);
        });
  }

  private Operand negation() throws InputException {
    Token start = lexer.peek();
    int count = 0;
    while (lexer.accept("not")) {
      count++;
    }
    Operand inner = comparison();
    return count == 0
        ? inner
        : new Operand(start, count % 2 == 0 ? truth(inner) : truth(inner).opposite());
  }

  private Operand comparison() throws InputException {
    Operand left = sum();
    Token sign = lexer.peek();
    Quantity.Relation relation =
        sign.type() == WhyLexer.Type.WORD ? RELATIONS.get(sign.text()) : null;
    if (relation == null) {
      return left;
    }
    lexer.take();
    Operand right = sum();
    if (!sign.text().equals("=") && !sign.text().equals("!=")) {
      return new Operand(left.start(), number(left).compare(relation, number(right), circuit));
    }
    if (left.meaning() instanceof Expression first
        && right.meaning() instanceof Expression second) {
      return new Operand(
          left.start(), first.iff(sign.text().equals("=") ? second : second.opposite()));
    }
    Set<Long> values = value(right).values();
    if (values.size() == 1 && Collections.disjoint(values, value(left).values())) {
      throw lexer.error(
          right.start(), Lines.quote(right.start().text()) + " is not a value of the left side");
    }
    return new Operand(left.start(), value(left).compare(relation, value(right), circuit));
  }

  private Operand sum() throws InputException {
    Operand left = atom();
    while (lexer.sees("+") || lexer.sees("-")) {
      long sign = lexer.take().text().equals("+") ? 1 : -1;
      left =
          new Operand(
              left.start(), number(left).combine((a, b) -> a + sign * b, number(atom()), circuit));
    }
    return left;
  }

  private Operand atom() throws InputException {
    Token start = lexer.peek();
    if (start.type() == WhyLexer.Type.NUMBER || lexer.sees("-")) {
      return new Operand(start, Quantity.constant(integer()));
    }
    if (start.type() == WhyLexer.Type.NAME) {
      return new Operand(start, named(lexer.take()));
    }
    if (lexer.accept("true") || lexer.accept("false")) {
      return new Operand(start, start.text().equals("true") ? Expression.TRUE : Expression.FALSE);
    }
    if (lexer.accept("(")) {
      Operand inner = equivalence();
      lexer.expect(")");
      return inner;
    }
    if (lexer.accept("all-different")) {
      lexer.expect("(");
      List<Quantity> all = new ArrayList<>();
      do {
        all.add(value(equivalence()));
      } while (lexer.accept(","));
      lexer.expect(")");
      return new Operand(start, Quantity.allDifferent(all, Set.of()));
    }
    if (lexer.accept("at-most") || lexer.accept("at-least") || lexer.accept("exactly")) {
      return new Operand(start, count(start.text()));
    }
    throw lexer.expected("a name, a number or '('");
  }

  private Expression count(String keyword) throws InputException {
    lexer.expect("(");
    int count = integer();
    List<Expression> parts = new ArrayList<>();
    while (lexer.accept(",")) {
      parts.add(condition());
    }
    lexer.expect(")");
    return switch (keyword) {
      case "at-most" -> Expression.atMost(count, parts);
      case "at-least" -> Expression.atLeast(count, parts);
      case "exactly" -> Expression.exactly(count, parts);
      default -> throw new IllegalStateException(keyword + " counts nothing");
    };
  }

  private Object named(Token name) throws InputException {
    Long symbol = symbols.get(name.text());
    Object meaning = symbol == null ? names.get(name.text()) : Quantity.constant(symbol);
    if (meaning == null) {
      throw lexer.error(name, Lines.quote(name.text()) + " is not declared above");
    }
    return meaning;
  }

  private Expression truth(Operand operand) throws InputException {
    if (operand.meaning() instanceof Expression expression) {
      return expression;
    }
    throw lexer.error(
        operand.start(), "this is a value, not true or false; compare it, as in x = 1");
  }

  private Quantity value(Operand operand) throws InputException {
    if (operand.meaning() instanceof Quantity quantity) {
      return quantity;
    }
    throw lexer.error(operand.start(), "this is true or false, but a value is needed");
  }

  private Quantity number(Operand operand) throws InputException {
    Quantity quantity = value(operand);
    if (Collections.max(quantity.values()) >= FIRST_SYMBOL) {
      throw lexer.error(operand.start(), "values that are names have no order and no sum");
    }
    return quantity;
  }
}
