package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.internal.read.dimacs.QAllParser;
import dev.wherefore.internal.read.why.WhyParser;
import dev.wherefore.internal.read.why.WhyQAll;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.quantified.QAllProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A two-level problem as read from {@code .qall}, QDIMACS or {@code .why}, plain or compressed. */
public final class QAllFile {
  private final TwoTheories read;

  private QAllFile(TwoTheories read) {
    this.read = read;
  }

  /** Reads a file. Bad input is an {@link dev.wherefore.logic.InputException}. */
  public static QAllFile read(Path file, Options options) throws IOException {
    try (InputStream in = Lines.open(file)) {
      return read(in, file.toString(), options);
    }
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static QAllFile read(InputStream in, String name, Options options) throws IOException {
    Lines lines = new Lines(in, name, options);
    if (Syntax.of(lines) != Syntax.WHY) {
      return new QAllFile(new QAllParser(lines).read());
    }
    try {
      return new QAllFile(WhyQAll.of(WhyParser.read(lines, false)));
    } catch (TooLargeException large) {
      throw lines.error(0, String.valueOf(large.getMessage()));
    }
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
