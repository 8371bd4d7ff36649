package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds. Those named {@code bad-} once broke their reader, and must be refused. */
class FuzzRegressionTest {
  static List<Path> seeds() throws IOException {
    try (Stream<Path> files =
        Files.walk(Needs.root().resolve("wherefore-cli/src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSeedIsReadOrRefusedAndSoAreItsMutants(Path seed) throws IOException {
    String reader = seed.getParent().getFileName().toString();
    byte[] bytes = Files.readAllBytes(seed);
    assertEquals(
        !seed.getFileName().toString().startsWith("bad-"), FuzzTarget.accepts(reader, bytes));
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      byte[] mutant =
          Arrays.copyOf(bytes, round % 3 == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
      mutant[random.nextInt(mutant.length)] = bytes[random.nextInt(bytes.length)];
      assertDoesNotThrow(() -> FuzzTarget.accepts(reader, mutant), () -> new String(mutant, UTF_8));
    }
  }
}
