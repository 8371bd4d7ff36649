package dev.wherefore.internal.read.opb;

import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;

/** The pseudo-Boolean competitions' OPB and WBO. */
public final class OpbFormat implements Format {
  @Override
  public Certainty recognises(Head head) throws InputException {
    String text = head.firstBut(line -> line.startsWith("*") && !line.contains("#variable="));
    boolean starts =
        !text.isEmpty()
            && "*[+-0123456789ms".indexOf(text.charAt(0)) >= 0
            && !Head.isNumbers(text)
            && OpbParser.starts(text);
    return !starts
        ? Certainty.NONE
        : head.first.startsWith("*") ? Certainty.SURE : Certainty.LIKELY;
  }

  @Override
  public Formula formula(Reading reading) throws InputException {
    return OpbParser.read(reading.lines(), reading.optimises());
  }
}
