package dev.wherefore.logic;

/** A result failed the check that {@link Options#withVerify} asks for: a fault of the library. */
public final class VerificationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with what was wrong. */
  public VerificationException(String message) {
    super(message);
  }
}
