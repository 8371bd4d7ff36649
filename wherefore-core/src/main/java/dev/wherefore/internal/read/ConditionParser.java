package dev.wherefore.internal.read;

import dev.wherefore.internal.text.Limits;
import java.util.ArrayList;
import java.util.List;

/** Parses a propositional formula in UVL's signs, which bind in the order ! & | => and then <=>. */
public final class ConditionParser<T> {
  /** Makes the formulas that the parser finds. */
  public interface Logic<T> {
    /** Reads whatever is neither a negation nor in parentheses. */
    T atom();

    T not(T inner);

    T junction(boolean all, List<T> parts);

    T implies(T left, T right);

    T iff(T left, T right);
  }

  private final Cursor in;
  private final Logic<T> logic;
  private final boolean withWords;
  private int depth;

  private ConditionParser(Cursor in, Logic<T> logic, boolean withWords) {
    this.in = in;
    this.logic = logic;
    this.withWords = withWords;
  }

  /**
   * Reads to the end of the line.
   *
   * @param withWords whether the words and arrows of {@code .why} count too
   */
  public static <T> T parse(Cursor in, Logic<T> logic, boolean withWords) {
    T whole = new ConditionParser<>(in, logic, withWords).equivalence();
    if (in.peek() != 0) {
      throw in.expected("&, |, => or <=>");
    }
    return whole;
  }

  private boolean accept(String sign, String word) {
    return in.accept(sign)
        || (withWords && in.acceptWord(word, c -> c == '_' || Character.isLetterOrDigit(c)));
  }

  private T equivalence() {
    if (++depth > Limits.NESTING) {
      throw new Cursor.Fault(Limits.tooDeep("an expression"));
    }
    T left = implication();
    while (accept("<=>", "iff") || (withWords && in.accept("<->"))) {
      left = logic.iff(left, implication());
    }
    depth--;
    return left;
  }

  /** UVL groups a chain to the left and {@code .why} to the right, so a mixture cannot tell. */
  private T implication() {
    T left = junction(false);
    for (int arrows = 0; accept("=>", "implies") || (withWords && in.accept("->")); arrows++) {
      if (withWords && arrows > 0) {
        throw new Cursor.Fault("a chain of implications needs parentheses");
      }
      left = logic.implies(left, junction(false));
    }
    return left;
  }

  private T junction(boolean all) {
    List<T> parts = new ArrayList<>(2);
    do {
      parts.add(all ? literal() : junction(true));
    } while (all ? accept("&", "and") : accept("|", "or"));
    return parts.size() == 1 ? parts.get(0) : logic.junction(all, parts);
  }

  private T literal() {
    boolean negated = false;
    while (accept("!", "not")) {
      negated = !negated;
    }
    T inner;
    if (in.accept("(")) {
      inner = equivalence();
      in.expect(")");
    } else {
      inner = logic.atom();
    }
    return negated ? logic.not(inner) : inner;
  }
}
