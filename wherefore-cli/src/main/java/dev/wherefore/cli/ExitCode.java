package dev.wherefore.cli;

import dev.wherefore.logic.Status;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int ANSWERED = 0;
  static final int FINDING = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_RESOURCES = 3;
  static final int FAULT = 70;

  private ExitCode() {}

  static int of(Status status) {
    return status == Status.OUT_OF_TIME || status == Status.OUT_OF_MEMORY
        ? OUT_OF_RESOURCES
        : ANSWERED;
  }
}
