package dev.wherefore.configuration;

import dev.wherefore.internal.read.ConditionParser;
import dev.wherefore.internal.read.Cursor;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the text of an added constraint: connectives over names and comparisons. */
final class Conditions implements ConditionParser.Logic<Expr> {
  /** The longer signs come first. */
  private static final List<String> RELATIONS = List.of("==", "!=", "<=", ">=", "=", "<", ">");

  private static final int MAX_PAIRS = 1_000_000;

  private final Cursor in;
  private final Vocabulary names;

  private Conditions(String text, Vocabulary names) {
    in = new Cursor(text);
    this.names = names;
  }

  static Expr parse(String text, Vocabulary names) {
    Conditions reader = new Conditions(text, names);
    return ConditionParser.parse(reader.in, reader, true);
  }

  @Override
  public Expr not(Expr inner) {
    return inner.not();
  }

  @Override
  public Expr junction(boolean all, List<Expr> parts) {
    return all ? Expr.all(parts) : Expr.any(parts);
  }

  @Override
  public Expr implies(Expr left, Expr right) {
    return left.implies(right);
  }

  @Override
  public Expr iff(Expr left, Expr right) {
    return left.iff(right);
  }

  @Override
  public Expr atom() {
    String name = name();
    if (!in.sees("=>") && !in.sees("<=>") && !in.sees("<->")) {
      for (String relation : RELATIONS) {
        if (in.accept(relation)) {
          return comparison(name, relation, (in.accept("-") ? "-" : "") + name());
        }
      }
    }
    return names.condition(names.fact(name));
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

  private Expr comparison(String left, String relation, String right) {
    Map<String, Fact> values = names.domain(left);
    Map<String, Fact> others = values.containsKey(right) ? Map.of() : names.domain(right);
    boolean ordered = relation.startsWith("<") || relation.startsWith(">");
    boolean wide = names.numbers.containsKey(left);
    if ((names.numbers.containsKey(right) && !values.containsKey(right))
        || (wide && !others.isEmpty())) {
      return compared(names.integer(left).minus(names.integer(right)), relation, 0);
    }
    if (wide && ordered) {
      return compared(names.integer(left), relation, number(right));
    }
    if (values.isEmpty() || (others.isEmpty() && !ordered)) {
      Expr is = names.condition(names.fact(left, right));
      return relation.equals("!=") ? is.not() : is;
    }
    if ((long) values.size() * others.size() > MAX_PAIRS) {
      throw new IllegalArgumentException(
          "a comparison may have at most " + MAX_PAIRS + " pairs of values");
    }
    List<Expr> parts = new ArrayList<>();
    values.forEach(
        (value, fact) -> {
          List<Expr> fitting = new ArrayList<>();
          if (others.isEmpty() && holds(value, relation, right)) {
            fitting.add(Expr.TRUE);
          }
          others.forEach(
              (other, at) ->
                  fitting.add(holds(value, relation, other) ? names.condition(at) : Expr.FALSE));
          parts.add(names.condition(fact).implies(Expr.any(fitting)));
        });
    return Expr.all(parts);
  }

  private static Expr compared(Expr left, String relation, long right) {
    return switch (relation) {
      case "<" -> left.lt(right);
      case "<=" -> left.le(right);
      case ">" -> left.gt(right);
      case ">=" -> left.ge(right);
      case "!=" -> left.ne(right);
      default -> left.eq(right);
    };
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
