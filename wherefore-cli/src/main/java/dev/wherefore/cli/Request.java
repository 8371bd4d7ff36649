package dev.wherefore.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to read, and how much to write where.
 *
 * @param output null for standard output
 */
record Request(Path input, @Nullable Path output, String format, long max) {
  boolean readsStandardInput() {
    return input.toString().equals("-");
  }

  /** Returns the input's name for a title. */
  String title() {
    return readsStandardInput() ? "standard input" : String.valueOf(input.getFileName());
  }
}
