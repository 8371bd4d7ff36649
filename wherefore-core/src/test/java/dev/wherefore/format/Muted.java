package dev.wherefore.format;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/** Drops what this thread prints to standard output: xcsp3-tools prints there before it fails. */
final class Muted extends OutputStream {
  private final Thread muted = Thread.currentThread();
  private final PrintStream original = System.out;

  private Muted() {}

  static synchronized <T> T call(Supplier<T> noisy) {
    Muted filter = new Muted();
    System.setOut(new PrintStream(filter, true));
    try {
      return noisy.get();
    } finally {
      System.setOut(filter.original);
    }
  }

  @Override
  public void write(int next) {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    if (!Thread.currentThread().equals(muted)) {
      original.write(bytes, from, length);
    }
  }
}
