package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Facts;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.reduction.Problem;

/** XCSP3-core. */
public final class XcspFormat implements Format {
  @Override
  public Certainty recognises(Head head) {
    return head.first.startsWith("<instance")
        ? Certainty.SURE
        : head.first.startsWith("<") ? Certainty.LIKELY : Certainty.NONE;
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return XcspParser.read(reading.lines(), reading.statementsOnly()).formula();
  }

  @Override
  public Problem satisfiability(Reading reading) throws InputException {
    ConstraintModel model = XcspParser.read(reading.lines(), false);
    return Problem.csp(
        FormulaSystem.of(model.formula()).encoded(reading.lines().budget()),
        Facts.of(model).values().stream().filter(facts -> facts.length > 0).toList());
  }
}
