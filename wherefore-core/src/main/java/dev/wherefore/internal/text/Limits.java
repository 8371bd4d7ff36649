package dev.wherefore.internal.text;

/** What readers refuse. The docs of the input formats state the same figures. */
public final class Limits {
  public static final int LINE_BYTES = 64_000_000;

  /** How deep expressions and elements may be nested. It keeps recursion within a small stack. */
  public static final int NESTING = 500;

  /** The most variables that a header may declare. */
  public static final int VARIABLES = 100_000_000;

  public static final int COMPRESSION_LAYERS = 3;

  /** The longest text that one string can hold in any script. */
  public static final int DOCUMENT_BYTES = 1_000_000_000;

  private Limits() {}

  public static String tooDeep(String what) {
    return what + " may be nested at most " + NESTING + " deep";
  }

  /** A problem takes more memory than its text, so more than this could never be solved. */
  public static long unpackedBytes() {
    return Runtime.getRuntime().maxMemory();
  }
}
