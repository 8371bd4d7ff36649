package dev.wherefore.cli.report;

import dev.wherefore.logic.Status;

/** The exit codes that scripts rely on. */
public final class ExitCode {
  public static final int ANSWERED = 0;
  public static final int FINDING = 1;
  public static final int BAD_INPUT = 2;
  public static final int OUT_OF_RESOURCES = 3;
  public static final int UNCERTAIN = 4;
  public static final int FAULT = 70;

  private ExitCode() {}

  public static int of(Status status) {
    return status == Status.OUT_OF_TIME || status == Status.OUT_OF_MEMORY
        ? OUT_OF_RESOURCES
        : ANSWERED;
  }
}
