package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The awkward inputs of cases.jsonl. */
class SharedCasesTest {
  @TestFactory
  List<DynamicTest> cases(@TempDir Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Needs.shared("cases.jsonl"))) {
      JsonNode one = Invocation.JSON.readTree(line);
      tests.add(DynamicTest.dynamicTest(one.get("id").asText(), () -> check(one, folder)));
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void check(JsonNode one, Path folder) throws IOException {
    List<String> args = new ArrayList<>();
    one.get("args").forEach(arg -> args.add(arg.asText()));
    boolean listing = args.contains("--all");
    Path own = folder.resolve(one.get("id").asText());
    for (Map.Entry<String, JsonNode> file : one.get("files").properties()) {
      Files.createDirectories(own.resolve(file.getKey()).getParent());
      Files.writeString(own.resolve(file.getKey()), file.getValue().asText());
    }
    Path input = own.resolve(one.get("files").fieldNames().next());
    args.addAll(List.of(input.toString(), "--format", "jsonl"));
    if (!args.contains("--time-limit")) {
      args.add("--verify");
    }
    Invocation run = Invocation.of(args.toArray(String[]::new));
    JsonNode expected = one.get("expect");
    assertEquals(expected.get("exit").asInt(), run.exit(), run::err);
    String message = run.err().replace(own.toString(), "");
    assertTrue(message.contains(expected.path("stderr").asText()), message);
    if (expected.has("status")) {
      assertEquals(expected.get("status"), run.summary().get("status"));
    }
    if (expected.has("cost")) {
      assertEquals(expected.get("cost"), run.results().get(run.results().size() - 1).get("cost"));
    }
    if (expected.has("sizes")) {
      List<Integer> sizes =
          run.results().stream().map(r -> r.get("axioms").size()).sorted().toList();
      assertEquals(expected.get("sizes").toString(), sizes.toString().replace(" ", ""));
    }
    if (expected.has("sets")) {
      List<String> sets = new ArrayList<>();
      expected.get("sets").forEach(set -> sets.add(set.toString()));
      Stream<String> printed = run.results().stream().map(r -> r.get("members").toString());
      assertTrue(listing || run.results().size() <= 1);
      assertEquals(sets.stream().sorted().toList(), printed.sorted().toList());
    }
  }
}
