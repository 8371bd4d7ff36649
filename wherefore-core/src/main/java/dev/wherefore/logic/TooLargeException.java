package dev.wherefore.logic;

/** A problem's encoding would pass its size limit, so it is refused before the heap fills up. */
public class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the limit. */
  protected TooLargeException(String message) {
    super(message);
  }
}
