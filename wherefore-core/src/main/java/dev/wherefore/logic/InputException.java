package dev.wherefore.logic;

import java.io.IOException;

/** A file that cannot be read as a problem. The message has the form {@code FILE:LINE: CAUSE}. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** Creates the exception. The line counts from 1, and is 0 if no single one is at fault. */
  public InputException(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    this.line = line;
  }

  /** Returns the line at fault, counted from 1, or 0 if the fault is in no single line. */
  public int line() {
    return line;
  }
}
