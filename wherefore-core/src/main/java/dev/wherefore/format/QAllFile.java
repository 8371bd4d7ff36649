package dev.wherefore.format;

import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.why.TwoTheories;
import dev.wherefore.internal.why.WhyParser;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.quantified.QAllProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A two-level problem as read from {@code .qall}, QDIMACS or {@code .why}, plain or compressed. */
public final class QAllFile {
  private final QAllProblem problem;
  private final boolean negated;
  private final int variables;
  private final long clauses;

  QAllFile(QAllProblem problem, boolean negated, int variables, long clauses) {
    this.problem = problem;
    this.negated = negated;
    this.variables = variables;
    this.clauses = clauses;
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
      return new QAllParser(lines).read();
    }
    try {
      TwoTheories both = TwoTheories.of(WhyParser.read(lines, false));
      return new QAllFile(both.problem(), false, both.variables(), both.clauses());
    } catch (TooLargeException large) {
      throw lines.error(0, String.valueOf(large.getMessage()));
    }
  }

  /** Returns the problem. For a file that starts with ∃, it is the negation. */
  public QAllProblem problem() {
    return problem;
  }

  /** Tells whether the file starts with ∃. Then it is true if the problem has a counterexample. */
  public boolean isNegated() {
    return negated;
  }

  /** Returns the number of variables that the file declares. */
  public int variables() {
    return variables;
  }

  /** Returns the number of clauses in the file. */
  public long clauses() {
    return clauses;
  }
}
