package dev.wherefore.configuration;

import dev.wherefore.internal.encoding.Expression;
import dev.wherefore.internal.input.ConditionParser;
import dev.wherefore.internal.input.Cursor;
import dev.wherefore.internal.input.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the text of an added constraint: connectives over names and comparisons. */
final class Conditions {
  /** The longer signs come first. */
  private static final List<String> RELATIONS = List.of("==", "!=", "<=", ">=", "=", "<", ">");

  private static final int MAX_PAIRS = 1_000_000;

  private final Cursor in;
  private final Vocabulary names;
  private final int[] variables;

  private Conditions(String text, Vocabulary names, int[] variables) {
    in = new Cursor(text);
    this.names = names;
    this.variables = variables;
  }

  /** Takes the variable of each name by its place. */
  static Expression parse(String text, Vocabulary names, int[] variables) {
    Conditions reader = new Conditions(text, names, variables);
    return ConditionParser.parse(reader.in, reader::atom, true);
  }

  private Expression atom() {
    String name = name();
    if (!in.sees("=>") && !in.sees("<=>") && !in.sees("<->")) {
      for (String relation : RELATIONS) {
        if (in.accept(relation)) {
          return comparison(name, relation, (in.accept("-") ? "-" : "") + name());
        }
      }
    }
    return fact(names.place(name));
  }

  private Expression fact(int place) {
    return Expression.of(variables[place]);
  }

  private String name() {
    if (in.sees("\"") || in.sees("'")) {
      return in.enclosed(in.peek());
    }
    String name = in.run(c -> c == '_' || c == '.' || Character.isLetterOrDigit(c));
    if (name.isEmpty()) {
      throw in.expected("a name or '('");
    }
    while (in.sees("[")) {
      name += "[" + in.enclosed(']') + "]";
    }
    return name;
  }

  private Expression comparison(String left, String relation, String right) {
    Map<String, Integer> values = names.domain(left);
    Map<String, Integer> others = values.containsKey(right) ? Map.of() : names.domain(right);
    boolean equality = relation.equals("=") || relation.equals("==");
    if (values.isEmpty() || (others.isEmpty() && (equality || relation.equals("!=")))) {
      Expression is = fact(names.place(left, right));
      return equality ? is : is.opposite();
    }
    if ((long) values.size() * others.size() > MAX_PAIRS) {
      throw new IllegalArgumentException(
          "a comparison may have at most " + MAX_PAIRS + " pairs of values");
    }
    List<Expression> parts = new ArrayList<>();
    values.forEach(
        (value, place) -> {
          List<Expression> fitting = new ArrayList<>();
          if (others.isEmpty() && holds(value, relation, right)) {
            fitting.add(Expression.TRUE);
          }
          others.forEach(
              (other, at) ->
                  fitting.add(holds(value, relation, other) ? fact(at) : Expression.FALSE));
          parts.add(fact(place).implies(Expression.or(fitting)));
        });
    return Expression.and(parts);
  }

  private static boolean holds(String left, String relation, String right) {
    return switch (relation) {
      case "<" -> number(left) < number(right);
      case "<=" -> number(left) <= number(right);
      case ">" -> number(left) > number(right);
      case ">=" -> number(left) >= number(right);
      default -> left.equals(right) != relation.equals("!=");
    };
  }

  private static long number(String value) {
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException name) {
      throw new IllegalArgumentException(Lines.quote(value) + " is no number, so it has no order");
    }
  }
}
