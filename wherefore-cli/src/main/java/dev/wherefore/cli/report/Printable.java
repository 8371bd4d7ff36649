package dev.wherefore.cli.report;

import java.util.stream.Collectors;

/** Keeps the names of an input from steering a terminal, or from passing for lines of a report. */
public final class Printable {
  private Printable() {}

  /** Turns each line break into a blank, and spells out the other control characters. */
  public static String line(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isControl(text.charAt(i))) {
        return spelledOut(text.replaceAll("\\R", " "));
      }
    }
    return text;
  }

  /** As {@link #line}, for a message that may have several. */
  public static String lines(String text) {
    return text.lines().map(Printable::line).collect(Collectors.joining("\n"));
  }

  /** The marks that override the direction of text count too, as they reorder what follows. */
  private static boolean isControl(char next) {
    return next < ' '
        ? next != '\t'
        : next >= 0x7f
            && (next <= 0x9f
                || (next >= 0x2028 && next <= 0x202e)
                || (next >= 0x2066 && next <= 0x2069));
  }

  private static String spelledOut(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      shown.append(isControl(next) ? String.format("\\u%04X", (int) next) : next);
    }
    return shown.toString();
  }
}
