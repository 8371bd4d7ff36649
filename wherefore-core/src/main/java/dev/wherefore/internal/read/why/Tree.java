package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.why.Lexer.Token;
import java.util.List;

/**
 * An expression as it is written.
 *
 * @param start its first token, which for a name, an index and a call is the name
 * @param signs the operators between its parts
 * @param from where its text starts, as a place of the lexer
 */
record Tree(Kind kind, Token start, List<Tree> parts, List<Token> signs, int from, int to) {
  enum Kind {
    NUMBER,
    TRUTH,
    NAME,
    INDEX,
    CALL,
    NOT,
    MINUS,
    /** Parts joined by one of iff, implies, or and and. */
    LOGIC,
    SUM,
    PRODUCT,
    COMPARISON,
    IN,
    RANGE,
    SET,
    LIST,
    /** Arguments such as {@code i in I where c: body}: generators, the condition and the body. */
    LOOP
  }

  Tree part(int index) {
    return parts.get(index);
  }

  Tree lastPart() {
    return parts.get(parts.size() - 1);
  }

  /** Tells whether this has the form {@code i in I}. */
  boolean isGenerator() {
    return kind == Kind.IN && part(0).kind == Kind.NAME;
  }

  /** Returns a loop's generators. */
  List<Tree> generators() {
    return parts.subList(0, parts.size() - 2);
  }

  /** Returns a loop's condition, which without {@code where} is {@code true}. */
  Tree condition() {
    return part(parts.size() - 2);
  }
}
