package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;

/** Reads an expression in functional notation, such as {@code le(add(x,3),y)}. */
final class Intension {
  private final Names names;
  private final String text;
  private int position;

  private Intension(Names names, String text) {
    this.names = names;
    this.text = text;
  }

  static Expr parse(String text, Names names) {
    Intension parser = new Intension(names, text);
    Expr whole = parser.term(0);
    if (parser.position < text.length()) {
      throw Words.expected("the end of the expression", text.substring(parser.position));
    }
    return whole;
  }

  private Expr term(int depth) {
    if (depth > Limits.NESTING) {
      throw new IllegalArgumentException(Limits.tooDeep("an expression"));
    }
    String word = word();
    if (!accept('(')) {
      return names.leaf(word);
    }
    List<Expr> operands = new ArrayList<>();
    if (word.equals("in") || word.equals("notin")) {
      operands.add(term(depth + 1));
      Words.require(accept(',') && word().equals("set") && accept('('), word + " needs a set(...)");
      operands(operands, depth);
      Words.require(accept(')'), word + " takes two operands");
    } else {
      operands(operands, depth);
    }
    long symbolic = operands.stream().filter(names::isSymbolic).count();
    Words.require(
        symbolic == 0 || (symbolic == operands.size() && word.matches("eq|ne|in|notin")),
        "a symbolic value can only be equal to another, or differ from it");
    names.expansion.add(operands.size());
    return apply(word, operands);
  }

  private void operands(List<Expr> operands, int depth) {
    if (accept(')')) {
      return;
    }
    do {
      operands.add(term(depth + 1));
    } while (accept(','));
    if (!accept(')')) {
      throw Words.expected("',' or ')'", text.substring(position));
    }
  }

  private String word() {
    skipBlanks();
    int start = position;
    while (position < text.length()
        && text.charAt(position) > ' '
        && "(),".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    if (position == start) {
      throw Words.expected("an operand", text.substring(position));
    }
    return text.substring(start, position);
  }

  private boolean accept(char sign) {
    skipBlanks();
    boolean found = position < text.length() && text.charAt(position) == sign;
    position += found ? 1 : 0;
    skipBlanks();
    return found;
  }

  private void skipBlanks() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
  }

  private static Expr apply(String operator, List<Expr> all) {
    // Some of these have two operands in XCSP3, but more can mean only one thing.
    boolean fits =
        switch (operator) {
          case "neg", "abs", "sqr", "not" -> all.size() == 1;
          case "div", "mod", "pow", "dist", "imp" -> all.size() == 2;
          case "if" -> all.size() == 3;
          case "sub", "lt", "le", "ge", "gt", "eq", "ne", "iff" -> all.size() >= 2;
          default -> !all.isEmpty();
        };
    Words.require(fits, operator + " cannot take " + all.size() + " operands");
    Expr first = all.get(0);
    List<Expr> rest = all.subList(1, all.size());
    return switch (operator) {
      case "neg" -> first.negate();
      case "abs" -> first.abs();
      case "sqr" -> first.times(first);
      case "add" -> Expr.sum(all);
      case "sub" -> first.minus(Expr.sum(rest));
      case "mul" -> rest.stream().reduce(first, Expr::times);
      case "div" -> first.div(all.get(1));
      case "mod" -> first.mod(all.get(1));
      case "pow" -> first.pow(all.get(1));
      case "dist" -> first.minus(all.get(1)).abs();
      case "min" -> Expr.min(all);
      case "max" -> Expr.max(all);
      case "if" -> Expr.ifThenElse(first, all.get(1), all.get(2));
      case "not" -> first.not();
      case "and" -> Expr.all(all);
      case "or" -> Expr.any(all);
      case "imp" -> first.implies(all.get(1));
      case "xor" -> all.stream().reduce(Expr.FALSE, (a, b) -> a.iff(b.not()));
      case "iff" -> Expr.all(rest.stream().map(first::iff).toList());
      case "ne" -> all.size() == 2 ? first.ne(all.get(1)) : Globals.allDifferent(all);
      case "lt", "le", "ge", "gt", "eq" -> Condition.chain(operator, all);
      case "in" -> Condition.among(first, rest);
      case "notin" -> Condition.outside(first, rest);
      default ->
          throw new IllegalArgumentException(
              "the operator " + Lines.quote(operator) + " is not valid in XCSP3-core");
    };
  }
}
