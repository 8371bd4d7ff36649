package dev.wherefore.cli.command;

import dev.wherefore.cli.flags.ReasoningFlags;
import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.run.Search;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.OntologySource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * What the searches of {@code justify} have in common.
 *
 * @param <P> the kind of problem
 * @param <R> what a format must be able to write
 */
interface JustifySearch<P, R extends Report> extends Search<P, R> {
  ReasoningFlags reasoning();

  P load(OntologySource source, Options options) throws IOException;

  @Override
  default List<String> formats() {
    return List.of("text", "jsonl", "html", "markdown");
  }

  @Override
  default P read(Path path, Options options) throws IOException {
    return load(reasoning().source(path), options);
  }

  @Override
  default P read(InputStream in, String name, Options options) throws IOException {
    return load(OntologySource.of(in, name), options);
  }

  @Override
  default boolean heedsMax() {
    return true;
  }

  @Override
  default boolean searchesWithSat() {
    return false;
  }
}
