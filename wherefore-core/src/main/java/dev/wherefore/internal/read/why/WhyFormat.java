package dev.wherefore.internal.read.why;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.steps.StepProblem;
import java.util.Optional;
import java.util.regex.Pattern;

/** Our own model language. */
public final class WhyFormat implements Format {
  private static final int LINES_TO_SEE = 30;
  private static final Pattern DECLARATION = Pattern.compile("(bool|var|param)\\s+[^-,.%\\s].*");
  private static final Pattern STATEMENT =
      Pattern.compile("(rule|given|observe|define|hypothesis|constraint)(\\s+[^-,.%\\s]|\\s*:).*");

  @Override
  public Certainty recognises(Head head) throws InputException {
    int seen = 0;
    boolean statements = false;
    for (int ahead = 0; seen < LINES_TO_SEE; ahead++) {
      String line = head.lines.peek(ahead);
      if (line == null) {
        break;
      }
      String text = line.strip();
      if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("//")) {
        if (DECLARATION.matcher(text).matches()) {
          return text.equals(head.first) && !isMiniZinc(text) ? Certainty.SURE : Certainty.LIKELY;
        }
        // A comment of DIMACS may start with "constraint".
        if (Head.isNumbers(text) && (!statements || text.endsWith(" 0"))) {
          return Certainty.NONE;
        }
        seen++;
        statements |= STATEMENT.matcher(text).matches();
      }
    }
    return statements ? Certainty.LIKELY : Certainty.NONE;
  }

  private static boolean isMiniZinc(String declaration) {
    int comment = declaration.indexOf('#');
    String text = comment < 0 ? declaration : declaration.substring(0, comment);
    return text.indexOf(':') >= 0 || text.indexOf(';') >= 0;
  }

  private static WhyModel read(Reading reading) throws InputException {
    return WhyParser.read(reading.lines(), reading.statementsOnly());
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return read(reading).formula();
  }

  @Override
  public StepProblem steps(Reading reading) throws InputException {
    return read(reading).steps();
  }

  @Override
  public Formula theory(Reading reading) throws InputException {
    return read(reading).abduction(/* needsGoal= */ false).formula();
  }

  @Override
  public Optional<AbductionProblem> abduction(Reading reading) throws InputException {
    return Optional.of(read(reading).abduction(/* needsGoal= */ true));
  }

  @Override
  public Optional<TwoTheories> twoTheories(Reading reading) throws InputException {
    return Optional.of(WhyQAll.of(read(reading)));
  }
}
