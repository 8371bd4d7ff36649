package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnomaliesCommandTest {
  private static final String ESPRESSO = Invocation.example("espresso.uvl");

  static List<String> answers() throws IOException {
    return Files.readAllLines(Needs.shared("data/features/answers.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  private static Set<String> names(Invocation run, String type) throws IOException {
    return run.results().stream()
        .filter(line -> line.get("type").asText().equals(type))
        .map(line -> line.get("name").asText())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("answers")
  void realModelsHaveTheKnownAnomalies(String row) throws IOException {
    String[] columns = row.split("\t", -1);
    String file = Needs.shared("data/features").resolve(columns[0]).toString();
    Invocation run = Invocation.of("anomalies", file, "--format", "jsonl");
    assertEquals("complete", run.summary().get("status").asText(), run::err);
    for (Map.Entry<String, Integer> type : Map.of("dead", 5, "false-optional", 6).entrySet()) {
      String known = columns[type.getValue()];
      assertEquals(
          known.equals("-") ? Set.of() : Set.of(known.split(";")), names(run, type.getKey()), file);
    }
  }

  @Test
  void linesNameTheirCausesAndTheSummaryRanks() throws IOException {
    Invocation run = Invocation.of("anomalies", ESPRESSO, "--format=jsonl", "--verify");
    assertEquals(
        "{'kind':'anomaly','type':'dead','name':'Lever','names':['Pump is mandatory','Lever => !Pump'],"
            + "'members':[3,13],'lines':[10,27],'smallest':true,'root':true}",
        run.results().get(0).toString().replace('"', '\''));
    JsonNode child = run.results().get(3);
    assertEquals("Gauge Lever", child.get("name").asText() + " " + child.get("cause").asText());
    assertEquals("[\"Grinder => Display\"]", run.summary().get("removable").toString());
    assertEquals(2, run.summary().get("ranking").get(0).get("anomalies").asInt());
  }

  @Test
  void findingsFailOnlyWhenAsked() throws IOException {
    assertEquals(0, Invocation.of("anomalies", ESPRESSO).exit());
    Invocation first =
        Invocation.of("anomalies", ESPRESSO, "--fail-on-finding", "--max=1", "--format=jsonl");
    assertEquals(List.of(1, 1), List.of(first.exit(), first.results().size()));
    assertEquals("stopped", first.summary().get("status").asText());
    Invocation sound = Invocation.withInput("features\n\tA", "anomalies", "-", "--fail-on-finding");
    assertEquals(new Invocation(0, "The model has no anomalies.\n", ""), sound);
  }

  @Test
  void aVoidModelHasOneAnomalyAndAConflict() throws IOException {
    String model = Files.readString(Path.of(ESPRESSO)) + "    Lever\n";
    Invocation run = Invocation.withInput(model, "anomalies", "-", "--format=jsonl");
    assertEquals(List.of("void"), run.results().stream().map(l -> l.get("type").asText()).toList());
    Invocation conflict = Invocation.withInput(model, "mus", "-", "--optimal", "--format=jsonl");
    assertEquals(run.results().get(0).get("names"), conflict.results().get(0).get("names"));
  }

  @Test
  void noOutputReplacesAnImportedFile(@TempDir Path folder) throws IOException {
    String part = "features\n B\n  optional\n   C\n";
    Path imported = Files.writeString(folder.resolve("b.uvl"), part);
    Path model = Files.writeString(folder.resolve("a.uvl"), "imports\n b\nfeatures\n b.B\n");
    for (String command : List.of("anomalies", "mus", "steps")) {
      assertEquals(2, Invocation.of(command, model.toString(), "--output=" + imported).exit());
      assertEquals(part, Files.readString(imported));
    }
  }

  @Test
  void otherModelsHaveImpossibleValues() throws IOException {
    String why = "var n in 1..3\nconstraint \"big\": n > 1\nconstraint \"odd\": n != 2, n != 1\n";
    Invocation run = Invocation.withInput(why, "anomalies", "-", "--format=jsonl");
    assertEquals(Set.of("n = 1", "n = 2"), names(run, "dead"));
    assertEquals(Set.of("big"), names(run, "redundant"));
    String cnf = "c 1 rain\nc 2 sun\np cnf 3 3\n2 0\n-1 -2 0\n-3 0\n";
    assertEquals(
        Set.of("rain"),
        names(Invocation.withInput(cnf, "anomalies", "-", "--format=jsonl"), "dead"));
  }
}
