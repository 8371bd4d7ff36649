package dev.wherefore.cli.report;

import java.io.Writer;

/** Where a report writes. A failure to write is kept for {@link #close}. */
public abstract class Output extends Writer {
  public abstract void line(CharSequence text);

  public abstract void text(String text);

  /** Writes one line for a person, whatever the names in it hold. */
  public final void printable(CharSequence text) {
    line(Printable.line(text.toString()));
  }
}
