package dev.wherefore.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of the manual. */
public final class Docs {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");

  /** What stands between two fences. */
  public record Block(String language, String text) {}

  private Docs() {}

  public static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Needs.root().resolve("docs"))) {
      return Stream.concat(
              Stream.of(Needs.root().resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  public static List<Block> blocks(Path page) throws IOException {
    return FENCE
        .matcher(Files.readString(page))
        .results()
        .map(found -> new Block(found.group(1), found.group(2)))
        .toList();
  }
}
