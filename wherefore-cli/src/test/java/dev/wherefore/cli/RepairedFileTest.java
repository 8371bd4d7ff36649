package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairedFileTest {
  @Test
  void aSyntaxThatWouldLoseContentLeavesNoFile(@TempDir Path folder) throws IOException {
    Invocation run =
        Invocation.withInput(
            "Ontology(<urn:t> <urn:t:1> SubClassOf(<urn:t#A> owl:Nothing))",
            "justify",
            "-",
            "--fix",
            "--repaired",
            folder.resolve("out.obo").toString());
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("(.ofn) can hold it"), run::err);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }
}
