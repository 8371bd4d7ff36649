package dev.wherefore.cli.run;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Printable;
import dev.wherefore.owl.ReasonerRefusalException;
import java.io.IOException;
import java.io.PrintStream;

/** Turns what a run threw into a message and an exit code. */
public final class Failures {
  private Failures() {}

  public static int report(Throwable thrown, PrintStream err) {
    if (thrown instanceof TimedOutput.ReaderGone) {
      return ExitCode.ANSWERED;
    }
    if (thrown instanceof UsageException
        || thrown instanceof ReasonerRefusalException
        || thrown instanceof IOException) {
      err.println("wherefore: " + Printable.lines(String.valueOf(thrown.getMessage())));
      return ExitCode.BAD_INPUT;
    }
    if (thrown instanceof OutOfMemoryError) {
      err.println(Heap.advice());
      return ExitCode.OUT_OF_RESOURCES;
    }
    err.println("wherefore: a fault of the program, not of the input; please report it");
    thrown.printStackTrace(err);
    return ExitCode.FAULT;
  }
}
