package dev.wherefore.cli.flags;

import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.run.Search;

/**
 * A search that flags control. An instance serves one call.
 *
 * @param <P> the kind of problem
 * @param <R> what a format must be able to write
 */
public interface Command<P, R extends Report> extends Search<P, R> {
  Flags flags();
}
