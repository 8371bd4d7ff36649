package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Tree.Kind;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions. */
final class Grammar {
  private record Level(Kind kind, List<String> signs, boolean repeats) {}

  /** From the loosest to the tightest. */
  private static final List<Level> LEVELS =
      List.of(
          new Level(Kind.LOGIC, List.of("iff"), true),
          new Level(Kind.LOGIC, List.of("implies"), true),
          new Level(Kind.LOGIC, List.of("or"), true),
          new Level(Kind.LOGIC, List.of("and"), true),
          new Level(Kind.NOT, List.of("not"), true),
          new Level(Kind.COMPARISON, List.of("=", "!=", "<", "<=", ">", ">=", "in"), false),
          new Level(Kind.RANGE, List.of(".."), false),
          new Level(Kind.SUM, List.of("+", "-"), true),
          new Level(Kind.PRODUCT, List.of("*", "div", "mod"), true),
          new Level(Kind.MINUS, List.of("-"), true));

  private static final int RANGE_LEVEL = 6;
  private static final List<String> COUNTERS = List.of("at-most", "at-least", "exactly");

  private final Lexer lexer;
  private int nesting;

  Grammar(Lexer lexer) {
    this.lexer = lexer;
  }

  Tree expression() throws InputException {
    if (++nesting > Limits.NESTING) {
      throw lexer.error(lexer.peek(), Limits.tooDeep("an expression"));
    }
    Tree tree = level(0);
    nesting--;
    return tree;
  }

  /** Parses a number or a set. */
  Tree range() throws InputException {
    return level(RANGE_LEVEL);
  }

  private Tree level(int index) throws InputException {
    if (index == LEVELS.size()) {
      return atom();
    }
    Level level = LEVELS.get(index);
    Token start = lexer.peek();
    int from = lexer.place();
    boolean prefix = level.kind() == Kind.NOT || level.kind() == Kind.MINUS;
    Tree first = prefix ? null : level(index + 1);
    if (!sees(level)) {
      return first == null ? level(index + 1) : first;
    }
    List<Tree> parts = new ArrayList<>();
    List<Token> signs = new ArrayList<>();
    do {
      signs.add(lexer.take());
      if (first != null) {
        parts.add(level(index + 1));
      }
    } while (level.repeats() && sees(level));
    parts.add(0, first == null ? level(index + 1) : first);
    Kind kind = signs.get(0).text().equals("in") ? Kind.IN : level.kind();
    return new Tree(kind, start, parts, signs, from, lexer.place());
  }

  private boolean sees(Level level) {
    for (String sign : level.signs()) {
      if (lexer.sees(sign)) {
        return true;
      }
    }
    return false;
  }

  private Tree atom() throws InputException {
    Token start = lexer.peek();
    int from = lexer.place();
    if (lexer.accept("(")) {
      Tree inner = expression();
      lexer.expect(")");
      return new Tree(
          inner.kind(), inner.start(), inner.parts(), inner.signs(), from, lexer.place());
    }
    Kind kind;
    List<Tree> parts = List.of();
    if (start.type() == Lexer.Type.NUMBER || lexer.sees("true") || lexer.sees("false")) {
      kind = lexer.take().type() == Lexer.Type.NUMBER ? Kind.NUMBER : Kind.TRUTH;
    } else if (lexer.accept("{") || lexer.accept("[")) {
      kind = start.text().equals("{") ? Kind.SET : Kind.LIST;
      parts = listUpTo(kind == Kind.SET ? "}" : "]");
    } else if (start.type() == Lexer.Type.NAME
        || lexer.sees("all-different")
        || (start.type() == Lexer.Type.WORD && COUNTERS.contains(start.text()))) {
      lexer.take();
      kind =
          start.type() == Lexer.Type.WORD || lexer.sees("(")
              ? Kind.CALL
              : lexer.accept("[") ? Kind.INDEX : Kind.NAME;
      parts = kind == Kind.CALL ? arguments(start) : kind == Kind.INDEX ? listUpTo("]") : parts;
    } else {
      throw lexer.expected("a name, a number or '('");
    }
    return new Tree(kind, start, parts, List.of(), from, lexer.place());
  }

  /** A comma may follow the last member. */
  List<Tree> listUpTo(String end) throws InputException {
    List<Tree> members = new ArrayList<>();
    while (!lexer.accept(end)) {
      members.add(expression());
      if (!lexer.accept(",")) {
        lexer.expect(end);
        break;
      }
    }
    return members;
  }

  /** Generators look like other arguments, until {@code where} or the body follows them. */
  private List<Tree> arguments(Token function) throws InputException {
    lexer.expect("(");
    List<Tree> all = new ArrayList<>();
    do {
      all.add(expression());
    } while (lexer.accept(","));
    Tree condition = lexer.accept("where") ? expression() : null;
    if (!lexer.accept(":")) {
      lexer.expect(")");
      // The body may stand in brackets of its own, as in MiniZinc.
      if (!lexer.accept("(")) {
        if (condition != null) {
          throw lexer.error(lexer.last(), "expected ':' and what the loop repeats");
        }
        return all;
      }
    }
    int plain = COUNTERS.contains(function.text()) && all.size() > 1 ? 1 : 0;
    List<Tree> loop = generators(all.subList(plain, all.size()));
    Token always = new Token(Lexer.Type.WORD, "true", function.line(), function.column(), 0);
    loop.add(
        condition != null ? condition : new Tree(Kind.TRUTH, always, List.of(), List.of(), 0, 0));
    loop.add(expression());
    lexer.expect(")");
    List<Tree> arguments = new ArrayList<>(all.subList(0, plain));
    arguments.add(new Tree(Kind.LOOP, function, loop, List.of(), 0, 0));
    return arguments;
  }

  /** In {@code i, j in I}, both run over the set. */
  private List<Tree> generators(List<Tree> written) throws InputException {
    List<Tree> generators = new ArrayList<>(written);
    if (written.size() > Limits.NESTING) {
      throw lexer.error(written.get(0).start(), Limits.tooDeep("loops"));
    }
    for (int i = written.size() - 1; i >= 0; i--) {
      Tree one = written.get(i);
      if (one.kind() == Kind.NAME && i + 1 < written.size()) {
        List<Tree> parts = List.of(one, generators.get(i + 1).part(1));
        generators.set(i, new Tree(Kind.IN, one.start(), parts, List.of(), 0, 0));
      } else if (!one.isGenerator()) {
        throw lexer.error(one.start(), "expected an index and its set, as in i in 1..9");
      }
    }
    return generators;
  }
}
