package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Ranges;
import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Tree.Kind;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.internal.read.why.Value.Table;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Gives expressions their meaning in a scope. */
final class Evaluator {
  interface Body {
    /** The guard is what the loop's condition leaves open. It is never false for certain. */
    void run(Expr guard) throws InputException;
  }

  final Scope scope;
  private final Lexer lexer;

  Evaluator(Scope scope, Lexer lexer) {
    this.scope = scope;
    this.lexer = lexer;
  }

  /** Inside a loop, the message says in which turn. */
  InputException error(Tree at, String cause) {
    StringJoiner turn = new StringJoiner(", ", " (for ", ")").setEmptyValue("");
    scope.indices.forEach((name, value) -> turn.add(name + " = " + scope.word(value)));
    return lexer.error(at.start(), cause + turn);
  }

  Value value(Tree tree) throws InputException {
    scope.expansion.add(scope.indices.isEmpty() ? 0 : 0.25);
    return switch (tree.kind()) {
      case NUMBER -> literal(tree);
      case TRUTH -> Term.truth(tree.start().text().equals("true") ? Expr.TRUE : Expr.FALSE);
      case NAME -> named(tree);
      case INDEX -> Indexing.cell(tree, named(tree), this);
      case CALL -> Functions.call(tree, this);
      case NOT -> Term.truth(isOdd(tree) ? truth(tree.part(0)).not() : truth(tree.part(0)));
      case MINUS -> Term.number(number(tree.part(0)).times(isOdd(tree) ? -1 : 1));
      case LOGIC -> Term.truth(logic(tree));
      case SUM, PRODUCT -> Term.number(arithmetic(tree));
      case COMPARISON -> Term.truth(comparison(tree));
      case IN -> Term.truth(scope.contains(members(tree.part(1)), term(tree.part(0))));
      case RANGE, SET -> set(tree);
      case LIST, LOOP -> throw error(tree, "a list in [ ] gives the cells of a param or a define");
    };
  }

  private static boolean isOdd(Tree prefixed) {
    return prefixed.signs().size() % 2 == 1;
  }

  private Term literal(Tree tree) throws InputException {
    String digits = tree.start().text();
    if (digits.length() > 18 || !digits.chars().allMatch(Character::isDigit)) {
      throw error(tree, "expected a whole number of at most 18 digits");
    }
    return Term.number(Expr.of(Long.parseLong(digits)));
  }

  private Value named(Tree tree) throws InputException {
    Value meaning = scope.find(tree.start().text());
    if (meaning == null) {
      throw error(
          tree,
          Lines.quote(tree.start().text()) + " is not declared above" + hint(tree.start().text()));
    }
    return meaning;
  }

  private static String hint(String unknown) {
    if (unknown.matches("forall|exists|sum")) {
      return "; a loop is written " + unknown + "(i in 1..9: ...)";
    }
    return unknown.matches("\\d+\\p{L}.*") ? "; a coefficient is written 3 * x" : "";
  }

  /** It stops at a part that is certain and decides the whole, so a test can guard an index. */
  private Expr logic(Tree tree) throws InputException {
    String joint = tree.signs().get(0).text();
    List<Expr> parts = new ArrayList<>();
    for (Tree part : tree.parts()) {
      Expr one = truth(part);
      boolean premise = joint.equals("implies") && parts.size() + 1 < tree.parts().size();
      one = premise ? one.not() : one;
      if (joint.equals("and")
          ? one.upperBound() == 0
          : !joint.equals("iff") && one.lowerBound() == 1) {
        return one;
      }
      parts.add(one);
    }
    return switch (joint) {
      case "and" -> Expr.all(parts);
      case "iff" -> parts.stream().reduce(Expr::iff).orElseThrow();
      default -> Expr.any(parts);
    };
  }

  private Expr arithmetic(Tree tree) throws InputException {
    List<Expr> terms = new ArrayList<>(List.of(number(tree.part(0))));
    for (int i = 1; i < tree.parts().size(); i++) {
      Expr next = number(tree.part(i));
      String sign = tree.signs().get(i - 1).text();
      if (tree.kind() == Kind.SUM) {
        terms.add(sign.equals("-") ? next.negate() : next);
      } else if (sign.equals("*")) {
        terms.set(0, terms.get(0).times(next));
      } else if (next.lowerBound() == 0 && next.upperBound() == 0) {
        throw error(tree.part(i), "this divides by 0");
      } else {
        terms.set(0, sign.equals("div") ? terms.get(0).div(next) : terms.get(0).mod(next));
      }
    }
    return terms.size() == 1 ? terms.get(0) : Expr.sum(terms);
  }

  private Expr comparison(Tree tree) throws InputException {
    Tree first = tree.part(0);
    Tree second = tree.part(1);
    return switch (tree.signs().get(0).text()) {
      case "<" -> number(first).lt(number(second));
      case "<=" -> number(first).le(number(second));
      case ">" -> number(first).gt(number(second));
      case ">=" -> number(first).ge(number(second));
      default -> equality(first, second, tree.signs().get(0).text().equals("="));
    };
  }

