package dev.wherefore.cli.flags;

import dev.wherefore.cli.run.Request;
import java.nio.file.Path;

/** The usual flags for results, with those of {@link SearchFlags}. */
public final class CommonFlags {
  public final SearchFlags search;
  private final Flag<String> format;
  private final Flag<Path> output;
  private final Flag<Long> max;

  public CommonFlags(Flags flags) {
    this(
        flags,
        "text",
        "text (default), jsonl or, where they fit, html, markdown, dimacs and marco.");
  }

  public CommonFlags(Flags flags, String defaultFormat, String formats) {
    format = flags.option("--format", "NAME", String.class, formats).byDefault(defaultFormat);
    output = flags.option("--output", "FILE", Path.class, "Write the results to this file.");
    max = flags.option("--max", "N", Long.class, "Stop after N results.").byDefault(Long.MAX_VALUE);
    search = new SearchFlags(flags);
  }

  public Request request(Path input) {
    return new Request(input, output.orNull(), format.get(), max.get(), search.settings());
  }
}
