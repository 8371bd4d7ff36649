package dev.wherefore.format;

import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.quantified.QAllProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** A two-level problem as read from {@code .qall}, QDIMACS or {@code .why}, plain or compressed. */
public final class QAllFile {
  private final TwoTheories read;

  private QAllFile(TwoTheories read) {
    this.read = read;
  }

  /** Reads a file. Bad input is an {@link dev.wherefore.logic.InputException}. */
  public static QAllFile read(Path file, Options options) throws IOException {
    return read(ModelSource.of(file), options);
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static QAllFile read(InputStream in, String name, Options options) throws IOException {
    return read(ModelSource.of(in, name), options);
  }

  private static QAllFile read(ModelSource source, Options options) throws IOException {
    Optional<TwoTheories> read = Formats.read(source, 0, options, Format::twoTheories);
    return new QAllFile(
        read.orElseThrow(
            () ->
                new InputException(
                    source.name(),
                    0,
                    "expected 'p qall VARIABLES', 'p cnf VARIABLES CLAUSES' or a .why model")));
  }

  /** Returns the problem. For a file that starts with ∃, it is the negation. */
  public QAllProblem problem() {
    return read.problem();
  }

  /** Tells whether the file starts with ∃. Then it is true if the problem has a counterexample. */
  public boolean isNegated() {
    return read.negated();
  }

  /** Returns the number of variables that the file declares. */
  public int variables() {
    return read.variables();
  }

  /** Returns the number of clauses in the file. */
  public long clauses() {
    return read.clauses();
  }
}
