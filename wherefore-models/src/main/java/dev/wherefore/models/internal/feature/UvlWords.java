package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.ConditionParser;
import dev.wherefore.internal.read.Cursor;
import dev.wherefore.internal.read.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads within one UVL statement, and refuses by name what lies beyond the Boolean level. */
final class UvlWords {
  private static final List<String> TYPES = List.of("Integer", "Real", "String");
  private static final Set<String> GROUPS = Set.of("mandatory", "optional", "or", "alternative");

  private final Cursor in;

  UvlWords(String text) {
    in = new Cursor(text);
  }

  private static Cursor.Fault unsupported(String what) {
    return new Cursor.Fault(what + " not supported, only UVL's Boolean level is");
  }

  private boolean acceptWord(String word) {
    return in.acceptWord(word, UvlLines::isInName);
  }

  private String identifier() {
    String name = in.sees("\"") ? in.enclosed('"') : in.run(UvlLines::isInName);
    if (name.isEmpty()) {
      throw in.expected("a name");
    }
    return name;
  }

  private List<String> reference() {
    List<String> parts = new ArrayList<>(1);
    do {
      parts.add(identifier());
    } while (in.accept("."));
    return parts;
  }

  /** Reads an import, and returns its path and its alias. */
  List<List<String>> importing() {
    List<String> path = reference();
    List<String> alias = acceptWord("as") ? reference() : path;
    in.expectEnd();
    return List.of(path, alias);
  }

  /** Returns the parts of a feature's name, and passes on the constraints among its attributes. */
  List<String> feature(Consumer<String> constraints) {
    List<String> name = reference();
    String first = in.since(0);
    if (GROUPS.contains(first)) {
      throw new Cursor.Fault("expected a feature, found the group keyword '" + first + "'");
    }
    if (in.peek() != 0 && in.peek() != '{') {
      if (TYPES.contains(first)) {
        throw unsupported("features of type " + first + " are");
      }
      name = first.equals("Boolean") ? reference() : name;
    }
    if (acceptWord("cardinality")) {
      throw unsupported("feature cardinalities are");
    }
    if (in.accept("{")) {
      list("}", () -> attribute(constraints));
    }
    in.expectEnd();
    return name;
  }

  private void list(String closing, Runnable member) {
    if (!in.accept(closing)) {
      do {
        member.run();
      } while (in.accept(","));
      in.expect(closing);
    }
  }

  /** Other attributes can matter only in arithmetic, which is refused. */
  private void attribute(Consumer<String> constraints) {
    if (acceptWord("constraint")) {
      constraints.accept(value());
    } else if (acceptWord("constraints")) {
      in.expect("[");
      list("]", () -> constraints.accept(value()));
    } else {
      identifier();
      value();
    }
  }

  /** Takes all up to the comma or bracket that ends it. */
  private String value() {
    int start = in.position();
    int open = 0;
    for (char next = in.peek(); next != 0; next = in.peek()) {
      boolean closes = ")]}".indexOf(next) >= 0;
      if (open == 0 && (closes || next == ',')) {
        break;
      }
      open += closes ? -1 : "([{".indexOf(next) >= 0 ? 1 : 0;
      if (next == '"' || next == '\'') {
        in.enclosed(next);
      } else {
        String word = in.run(UvlLines::isInName);
        if (open > 0 && (word.equals("constraint") || word.equals("constraints"))) {
          throw new Cursor.Fault("constraints within nested attributes are not supported");
        }
        in.accept(word.isEmpty() ? String.valueOf(next) : "");
      }
    }
    return in.since(start);
  }

  Expression condition(Function<String, @Nullable Expression> features) {
    return ConditionParser.parse(in, new Connectives(() -> atom(features)), false);
  }

  private Expression atom(Function<String, @Nullable Expression> features) {
    if (in.sees("'")) {
      throw unsupported("string constraints are");
    }
    String name = in.sees("-") ? "" : String.join(".", reference());
    if (in.sees("(") && name.matches("sum|avg|len|floor|ceil")) {
      throw unsupported("the function " + name + " is");
    }
    if (in.sees("->") || in.sees("<->")) {
      throw in.expected("=> or <=>");
    }
    if (in.sees("==") || in.sees("!=") || ("<>+-*/".indexOf(in.peek()) >= 0 && !in.sees("<=>"))) {
      throw unsupported("arithmetic and comparisons are");
    }
    Expression feature = features.apply(name);
    if (feature == null) {
      throw new Cursor.Fault("there is no feature " + Lines.quote(name));
    }
    return feature;
  }

  private record Connectives(Supplier<Expression> atoms)
      implements ConditionParser.Logic<Expression> {
    @Override
    public Expression atom() {
      return atoms.get();
    }

    @Override
    public Expression not(Expression inner) {
      return inner.opposite();
    }

    @Override
    public Expression junction(boolean all, List<Expression> parts) {
      return all ? Expression.and(parts) : Expression.or(parts);
    }

    @Override
    public Expression implies(Expression left, Expression right) {
      return left.implies(right);
    }

    @Override
    public Expression iff(Expression left, Expression right) {
      return left.iff(right);
    }
  }
}
