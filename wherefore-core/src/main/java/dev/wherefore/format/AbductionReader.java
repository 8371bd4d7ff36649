package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.input.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads {@code .why}, {@code .abd} and {@code .atms} files, plain or compressed with gzip, xz or
 * bzip2. The format is told from the content. Warnings go to {@link Options#warnings}.
 */
public final class AbductionReader {
  /** A rule may start with an atom named c, m or h. */
  private static final Pattern RULE_START =
      Pattern.compile("\\S+\\s*(,[^.]*|->\\s*[^\\s.]+\\s*\\..*|,.*->.*)");

  private static final Pattern DIMACS_START =
      Pattern.compile("(?i)(p\\s+\\w|(h|m|mc)\\s+[-+\\d]|[-+.]?\\d|\\{).*");

  private AbductionReader() {}

  /**
   * Reads a file. Bad input is an {@link InputException}.
   *
   * @param observed the names of the atoms to explain; if empty, the file says what to explain
   */
  public static AbductionProblem read(Path file, List<String> observed, Options options)
      throws IOException {
    try (InputStream in = Lines.open(file)) {
      return read(in, file.toString(), observed, options);
    }
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static AbductionProblem read(
      InputStream in, String name, List<String> observed, Options options) throws IOException {
    return read(new Lines(in, name, options), observed, /* needsGoal= */ true);
  }

  /** Reads the theory and the hypotheses alone, from a stream that need state no observations. */
  public static Formula readTheory(InputStream in, String name, Options options)
      throws IOException {
    return read(new Lines(in, name, options), List.of(), /* needsGoal= */ false).formula();
  }

  private static AbductionProblem read(Lines lines, List<String> observed, boolean needsGoal)
      throws InputException {
    boolean model = Syntax.of(lines) == Syntax.WHY;
    if (!model && holdsRules(lines)) {
      return new AtmsParser(lines).read(observed, needsGoal);
    }
    if (!observed.isEmpty()) {
      throw lines.error(0, "only .atms rules take observations by name; other files state them");
    }
    if (model) {
      return new WhyParser(lines).read().abduction(needsGoal);
    }
    List<int[]> manifestations = new ArrayList<>();
    DimacsParser parser = new DimacsParser(lines, manifestations);
    Formula formula = parser.read();
    if (needsGoal && !parser.sawManifestations()) {
      throw lines.error(0, "there is nothing to explain: the file has no m or mc line");
    }
    return AbductionProblem.of(formula, manifestations);
  }

  private static boolean holdsRules(Lines lines) throws InputException {
    boolean maybeRules = false;
    int ahead = 0;
    for (String line = lines.peek(0); line != null; line = lines.peek(++ahead)) {
      String text = line.strip();
      if (text.startsWith("c") || text.startsWith("C")) {
        // A comment or a rule: the first line that is surely one of the formats decides.
        maybeRules |= RULE_START.matcher(text).matches();
      } else if (!text.isEmpty()) {
        return text.contains("->") || !DIMACS_START.matcher(text).matches();
      }
    }
    return maybeRules;
  }
}
