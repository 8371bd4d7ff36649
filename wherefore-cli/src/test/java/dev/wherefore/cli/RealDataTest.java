package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known answers on real files: those that the peers solve at once, so that the test is quick. */
class RealDataTest {
  @ParameterizedTest
  @CsvSource({"abduce, abduction, 2", "maxsat, maxsat, 3"})
  void optimaMatch(String command, String folder, int peerSeconds) throws IOException {
    int checked = 0;
    for (String[] row : answers(folder)) {
      if (row[peerSeconds].startsWith("0.0")) {
        List<JsonNode> results = run(folder, row, command).results();
        assertEquals(row[1], results.get(0).get("cost").asText(), row[0]);
        checked++;
      }
    }
    assertTrue(checked > 20);
  }

  @Test
  void diagnosisOptimaAndCountsMatch() throws IOException {
    List<String[]> rows = answers("diagnosis");
    assertFalse(rows.isEmpty());
    for (String[] row : rows) {
      JsonNode cheapest = run("diagnosis", row, "abduce").results().get(0);
      assertEquals(row[1], cheapest.get("cost").asText(), row[0]);
      JsonNode summary = run("diagnosis", row, "abduce", "--all").summary();
      assertEquals(row[2], summary.get("count").asText(), row[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({"mus, 1, mus --all", "mus, 2, mcs --all", "horn, 1, mus --all"})
  void countsMatch(String folder, int column, String command) throws IOException {
    for (String[] row : known(folder, column)) {
      JsonNode summary = unverified(folder, row, command.split(" ", -1)).summary();
      assertEquals(row[column], summary.get("count").asText(), row[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({"mus, 3", "horn, 2"})
  void smallestConflictsMatch(String folder, int column) throws IOException {
    for (String[] row : known(folder, column)) {
      JsonNode smallest = run(folder, row, "mus", "--optimal").results().get(0);
      assertEquals(row[column], smallest.get("cost").asText(), row[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mus", "mcs"})
  void theVerySetsMatch(String command) throws IOException {
    List<String> published =
        Files.readAllLines(Needs.shared("data/mus/C168_FW_UT_851." + command)).stream()
            .filter(line -> !line.isBlank())
            .map(
                line -> Stream.of(line.strip().split(" +")).map(Integer::valueOf).sorted().toList())
            .map(members -> members.toString().replace(" ", ""))
            .sorted()
            .toList();
    List<JsonNode> results =
        run("mus", new String[] {"C168_FW_UT_851.cnf.xz"}, command, "--all").results();
    assertEquals(
        published, results.stream().map(r -> r.get("members").toString()).sorted().toList());
  }

  private static List<String[]> known(String folder, int column) throws IOException {
    List<String[]> rows =
        answers(folder).stream().filter(row -> row[column].matches("\\d+")).toList();
    assertFalse(rows.isEmpty());
    return rows;
  }

  private static List<String[]> answers(String folder) throws IOException {
    return Files.readAllLines(Needs.shared("data/" + folder + "/answers.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .toList();
  }

  private static Invocation run(String folder, String[] row, String... command) {
    return unverified(folder, row, (String.join(" ", command) + " --verify").split(" ", -1));
  }

  private static Invocation unverified(String folder, String[] row, String... command) {
    List<String> args = new ArrayList<>(List.of(command));
    args.add(Needs.shared("data/" + folder + "/" + row[0]).toString());
    args.addAll(List.of("--format", "jsonl"));
    Invocation run = Invocation.of(args.toArray(String[]::new));
    assertEquals(0, run.exit(), run::err);
    return run;
  }
}
