package dev.wherefore.cli;

/** A wrong call, with a message that says all that the user needs. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
