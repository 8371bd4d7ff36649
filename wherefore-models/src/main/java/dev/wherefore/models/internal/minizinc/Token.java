package dev.wherefore.models.internal.minizinc;

/**
 * A word, string or operator of a MiniZinc file.
 *
 * @param text as written, but an operator in its ASCII spelling
 * @param start the offset of its first character
 * @param end the offset after its last
 */
record Token(String text, int start, int end, int line) {
  boolean isString() {
    return text.charAt(0) == '"';
  }

  boolean isName() {
    return text.charAt(0) == '\'' || Character.isLetter(text.codePointAt(0));
  }
}