  private Expr equality(Tree first, Tree second, boolean same) throws InputException {
    Term left = term(first);
    Term right = term(second);
    if (left.sort() != right.sort() && left.sort() != Sort.NUMBER && right.sort() != Sort.NUMBER) {
      throw error(
          left.sort() == Sort.TRUTH ? first : second,
          "this is true or false, but a value is needed");
    }
    Expr holds = scope.compare(left, right, same);
    // A value that is written out, and that the variable cannot have, is a slip of the pen.
    if (left.expr() instanceof Variable
        && (same ? holds.upperBound() == 0 : holds.lowerBound() == 1)) {
      Tree bare = second.kind() == Kind.MINUS ? second.part(0) : second;
      if (bare.kind() == Kind.NUMBER
          || (bare.kind() == Kind.NAME && scope.isSymbol(bare.start().text()))) {
        throw error(second, Lines.quote(scope.word(right)) + " is not a value of the left side");
      }
    }
    return holds;
  }

  private Members set(Tree tree) throws InputException {
    if (tree.kind() == Kind.RANGE) {
      long from = integer(tree.part(0));
      long to = integer(tree.part(1));
      return new Members(new Ranges(from > to ? List.of() : List.of(new long[] {from, to})));
    }
    List<Members> pieces = new ArrayList<>();
    List<long[]> ranges = new ArrayList<>();
    boolean numeric = true;
    for (Tree part : tree.parts()) {
      Members piece = members(part);
      pieces.add(piece);
      numeric &= piece.numbers != null;
      ranges.addAll(piece.numbers == null ? List.of() : piece.numbers.parts());
      scope.expansion.add(
          piece.numbers == null
              ? piece.list(scope.expansion).size()
              : piece.numbers.parts().size());
    }
    return numeric
        ? new Members(new Ranges(ranges))
        : new Members(
            pieces.stream().flatMap(piece -> piece.list(scope.expansion).stream()).toList());
  }

  /** A constant counts as the set that holds only it. */
  Members members(Tree tree) throws InputException {
    Value value = value(tree);
    if (value instanceof Members set) {
      return set;
    }
    if (!(value instanceof Term term) || term.sort() == Sort.TRUTH || !term.isConstant()) {
      boolean variable = tree.kind() == Kind.NAME && !(value instanceof Table);
      throw error(
          tree,
          variable
              ? Lines.quote(tree.start().text()) + " is a variable, so it cannot be a value"
              : "expected a set of constants, such as 1..9 or {red, blue}");
    }
    return term.sort() == Sort.SYMBOL
        ? new Members(List.of(term))
        : new Members(new Ranges(List.of(new long[] {term.constant(), term.constant()})));
  }

  Term term(Tree tree) throws InputException {
    return term(value(tree), tree);
  }

  Term term(Value value, Tree at) throws InputException {
    if (value instanceof Term term) {
      return term;
    }
    throw error(
        at,
        value instanceof Table
            ? "this is an array; name a cell, as in x[1]"
            : "this is a set, but one value is needed");
  }

  Expr truth(Tree tree) throws InputException {
    return truth(term(tree), tree);
  }

  Expr truth(Term term, Tree at) throws InputException {
    if (term.sort() != Sort.TRUTH) {
      throw error(at, "this is a value, not true or false; compare it, as in x = 1");
    }
    return term.expr();
  }

  /** What is true counts 1, and what is false 0. */
  Expr number(Tree tree) throws InputException {
    return number(term(tree), tree);
  }

  Expr number(Term term, Tree at) throws InputException {
    if (term.sort() == Sort.SYMBOL) {
      throw error(at, "values that are names have no order and no sum");
    }
    return term.expr();
  }

  long integer(Tree tree) throws InputException {
    Term term = Term.number(number(tree));
    if (!term.isConstant()) {
      throw error(tree, "this depends on a variable, but a constant is needed");
    }
    return term.constant();
  }

  /** Runs a loop's body for each turn, with the indices in scope. */
  void repeat(Tree loop, Body body) throws InputException {
    repeat(loop, 0, body);
  }

  private void repeat(Tree loop, int depth, Body body) throws InputException {
    if (depth == loop.generators().size()) {
      Expr guard = truth(loop.condition());
      if (guard.upperBound() > 0) {
        body.run(guard);
      }
      return;
    }
    Token index = loop.part(depth).part(0).start();
    scope.requireNew(index, lexer);
    List<Term> members = members(loop.part(depth).part(1)).list(scope.expansion);
    scope.expansion.add(0.25 * members.size());
    if (depth == 0 && !members.isEmpty()) {
      scope.expansion.expect(0.25 * members.size() * fixedTurns(loop, 1));
    }
    try {
      for (Term member : members) {
        scope.indices.put(index.text(), member);
        repeat(loop, depth + 1, body);
      }
    } finally {
      scope.indices.remove(index.text());
    }
  }

  /** Returns the turns of the generators from this depth on, as far as they need no index. */
  private double fixedTurns(Tree loop, int depth) throws InputException {
    if (depth == loop.generators().size() || !isKnown(loop.part(depth).part(1))) {
      return 1;
    }
    int turns = members(loop.part(depth).part(1)).list(scope.expansion).size();
    return turns == 0 ? 1 : turns * fixedTurns(loop, depth + 1);
  }

  private boolean isKnown(Tree tree) {
    boolean named = tree.kind() == Kind.NAME || tree.kind() == Kind.INDEX;
    return (!named || scope.find(tree.start().text()) != null)
        && tree.parts().stream().allMatch(this::isKnown);
  }
}
