package dev.wherefore.cli.run;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What to read, how to search, and how much to write where.
 *
 * @param output null for standard output
 */
public record Request(
    Path input, @Nullable Path output, String format, long max, Settings settings) {
  /** Returns the name of the format in lower case. */
  public String formatName() {
    return format.toLowerCase(Locale.ROOT);
  }

  public boolean isPage() {
    return formatName().equals("html");
  }

  public boolean readsStandardInput() {
    return input.toString().equals("-");
  }

  /** Returns the input's name for a title. */
  public String title() {
    return readsStandardInput() ? "standard input" : String.valueOf(input.getFileName());
  }
}
