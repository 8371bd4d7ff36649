package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.atms.AtmsParser;
import dev.wherefore.internal.read.dimacs.DimacsParser;
import dev.wherefore.internal.read.why.WhyParser;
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
    return read(ModelSource.of(file), observed, options);
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static AbductionProblem read(
      InputStream in, String name, List<String> observed, Options options) throws IOException {
    return read(ModelSource.of(in, name), observed, options);
  }

  /**
   * Reads a model with its data. In a format of {@link FormulaReader} that states no observations,
   * the constraints are the hypotheses, and {@code observed} holds facts such as {@code x = 3}.
   */
  public static AbductionProblem read(ModelSource source, List<String> observed, Options options)
      throws IOException {
    return source.read(
        options, lines -> read(lines, source, observed, /* needsGoal= */ true, options));
  }

  /** Reads the theory and the hypotheses alone, from a stream that need state no observations. */
  public static Formula readTheory(InputStream in, String name, Options options)
      throws IOException {
    return readTheory(ModelSource.of(in, name), options);
  }

  /** Reads the theory and the hypotheses alone, from a model that need state no observations. */
  public static Formula readTheory(ModelSource source, Options options) throws IOException {
    return source
        .read(options, lines -> read(lines, source, List.of(), /* needsGoal= */ false, options))
        .formula();
  }

  private static AbductionProblem read(
      Lines lines, ModelSource source, List<String> observed, boolean needsGoal, Options options)
      throws IOException {
    Syntax syntax = Syntax.of(lines);
    boolean rules = source.data().isEmpty() && startsWithRule(lines);
    Formula constraints = rules ? null : AddedFormats.read(lines, source, options);
    if (constraints == null && (syntax == Syntax.XCSP || syntax == Syntax.OPB)) {
      constraints = FormulaReader.read(syntax, lines, source);
    }
    if (constraints != null) {
      return ofFacts(constraints, observed, needsGoal, lines);
    }
    boolean model = syntax == Syntax.WHY;
    if (!model && holdsRules(lines)) {
      return new AtmsParser(lines).read(observed, needsGoal);
    }
    if (!observed.isEmpty()) {
      throw lines.error(0, "only .atms rules take observations by name; other files state them");
    }
    if (model) {
      return WhyParser.read(lines, source.isStatementsOnly()).abduction(needsGoal);
    }
    List<int[]> manifestations = new ArrayList<>();
    DimacsParser parser = new DimacsParser(lines, manifestations);
    Formula formula = parser.read();
    if (needsGoal && !parser.sawManifestations()) {
      throw lines.error(0, "there is nothing to explain: the file has no m or mc line");
    }
    return AbductionProblem.of(formula, manifestations);
  }

  private static AbductionProblem ofFacts(
      Formula constraints, List<String> observed, boolean needsGoal, Lines lines)
      throws InputException {
    if (needsGoal && observed.isEmpty()) {
      throw lines.error(0, "there is nothing to explain: name the observed facts, as in x = 3");
    }
    List<int[]> facts = new ArrayList<>();
    try {
      // A list may have been split at the commas inside a name.
      for (int fact : FactNames.of(constraints).literals(String.join(",", observed))) {
        facts.add(new int[] {fact});
      }
    } catch (IllegalArgumentException unknown) {
      throw lines.error(0, String.valueOf(unknown.getMessage()));
    }
    return AbductionProblem.of(constraints, facts);
  }

  /** Spares the usual file of rules the search for services. */
  private static boolean startsWithRule(Lines lines) throws InputException {
    int ahead = 0;
    for (String line = lines.peek(0); line != null; line = lines.peek(++ahead)) {
      String text = line.strip();
      if (!text.isEmpty() && "%#".indexOf(text.charAt(0)) < 0) {
        return text.contains("->") && text.endsWith(".") && !text.startsWith("/");
      }
    }
    return false;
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
