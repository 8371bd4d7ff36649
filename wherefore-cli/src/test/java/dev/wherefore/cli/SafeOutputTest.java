package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeOutputTest {
  private static final String BROKEN =
      "Prefix(:=<urn:t#>) Ontology(<urn:t> SubClassOf(:A owl:Nothing) %s)";

  @TempDir Path folder;

  private String ontology(String more) throws IOException {
    return Files.writeString(folder.resolve("in.ofn"), BROKEN.formatted(more)).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "justify --unsatisfiable --fix --repaired ONE --output TWO",
        "justify --inconsistent --emit ONE --output TWO",
        "justify --inconsistent --fix --emit ONE --repaired TWO",
        "explain -M unsatisfiability -o ONE -e TWO"
      })
  void twoOutputsMayNotBeOneFileByAnyName(String call) throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    Path file = real.resolve("out.ofn");
    for (Path twin : List.of(file, real.resolve("../real/out.ofn"), link.resolve("out.ofn"))) {
      Invocation run = withOutputs(call, file, twin);
      assertEquals(2, run.exit(), run::out);
      assertTrue(run.err().contains("same file"), run::err);
      assertFalse(Files.exists(file));
    }
    assertEquals(0, withOutputs(call, file, real.resolve("other.ofn")).exit());
  }

  private Invocation withOutputs(String call, Path one, Path two) throws IOException {
    Map<String, String> files = Map.of("ONE", one.toString(), "TWO", two.toString());
    return Invocation.of(
        Stream.concat(Stream.of(call.split(" ")), Stream.of(ontology("")))
            .map(word -> files.getOrDefault(word, word))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "justify --unsatisfiable",
        "justify --unsatisfiable --fix",
        "justify --unsatisfiable --count",
        "justify --unsatisfiable --format markdown",
        "justify --why-not=Thing#SubClassOf#A",
        "explain -M unsatisfiability"
      })
  void aLabelNeitherStartsALineNorSteersTheTerminal(String call) throws IOException {
    String file = ontology("AnnotationAssertion(rdfs:label :A \"pump\r\nforged\033[2J\u009b\")");
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of(call.split(" ")).map(word -> word.replace('#', ' ')), Stream.of(file))
                .toArray(String[]::new));
    assertEquals(0, run.exit(), run::err);
    assertTrue(run.out().contains("pump forged") && run.out().contains("u001B"), run::out);
    assertTrue(
        (run.out() + run.err())
            .chars()
            .allMatch(next -> next == '\n' || !Character.isISOControl(next)));
  }

  @Test
  void theNamesOfAModelAreSafeToo() {
    String model =
        "<featureModel><struct><and name='Car'><feature name='a&#10;b&#x9b;'/></and></struct>"
            + "<constraints><rule><not><var>a&#10;b&#x9b;</var></not></rule></constraints></featureModel>";
    String out = Invocation.withInput(model, "anomalies", "-").out();
    assertTrue(out.contains("Dead feature: a b\\u009B\n"), out);
  }

  @Test
  void anUncertainResultFailsOnlyWhenAskedToAndAFindingComesFirst() throws IOException {
    String file = ontology("SubClassOf(:B ObjectAllValuesFrom(:r :C))");
    List<String> call = List.of("justify", file, "--reasoner", "el");
    assertEquals(0, exit(call, "--inconsistent", "--fail-on-finding"));
    assertEquals(4, exit(call, "--inconsistent", "--fail-on-finding", "--fail-on-uncertain"));
    assertEquals(4, exit(call, "--axiom", "B SubClassOf C", "--fail-on-uncertain"));
    assertEquals(1, exit(call, "--unsatisfiable", "--fail-on-finding", "--fail-on-uncertain"));
    assertEquals(0, exit(List.of("justify", file), "--inconsistent", "--fail-on-uncertain"));
  }

  private static int exit(List<String> call, String... more) {
    return Invocation.of(Stream.concat(call.stream(), Stream.of(more)).toArray(String[]::new))
        .exit();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n \n", "c nothing\n", "p cnf 0 0\n"})
  void anEmptyModelPassesNoCheckForAnomalies(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model.uvl"), text);
    Invocation run = Invocation.of("anomalies", file.toString(), "--fail-on-finding");
    assertEquals(2, run.exit(), run::out);
    assertTrue(run.err().contains("model.uvl"), run::err);
  }
}
