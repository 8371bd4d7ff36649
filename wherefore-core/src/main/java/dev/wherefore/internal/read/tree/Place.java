package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;

/** A line in one of a model's files. */
record Place(Lines file, int line) {
  InputException error(String cause) {
    return file.error(line, cause);
  }

  void warn(String cause) {
    file.warn(line, cause);
  }

  /** Reads a decimal number, and none of Java's further forms, such as {@code 1f} or NaN. */
  double number(String text) throws InputException {
    try {
      boolean decimal = true;
      for (int i = 0; i < text.length(); i++) {
        decimal &= "0123456789.eE+-".indexOf(text.charAt(i)) >= 0;
      }
      if (decimal) {
        return Double.parseDouble(text);
      }
    } catch (NumberFormatException malformed) {
      throw notANumber(text);
    }
    throw notANumber(text);
  }

  private InputException notANumber(String text) {
    return error("expected a number such as 0.01 or 1e-4, found " + Lines.quote(text));
  }

  int wholeNumber(String text) throws InputException {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException malformed) {
      throw error("expected a whole number, found " + Lines.quote(text));
    }
  }

  @Override
  public String toString() {
    return file.file() + ":" + line;
  }
}
