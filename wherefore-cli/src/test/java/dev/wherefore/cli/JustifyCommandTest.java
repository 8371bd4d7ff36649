package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JustifyCommandTest {
  private static final String BAKERY = Invocation.example("bakery.ofn");
  private static final String TREAT = "Croissant SubClassOf Treat";

  @Test
  void textReadsFromTheSubclassToTheSuperclassAndNamesEachFile() {
    assertEquals(
        """
        'vegan pie' SubClassOf Nothing follows from:
          'vegan pie' SubClassOf Vegan  [bakery.owl]
          'vegan pie' SubClassOf 'has ingredient' some 'puff pastry'  [bakery.owl]
          'puff pastry' SubClassOf 'has ingredient' some Butter  [bakery.ofn]
          Butter SubClassOf Dairy  [bakery.ofn]
          Transitive: 'has ingredient'  [bakery.ofn]
          Vegan DisjointWith 'has ingredient' some Dairy  [bakery.ofn]

        Found 1 justification of 1 entailment.
        """,
        Invocation.of(
                "justify",
                Invocation.example("bakery.owl"),
                "--axiom",
                "'vegan pie' SubClassOf Nothing")
            .out());
  }

  @Test
  void jsonLinesFollowTheContract() {
    assertEquals(
        """
        {"kind":"justification","entailment":"SubClassOf(<urn:bakery#Butter> <urn:bakery#Dairy>)",\
        "axioms":["SubClassOf(<urn:bakery#Butter> <urn:bakery#Dairy>)"]}""",
        jsonl("--axiom", "Butter SubClassOf Dairy").out().lines().findFirst().orElseThrow());
    assertEquals(
        """
        {"kind":"count","sub":"urn:bakery#VeganCroissant","super":"http://www.w3.org/2002/07/owl#Nothing",\
        "count":6,"smallest":1,"status":"complete"}""",
        jsonl("--unsatisfiable", "--repairs", "--count").out().lines().findFirst().orElseThrow());
  }

  @Test
  void maxCountsForEachEntailment(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("q.tsv"),
            "\ufeff# pairs\r\nCroissant\tTreat\tx\r\n\r\nVeganCroissant\tNothing\r\n");
    Invocation run = jsonl("--queries", table.toString(), "--repairs", "--max", "2");
    assertEquals(4, run.results().size());
    assertEquals("stopped", run.summary().get("status").asText());
    assertEquals(0, run.exit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"horn.gcnf", "horn.wcnf"})
  void theEmittedFormulaHasTheJustificationsAsItsConflicts(String name, @TempDir Path folder)
      throws IOException {
    String file = folder.resolve(name).toString();
    JsonNode axioms =
        jsonl("--axiom", TREAT, "--all", "--emit", file).results().get(0).get("axioms");
    Invocation mus = Invocation.of("mus", file, "--all", "--format", "jsonl");
    assertEquals("", mus.err());
    assertEquals(1, mus.results().size());
    assertEquals(sorted(axioms), sorted(mus.results().get(0).get("names")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Butter or Dairy SubClassOf Dairy", "Croissant SubClassOf not Vegan"})
  void unionsAndComplementsInQuestionsAreExact(String question) throws IOException {
    JsonNode summary = jsonl("--axiom", question, "--verify").summary();
    assertEquals("complete 1", summary.get("status").asText() + " " + summary.get("count"));
  }

  @Test
  void findingsFailOnlyOnRequestAndWrongCallsExit2() {
    assertEquals(0, jsonl("--unsatisfiable").exit());
    assertEquals(1, jsonl("--unsatisfiable", "--fail-on-finding").exit());
    assertEquals(0, jsonl("--inconsistent", "--fail-on-finding").exit());
    assertEquals(2, jsonl().exit());
    assertEquals(2, jsonl("--axiom", "Crossant SubClassOf Treat").exit());
    assertEquals(2, jsonl("--axiom", TREAT, "--emit", BAKERY).exit());
  }

  @ParameterizedTest
  @CsvSource({
    "galen.ofn, galen.tsv, --all",
    "galen.ofn, galen-repairs.tsv, --repairs",
    "go.obo.gz, go.tsv, --all"
  })
  void countsMatchTheTables(String ontology, String table, String flag) throws IOException {
    Path queries = Needs.shared("data/owl/" + table);
    Invocation run =
        Invocation.of(
            "justify",
            Needs.shared("data/owl/" + ontology).toString(),
            "--queries",
            queries.toString(),
            flag,
            "--count",
            "--format",
            "jsonl");
    List<String> rows =
        Files.readAllLines(queries).stream()
            .skip(1)
            .map(row -> String.join(" ", List.of(row.split("\t", -1)).subList(0, 4)))
            .toList();
    List<String> found =
        run.results().stream()
            .map(
                r ->
                    Stream.of("sub", "super", "count", "smallest")
                        .map(key -> r.get(key).asText())
                        .collect(Collectors.joining(" ")))
            .toList();
    assertEquals(rows.size(), found.size());
    for (int i = 0; i < rows.size(); i++) {
      String[] known = rows.get(i).split(" >=| ", -1);
      boolean above =
          rows.get(i).contains(">=")
              && Long.parseLong(found.get(i).split(" ", -1)[2]) >= Long.parseLong(known[2]);
      assertTrue(above || rows.get(i).equals(found.get(i)), found.get(i));
    }
  }

  @Test
  void allSubsumptionsOfGalenAreThoseThatElkCounts() {
    String galen = Needs.shared("data/owl/galen.ofn").toString();
    String out = Invocation.of("justify", galen, "--all-subsumptions", "--count").out();
    assertTrue(out.endsWith(" of 452070 entailments.\n"));
  }

  @Test
  void unsatisfiableClassesOfRealOntologiesMatchElks() throws IOException {
    for (String line : Files.readAllLines(Needs.shared("data/owl/incoherent/answers.tsv"))) {
      String[] row = line.split("\t", -1);
      if (row[1].matches("\\d+")) {
        String file = Needs.shared("data/owl/incoherent/" + row[0]).toString();
        Invocation run =
            Invocation.of(
                "justify", file, "--unsatisfiable", "--count", "--format", "jsonl", "-r", "el");
        assertEquals(
            row[1] + " " + row[2], run.results().size() + " " + run.summary().get("count"), row[0]);
      }
    }
  }

  private static List<String> sorted(JsonNode texts) {
    return texts.valueStream().map(JsonNode::asText).sorted().toList();
  }

  private static Invocation jsonl(String... flags) {
    return Invocation.of(
        Stream.concat(Stream.of("justify", BAKERY, "--format", "jsonl"), Stream.of(flags))
            .toArray(String[]::new));
  }
}
