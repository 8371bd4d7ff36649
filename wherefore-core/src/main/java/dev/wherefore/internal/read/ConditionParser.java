package dev.wherefore.internal.read;

import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses a propositional formula in UVL's signs, which bind in the order ! & | => and then <=>. */
public final class ConditionParser {
  private final Cursor in;
  private final Supplier<Expression> atoms;
  private final boolean withWords;
  private int depth;

  private ConditionParser(Cursor in, Supplier<Expression> atoms, boolean withWords) {
    this.in = in;
    this.atoms = atoms;
    this.withWords = withWords;
  }

  /**
   * Reads to the end of the line.
   *
   * @param atoms reads whatever is neither a negation nor in parentheses
   * @param withWords whether the words and arrows of {@code .why} count too
   */
  public static Expression parse(Cursor in, Supplier<Expression> atoms, boolean withWords) {
    Expression whole = new ConditionParser(in, atoms, withWords).equivalence();
    if (in.peek() != 0) {
      throw in.expected("&, |, => or <=>");
    }
    return whole;
  }

  private boolean accept(String sign, String word) {
    return in.accept(sign)
        || (withWords && in.acceptWord(word, c -> c == '_' || Character.isLetterOrDigit(c)));
  }

  private Expression equivalence() {
    if (++depth > Limits.NESTING) {
      throw new Cursor.Fault(Limits.tooDeep("an expression"));
    }
    Expression left = implication();
    while (accept("<=>", "iff") || (withWords && in.accept("<->"))) {
      left = left.iff(implication());
    }
    depth--;
    return left;
  }

  /** UVL groups a chain to the left and {@code .why} to the right, so a mixture cannot tell. */
  private Expression implication() {
    Expression left = junction(false);
    for (int arrows = 0; accept("=>", "implies") || (withWords && in.accept("->")); arrows++) {
      if (withWords && arrows > 0) {
        throw new Cursor.Fault("a chain of implications needs parentheses");
      }
      left = left.implies(junction(false));
    }
    return left;
  }

  private Expression junction(boolean all) {
    List<Expression> parts = new ArrayList<>(2);
    do {
      parts.add(all ? literal() : junction(true));
    } while (all ? accept("&", "and") : accept("|", "or"));
    return parts.size() == 1 ? parts.get(0) : all ? Expression.and(parts) : Expression.or(parts);
  }

  private Expression literal() {
    boolean negated = false;
    while (accept("!", "not")) {
      negated = !negated;
    }
    Expression inner;
    if (in.accept("(")) {
      inner = equivalence();
      in.expect(")");
    } else {
      inner = atoms.get();
    }
    return negated ? inner.opposite() : inner;
  }
}
