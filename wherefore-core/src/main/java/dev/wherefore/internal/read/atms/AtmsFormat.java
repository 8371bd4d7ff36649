package dev.wherefore.internal.read.atms;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import java.util.List;
import java.util.Optional;

/** Horn diagnosis models. */
public final class AtmsFormat implements Format {
  private static final String RULE = "\\s*\\S+\\s*(,[^.]*|->\\s*[^\\s.]+\\s*\\..*|,.*->.*)";
  private static final String DIMACS = "(?i)(p\\s+\\w|(h|m|mc)\\s+[-+\\d]|[-+.]?\\d|\\{).*";
  private static final String FACT = "\\s*[^\\s.]+\\s*\\.([\\s%#/].*)?";

  @Override
  public Certainty recognises(Head head) throws InputException {
    // A line that starts with c may be a rule, or a comment of DIMACS: the next one tells.
    String telling = head.firstBut(line -> isComment(line) || "cC".indexOf(line.charAt(0)) >= 0);
    if (Head.isNumbers(telling) || (!telling.contains("->") && telling.matches(DIMACS))) {
      return Certainty.NONE;
    }
    String first = head.firstBut(AtmsFormat::isComment);
    if (isWholeRule(first)
        && first.indexOf(';') < 0
        && first.indexOf('%') < 0
        && !first.contains("/*")
        && !telling.isEmpty()) {
      return Certainty.SURE;
    }
    for (String line : head.window(head.placeOfFirstBut(AtmsFormat::isComment))) {
      if (telling.isEmpty() ? line.matches(RULE) : line.contains("->") || line.matches(FACT)) {
        // No other format starts with a name and a full stop.
        return Character.isLetter(first.charAt(0))
                && first.matches(FACT)
                && head.window(0).stream().anyMatch(AtmsFormat::isWholeRule)
            ? Certainty.SURE
            : Certainty.LIKELY;
      }
    }
    return Certainty.NONE;
  }

  private static boolean isComment(String line) {
    return line.startsWith("%") || line.startsWith("#") || line.startsWith("//");
  }

  private static boolean isWholeRule(String line) {
    return line.contains("->") && line.endsWith(".");
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return new AtmsParser(reading.lines()).read(List.of(), /* needsGoal= */ false).formula();
  }

  @Override
  public Optional<AbductionProblem> abduction(Reading reading) throws InputException {
    return Optional.of(abduction(reading, List.of()));
  }

  /** An atom may be called what would otherwise be a negation or a variable's number. */
  @Override
  public AbductionProblem abduction(Reading reading, List<String> observed) throws InputException {
    return new AtmsParser(reading.lines()).read(observed, /* needsGoal= */ true);
  }
}
