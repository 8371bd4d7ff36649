package dev.wherefore.internal.read.sudoku;

import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.steps.StepProblem;

/** One Sudoku, or a list of them. */
public final class SudokuFormat implements Format {
  @Override
  public Certainty recognises(Head head) throws InputException {
    if (!SudokuParser.recognises(head.lines)) {
      return Certainty.NONE;
    }
    return Head.isNumbers(head.first) || head.first.startsWith("*")
        ? Certainty.SURE
        : Certainty.LIKELY;
  }

  @Override
  public boolean listsPuzzles() {
    return true;
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return new SudokuParser(reading.lines(), reading.puzzle()).formula();
  }

  @Override
  public StepProblem steps(Reading reading) throws InputException {
    return new SudokuParser(reading.lines(), reading.puzzle()).steps();
  }
}
