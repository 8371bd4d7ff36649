package dev.wherefore.internal.read.dimacs;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.internal.read.TwoTheories;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.steps.StepProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** CNF, WCNF, group CNF and {@code .abd}; for two theories, QDIMACS and {@code .qall}. */
public final class DimacsFormat implements Format {
  /** What no format claims is read as this one, whose header is optional. */
  @Override
  public Certainty recognises(Head head) throws InputException {
    String first = head.first;
    boolean header =
        first.startsWith("p ") && first.substring(2).strip().matches("(?i)(\\w*cnf|qall).*");
    boolean sure = header || Head.isNumbers(first) || head.firstBut(line -> false).isEmpty();
    return sure ? Certainty.SURE : Certainty.LIKELY;
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return new DimacsParser(reading.lines(), null).read();
  }

  @Override
  public StepProblem steps(Reading reading) throws InputException {
    return new DimacsParser(reading.lines(), null).readSteps();
  }

  @Override
  public Formula theory(Reading reading) throws InputException {
    return new DimacsParser(reading.lines(), new ArrayList<>()).read();
  }

  @Override
  public Optional<AbductionProblem> abduction(Reading reading) throws InputException {
    List<int[]> manifestations = new ArrayList<>();
    DimacsParser parser = new DimacsParser(reading.lines(), manifestations);
    Formula formula = parser.read();
    if (!parser.sawManifestations()) {
      throw reading.lines().error(0, "there is nothing to explain: the file has no m or mc line");
    }
    return Optional.of(AbductionProblem.of(formula, manifestations));
  }

  @Override
  public Optional<TwoTheories> twoTheories(Reading reading) throws InputException {
    return Optional.of(new QAllParser(reading.lines()).read());
  }
}
