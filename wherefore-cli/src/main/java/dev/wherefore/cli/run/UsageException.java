package dev.wherefore.cli.run;

/** A wrong call, with a message that says all that the user needs. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new UsageException(message);
    }
  }
}
