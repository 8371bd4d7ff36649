package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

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

  /** Refuses to write a formula where the results go. */
  public void requireApart(Flag<Path> emit) {
    require(!areSame(emit, output), "--emit and --output must be different files");
  }

  /** Tells whether both flags are given and name one file. */
  public static boolean areSame(Flag<Path> one, Flag<Path> other) {
    return one.isPresent()
        && other.isPresent()
        && one.get().toAbsolutePath().normalize().equals(other.get().toAbsolutePath().normalize());
  }
}
