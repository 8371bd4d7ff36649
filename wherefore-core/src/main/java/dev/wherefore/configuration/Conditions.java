package dev.wherefore.configuration;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.cp.graph.Unknown;
import dev.wherefore.internal.read.ConditionParser;
import dev.wherefore.internal.read.Cursor;
import dev.wherefore.internal.read.Lines;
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

  private Conditions(String text, Vocabulary names) {
    in = new Cursor(text);
    this.names = names;
  }

  static Expression parse(String text, Vocabulary names) {
    Conditions reader = new Conditions(text, names);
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
    return names.fact(name).condition();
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
    Map<String, Fact> values = names.domain(left);
    Map<String, Fact> others = values.containsKey(right) ? Map.of() : names.domain(right);
    BinaryNumber wide = names.numbers.get(left);
    if (names.numbers.containsKey(right) || (wide != null && !others.isEmpty())) {
      throw new IllegalArgumentException(
          "a variable of more than "
              + Unknown.MAX_FACTS
              + " values can be compared only with a value");
    }
    boolean less = relation.startsWith("<");
    boolean ordered = less || relation.startsWith(">");
    if (wide != null && ordered) {
      Expression above = wide.above(number(right), relation.endsWith("=") != less);
      return less ? above.opposite() : above;
    }
    if (values.isEmpty() || (others.isEmpty() && !ordered)) {
      Expression is = names.fact(left, right).condition();
      return relation.equals("!=") ? is.opposite() : is;
    }
    if ((long) values.size() * others.size() > MAX_PAIRS) {
      throw new IllegalArgumentException(
          "a comparison may have at most " + MAX_PAIRS + " pairs of values");
    }
    List<Expression> parts = new ArrayList<>();
    values.forEach(
        (value, fact) -> {
          List<Expression> fitting = new ArrayList<>();
          if (others.isEmpty() && holds(value, relation, right)) {
            fitting.add(Expression.TRUE);
          }
          others.forEach(
              (other, at) ->
                  fitting.add(holds(value, relation, other) ? at.condition() : Expression.FALSE));
          parts.add(fact.condition().implies(Expression.or(fitting)));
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
