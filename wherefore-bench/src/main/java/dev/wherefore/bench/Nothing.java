package dev.wherefore.bench;

/** The yardstick of {@link StartupSuite}. */
final class Nothing {
  private Nothing() {}

  public static void main(String[] args) {}
}
