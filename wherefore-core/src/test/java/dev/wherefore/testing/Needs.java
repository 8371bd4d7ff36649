package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. Without it the test skips, or in CI fails. */
public final class Needs {
  private Needs() {}

  public static Path root() {
    return Path.of(System.getProperty("wherefore.root"));
  }

  public static Path shared(String name) {
    return present(root().resolveSibling("shared").resolve(name), "the shared data");
  }

  public static Path cadical() {
    return present(root().resolve("target/libcadical.so"), "CaDiCaL (see docs/solvers.md)");
  }

  /** Returns a program on the search path. */
  public static Path program(String name) {
    return present(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(Path.of("/usr/bin", name)),
        "the program " + name);
  }

  private static Path present(Path path, String what) {
    String reason = "needs " + what + " at " + path;
    if (Boolean.getBoolean("wherefore.requireAll")) {
      assertTrue(Files.exists(path), reason);
    }
    Assumptions.assumeTrue(Files.exists(path), reason);
    return path;
  }
}
