package dev.wherefore.internal.read;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.FactIndex;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.reduction.Problem;
import dev.wherefore.steps.StepProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file format. Each gives a formula, and overrides the other methods only for what its files
 * state beyond one. Bad input is an {@link InputException}.
 */
public interface Format {
  /** How strongly the start of a text speaks for a format. */
  enum Certainty {
    NONE,
    /** The formats of other modules, and the file's name, are asked first. */
    LIKELY,
    SURE
  }

  /** Only peeks. Every format is asked on every start, so it should turn others away cheaply. */
  Certainty recognises(Head head) throws InputException;

  Formula formula(Reading reading) throws IOException;

  /** Tells whether its text may be a list of problems. */
  default boolean listsPuzzles() {
    return false;
  }

  default boolean takesData() {
    return false;
  }

  /** Returns the formula with the facts that the file gives. */
  default StepProblem steps(Reading reading) throws IOException {
    return StepProblem.of(formula(reading));
  }

  /** Returns the theory and the hypotheses, whatever the file observes. */
  default Formula theory(Reading reading) throws IOException {
    return formula(reading);
  }

  /** Returns the theory with what the file observes, or nothing if it observes nothing. */
  default Optional<AbductionProblem> abduction(Reading reading) throws IOException {
    Formula unused = theory(reading);
    return Optional.empty();
  }

  /** Returns the theory with these facts to explain, in place of the file's own. */
  default AbductionProblem abduction(Reading reading, List<String> observed) throws IOException {
    Formula theory = theory(reading);
    List<int[]> facts = new ArrayList<>();
    try {
      // A list may have been split at the commas inside a name.
      for (int fact : FactIndex.of(theory).literals(String.join(",", observed))) {
        facts.add(new int[] {fact});
      }
    } catch (IllegalArgumentException unknown) {
      throw reading.lines().error(0, String.valueOf(unknown.getMessage()));
    }
    return AbductionProblem.of(theory, facts);
  }

  /** Returns the question whether all of the file can hold. */
  default Problem satisfiability(Reading reading) throws IOException {
    return Problem.sat(FormulaSystem.of(formula(reading)).encoded(reading.lines().budget()));
  }

  /** Returns the Q-ALL SAT problem, or nothing if the format cannot state one. */
  default Optional<TwoTheories> twoTheories(Reading reading) throws IOException {
    return Optional.empty();
  }
}
