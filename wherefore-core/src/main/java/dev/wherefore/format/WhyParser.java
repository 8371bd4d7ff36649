package dev.wherefore.format;

import dev.wherefore.format.WhyLexer.Token;
import dev.wherefore.format.WhyModel.Claim;
import dev.wherefore.format.WhyModel.Role;
import dev.wherefore.internal.encoding.Expression;
import dev.wherefore.internal.encoding.Quantity;
import dev.wherefore.internal.encoding.TooLarge;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads the statements of a {@code .why} model. */
final class WhyParser {
  private final WhyLexer lexer;
  private final WhyModel model;
  private final WhyExpressions expressions;
  private final Map<String, int[]> variables = new HashMap<>();

  WhyParser(Lines lines) throws InputException {
    lexer = new WhyLexer(lines);
    model = new WhyModel(lines);
    expressions = new WhyExpressions(lexer, model.circuit);
  }

  WhyModel read() throws InputException {
    while (lexer.peek().type() != WhyLexer.Type.END) {
      Token start = lexer.peek();
      if (start.type() != WhyLexer.Type.WORD || !WhyLexer.STATEMENTS.contains(start.text())) {
        throw lexer.expected("an operator, or a statement such as bool, var, rule or constraint");
      }
      try {
        statement(lexer.take());
      } catch (TooLarge large) {
        throw lexer.error(start, String.valueOf(large.getMessage()));
      } catch (StackOverflowError deep) {
        throw lexer.error(start, "this is nested too deeply for the thread's stack");
      }
    }
    return model;
  }

  private void statement(Token start) throws InputException {
    switch (start.text()) {
      case "bool" -> booleans();
      case "var" -> domains();
      case "define" -> {
        Token name = lexer.expect(WhyLexer.Type.NAME, "a name");
        lexer.expect(":");
        expressions.declare(name, expressions.condition());
      }
      case "shared" -> shared();
      case "price" -> {
        BigDecimal price = lexer.accept("-") ? weight().negate() : weight();
        lexer.expect(":");
        do {
          Token at = lexer.peek();
          int literal = expressions.condition().literal();
          if (literal <= 0 || !model.names.containsKey(literal)) {
            throw lexer.error(at, "a price belongs to a bool, or to one value as in x = 1");
          }
          model.prices.merge(literal, price, BigDecimal::add);
        } while (lexer.accept(","));
      }
      default -> claims(Role.valueOf(start.text().toUpperCase(Locale.ROOT)), start);
    }
  }

  private void shared() throws InputException {
    for (Token name : names()) {
      int[] own = variables.get(name.text());
      if (own == null) {
        throw lexer.error(
            name, Lines.quote(name.text()) + " is no variable that is declared above");
      }
      model.shared.addAll(own);
    }
  }

  private List<Token> names() throws InputException {
    List<Token> names = new ArrayList<>();
    do {
      names.add(lexer.expect(WhyLexer.Type.NAME, "a name"));
    } while (lexer.accept(","));
    return names;
  }

  private void booleans() throws InputException {
    for (Token name : names()) {
      int variable = model.circuit.newVariable();
      expressions.declare(name, Expression.of(variable));
      model.names.put(variable, name.text());
      variables.put(name.text(), new int[] {variable});
    }
  }

  private void domains() throws InputException {
    List<Token> names = names();
    lexer.expect("in");
    Map<Long, String> domain = new LinkedHashMap<>();
    boolean listed = lexer.accept("{");
    do {
      Token start = lexer.peek();
      if (listed && start.type() == WhyLexer.Type.NAME) {
        domain.put(expressions.symbol(lexer.take()), start.text());
      } else {
        long from = expressions.integer();
        long to = lexer.accept("..") ? expressions.integer() : from;
        if (to < from) {
          throw lexer.error(start, "this range is empty");
        }
        TooLarge.check(20 * (to - from + domain.size()));
        LongStream.rangeClosed(from, to).forEach(value -> domain.put(value, Long.toString(value)));
      }
    } while (listed && lexer.accept(","));
    if (listed) {
      lexer.expect("}");
    }
    long[] values = domain.keySet().stream().mapToLong(Long::longValue).toArray();
    for (Token name : names) {
      int[] choice = model.circuit.newChoice(values.length);
      expressions.declare(name, Quantity.of(values, choice));
      variables.put(name.text(), choice);
      for (int i = 0; i < choice.length; i++) {
        model.names.put(choice[i], name.text() + " = " + domain.get(values[i]));
      }
    }
  }

  /** A list gives a statement for each member, unless a label makes them one. */
  private void claims(Role role, Token start) throws InputException {
    String label = lexer.peek().type() == WhyLexer.Type.LABEL ? lexer.take().text() : null;
    boolean weighted =
        (role == Role.CONSTRAINT || role == Role.HYPOTHESIS) && lexer.accept("weight");
    BigDecimal weight = weighted ? weight() : BigDecimal.ONE;
    if (label != null || weighted || lexer.sees(":")) {
      lexer.expect(":");
    }
    List<int[]> together = new ArrayList<>();
    do {
      lexer.spelled();
      int line = lexer.peek().line();
      List<int[]> clauses = model.circuit.clauses(expressions.condition());
      if (label == null) {
        model.claims.add(new Claim(role, lexer.spelled(), weight, line, clauses));
      }
      together.addAll(clauses);
    } while (lexer.accept(","));
    if (label != null) {
      model.claims.add(new Claim(role, label, weight, start.line(), together));
    }
  }

  private BigDecimal weight() throws InputException {
    Token number = lexer.expect(WhyLexer.Type.NUMBER, "a number that is not negative");
    try {
      BigDecimal weight = new BigDecimal(number.text());
      return Decimals.checked(weight);
    } catch (IllegalArgumentException wrong) {
      throw lexer.error(number, String.valueOf(wrong.getMessage()));
    }
  }
}
