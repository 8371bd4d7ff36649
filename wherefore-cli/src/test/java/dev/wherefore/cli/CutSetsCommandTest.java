package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutSetsCommandTest {
  private static final String VOTE =
      "toplevel t; t 2of6 a b c d e f;"
          + "a prob=0.6; b prob=0.5; c prob=0.4; d prob=0.3; e prob=0.2; f prob=0.1;";

  private static final String TWO_TOPS =
      """
      <opsa-mef><define-fault-tree name="T">
        <define-gate name="both" role="private"><and><event name="a"/><event name="b"/></and></define-gate>
        <define-gate name="one"><xor><event name="a"/><event name="b"/></xor></define-gate>
      </define-fault-tree></opsa-mef>
      """;

  private static final String DATA =
      """
      <opsa-mef><model-data>
        <define-basic-event name="a"><float value="0.1"/></define-basic-event>
        <define-basic-event name="b"><float value="0.2"/></define-basic-event>
      </model-data></opsa-mef>
      """;

  @TempDir Path folder;

  private static Invocation run(String tree, String... flags) {
    return Invocation.withInput(
        tree,
        Stream.concat(Stream.of("cutsets", "-", "--format", "jsonl", "--verify"), Stream.of(flags))
            .toArray(String[]::new));
  }

  private static List<JsonNode> lines(Invocation run, String kind) throws IOException {
    assertEquals(0, run.exit(), run::err);
    return run.results().stream().filter(line -> line.get("kind").asText().equals(kind)).toList();
  }

  @Test
  void theFlagsSayHowManyAreListedAndCounted() throws IOException {
    String[][] cases = {
      {"--stats", "10", "15", "complete"},
      {"--all", "15", "15", "complete"},
      {"--max=12", "12", "15", "stopped"},
      {"--cut-off=0.2", "3", "3", "complete"},
      {"--max-order=1", "0", "0", "complete"}
    };
    for (String[] one : cases) {
      Invocation run = run(VOTE, one[0]);
      assertEquals(one[1], "" + lines(run, "cutset").size(), one[0]);
      assertEquals(one[1], run.summary().get("count").asText());
      assertEquals(one[2], lines(run, "family").get(0).get("count").asText());
      assertEquals(one[3], run.summary().get("status").asText());
      assertEquals(6, lines(run, "importance").size());
    }
    assertEquals(
        "{\"kind\":\"cutset\",\"names\":[\"a\",\"b\"],\"probability\":0.3,\"top\":\"t\"}",
        run(VOTE).out().lines().findFirst().orElseThrow());
  }

  @Test
  void eachTopGateIsAnalysedUnlessOneIsNamed() throws IOException {
    String data = Files.writeString(folder.resolve("data.opsa"), DATA).toString();
    Invocation each = run(TWO_TOPS, data);
    assertEquals(
        List.of("T.both 0.02", "one 0.26"),
        lines(each, "family").stream()
            .map(line -> line.get("top").asText() + " " + line.get("probability"))
            .toList());
    assertTrue(each.summary().get("verdict").asText().contains("while all else works"));
    Invocation named = run(TWO_TOPS, data, "--top", "both");
    assertEquals(1, lines(named, "family").size());
    assertEquals(0, lines(named, "importance").get(0).get("rrw").asDouble(-1));
    assertFalse(named.out().contains("while all else works"));
    Invocation unknown = run(TWO_TOPS, data, "--top", "none");
    assertEquals(2, unknown.exit());
    assertTrue(unknown.err().contains("T.both, one"), unknown::err);
    assertEquals(2, run(TWO_TOPS, data, "--output", data).exit());
    assertEquals(DATA, Files.readString(Path.of(data)));
  }

  @Test
  void anIncludedFileIsReadOnceAndNeverReplaced() throws IOException {
    String include = "<opsa-mef><xi:include href='%s' xpointer='xpointer(/opsa-mef/*)'/>";
    Path data =
        Files.writeString(
            Files.createDirectory(folder.resolve("sub")).resolve("data.xml"),
            DATA.replace("<opsa-mef>", include.formatted("../main.xml")));
    String logic = TWO_TOPS.replace("<opsa-mef>", include.formatted("sub/data.xml"));
    String main = Files.writeString(folder.resolve("main.xml"), logic).toString();
    assertEquals(2, lines(Invocation.of("cutsets", main, "--format=jsonl"), "family").size());
    assertEquals(0, Invocation.of("cutsets", data.toString(), main).exit());
    assertEquals(2, Invocation.of("cutsets", main, "--output", data.toString()).exit());
    assertTrue(run(logic).err().contains("only a model in a file"));
    for (String href : List.of("none.xml", data.toUri().toString(), data.toString())) {
      Files.writeString(Path.of(main), logic.replace("sub/data.xml", href));
      Invocation refused = Invocation.of("cutsets", main);
      assertEquals(2, refused.exit());
      assertTrue(refused.err().contains("main.xml:1: "), refused::err);
    }
  }

  @Test
  void aMissionTimeThatIsAssumedOrIdleGetsAWarning() {
    String rate = "toplevel t; t or a; a lambda=1e-5;";
    assertTrue(run(rate).err().contains("8760 hours"));
    assertEquals("", run(rate, "--mission-time", "10").err());
    assertTrue(run(VOTE, "--mission-time", "10").err().contains("no effect"));
  }

  @Test
  void wrongFlagsAreRefused() {
    for (String flag :
        List.of("--cut-off=2", "--cut-off=NaN", "--max-order=0", "--mission-time=-1", "-")) {
      assertEquals(2, run(VOTE, flag).exit(), flag);
    }
    assertEquals(2, run("toplevel t; t or a; a;", "--cut-off=0.1").exit());
  }

  @Test
  void otherCommandsPointHere() {
    for (String command : List.of("abduce", "mus", "qall", "anomalies", "justify")) {
      for (String file : List.of("cooling.xml", "brakes.dft")) {
        Invocation run =
            command.equals("justify")
                ? Invocation.of(command, Invocation.example(file), "--unsatisfiable")
                : Invocation.of(command, Invocation.example(file));
        assertEquals(2, run.exit());
        assertTrue(run.err().contains("cutsets"), command + ": " + run.err());
      }
    }
  }

  @Test
  void realTreesHaveTheirKnownAnswers() throws IOException {
    Path trees = Needs.shared("data/faulttrees");
    int seen = 0;
    for (String line : Files.readAllLines(trees.resolve("answers.tsv"))) {
      String[] known = line.split("\t", -1);
      if (known[0].matches("(chinese|das9601|das9209|pwr-FT83)\\..*")) {
        String file = trees.resolve(known[0]).toString();
        Invocation run =
            known[1].equals("-")
                ? Invocation.of("cutsets", file, "--format=jsonl", "--verify")
                : Invocation.of("cutsets", file, "--format=jsonl", "--verify", "--top", known[1]);
        JsonNode family = lines(run, "family").get(0);
        assertEquals(known[2], family.get("count").asText());
        assertEquals(1, family.get("probability").asDouble() / Double.parseDouble(known[3]), 1e-5);
        seen++;
      }
    }
    assertEquals(4, seen);
  }
}
