package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranks, counts, probabilities and the inputs of a case. */
class FamilyCommandsTest {
  private static final String COOLING = Invocation.example("cooling.why");

  @TempDir Path folder;

  private static Invocation jsonl(String input, String call) {
    return Invocation.withInput(input, (call + " - --format jsonl").split(" "));
  }

  private static String repeated(int times, String pattern, String between) {
    return IntStream.range(0, times)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("@", "" + (i + 1)))
        .collect(Collectors.joining(between));
  }

  @Test
  void theMostProbableComeFirst() throws IOException {
    Invocation run =
        Invocation.of("abduce", COOLING, "--all", "--optimal", "--max", "3", "--format", "jsonl");
    assertEquals(
        List.of("0.0006", "0.0005", "0.0002"),
        run.results().stream().map(result -> result.get("probability").asText()).toList());
    assertEquals("stopped", run.summary().get("status").asText());
  }

  @Test
  void aCountIsOneLineWithExactNumbers() throws IOException {
    String rules =
        repeated(70, "A# -> g#. B# -> g#.", "\n") + repeated(70, " g#", ",") + " -> obs.";
    Invocation run = jsonl(rules, "abduce --count --verify");
    JsonNode family = run.results().get(0);
    assertEquals(1, run.results().size());
    assertEquals(BigInteger.TWO.pow(70), family.get("count").bigIntegerValue());
    assertEquals(BigInteger.TWO.pow(69), family.get("shares").get("B7").bigIntegerValue());
    assertEquals("complete", run.summary().get("status").asText());
    assertEquals(0, run.summary().get("count").asInt());
  }

  @Test
  void membersGoByNumberWhereNamesDoNotTellThemApart() throws IOException {
    String clauses = "p cnf 1 3\n1 0\n1 0\n-1 0\n";
    Invocation plain = jsonl(clauses, "mus --count --fail-on-finding");
    assertEquals(
        "{\"kind\":\"family\",\"count\":2,\"exact\":true,\"sizes\":{\"2\":2},"
            + "\"shares\":{\"1\":1,\"2\":1,\"3\":2}}",
        plain.results().get(0).toString());
    assertEquals(1, plain.exit());
    assertEquals(
        "{\"on #1\":1,\"on #2\":1,\"not on\":1}",
        jsonl("c var 1 on\n" + clauses, "mcs --count").results().get(0).get("shares").toString());
    assertEquals(0, jsonl("p cnf 1 1\n1 0\n", "mcs --count --fail-on-finding").exit());
  }

  @Test
  void countsOnAModelWithNumbers() throws IOException {
    for (String command : List.of("mus", "mcs")) {
      String model = Invocation.example("roster.why");
      assertEquals(
          Invocation.of(command, model, "--all", "--format", "jsonl").results().size(),
          Invocation.of(command, model, "--count", "--format", "jsonl")
              .results()
              .get(0)
              .get("count")
              .asInt());
    }
  }

  @Test
  void theTextSortsTheHypotheses() {
    String text =
        Invocation.withInput("A, B -> obs. A, C -> obs. D -> other.", "abduce", "-", "--all").out();
    assertTrue(
        text.contains(
            """
            In all explanations:
              A
            In some explanations:
              B  (in 1)
              C  (in 1)
            In none of the explanations:
              D

            """),
        text);
    assertTrue(
        Invocation.of("abduce", COOLING, "--all", "--max", "2")
            .out()
            .contains("In none of the explanations so far:"));
  }

  @ParameterizedTest
  @CsvSource({
    "weight 1e-4, 0.0001",
    "weight 2.5E+3, 2500",
    "weight 2e3, 2000",
    "probability 1e-7, 7",
    "probability 1, 0",
    "probability 0.5, 0.301029996"
  })
  void readsExponents(String price, String cost) {
    for (String label : List.of("", "\"it\" ")) {
      Invocation run = jsonl("bool a\nhypothesis " + label + price + ": a\nobserve a", "abduce");
      assertTrue(run.out().contains("\"lowerBound\":" + cost + ","), run.out() + run.err());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "probability 0, above 0 and at most 1",
    "probability 1.5, above 0 and at most 1",
    "probability a, expected a probability",
    "probability 1e-9999999999, too large",
    "weight 1e999, at most 100 digits",
    "weight 1e3 * 2, a whole number"
  })
  void refusesWhatIsNoPrice(String price, String cause) {
    Invocation run = jsonl("bool a\nhypothesis \"it\" " + price + ": a\nobserve a", "abduce");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(":2:") && run.err().contains(cause), run.err());
  }

  @Test
  void theNewWordsStayNames() throws IOException {
    String model =
        "bool probability, 1e4\nhypothesis probability\nhypothesis 1e4\nobserve probability";
    JsonNode found = jsonl(model, "abduce").results().get(0);
    assertEquals("[\"probability\"]", found.get("names").toString());
    assertFalse(found.has("probability"));
  }

  @Test
  void aCaseMayHaveInputs() throws IOException {
    String cases =
        "mains | hot\nnot pump2, not water, not generator|hot\n| down1\nhot\nmains | nothing\n";
    Invocation run =
        Invocation.withInput(cases, "abduce", COOLING, "--observations", "-", "--format", "jsonl");
    assertEquals(
        List.of("[9]", "[1,4]", "[1]", "[1,2]"),
        run.results().stream()
            .filter(r -> r.has("members"))
            .map(r -> "" + r.get("members"))
            .toList());
    assertTrue(run.err().contains("<stdin>:5: the problem has no fact 'nothing'"), run.err());
  }

  @Test
  void refusesFlagsThatACountCannotHeed() {
    for (String flags : List.of("--optimal", "--format html", "--algorithm marco")) {
      Invocation run =
          Invocation.withInput("p cnf 1 1\n1 0\n", ("mus - --count " + flags).split(" "));
      assertEquals(2, run.exit());
      assertTrue(run.err().contains("--count"), run.err());
    }
  }

  @Test
  void countsJustificationsThatCannotBeListed() throws IOException {
    String diamonds =
        repeated(40, "SubClassOf(:C# :L#) SubClassOf(:L# :C@) SubClassOf(:C# :C@)", "\n");
    String file =
        Files.writeString(folder.resolve("d.ofn"), "Prefix(:=<urn:t#>) Ontology(" + diamonds + ")")
            .toString();
    Path queries = Files.writeString(folder.resolve("q.tsv"), "C0\tC40\nC1\tC3\n");
    Invocation run =
        Invocation.of("justify", file, "--queries", "" + queries, "--count", "--format", "jsonl");
    assertEquals(
        List.of("1099511627776 40 complete", "4 2 complete"),
        run.results().stream()
            .map(r -> r.get("count") + " " + r.get("smallest") + " " + r.get("status").asText())
            .sorted()
            .toList());
    assertEquals((1L << 40) + 4, run.summary().get("count").asLong());
    Invocation repairs =
        Invocation.of(
            "justify",
            file,
            "--axiom",
            "C0 SubClassOf C40",
            "--repairs",
            "--count",
            "--format",
            "jsonl");
    assertEquals(80, repairs.results().get(0).get("count").asInt());
  }
}
