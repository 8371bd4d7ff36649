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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The awkward inputs of cases.jsonl, and those of open-cases.jsonl whose topic is built. */
class SharedCasesTest {
  private static final Set<String> BUILT_TOPICS = Set.of("families", "borders");

  @TestFactory
  List<DynamicTest> cases(@TempDir Path folder) throws IOException {
    return read("cases.jsonl", one -> true, folder);
  }

  @TestFactory
  List<DynamicTest> builtTopics(@TempDir Path folder) throws IOException {
    return read(
        "open-cases.jsonl", one -> BUILT_TOPICS.contains(one.get("topic").asText()), folder);
  }

  private static List<DynamicTest> read(String file, Predicate<JsonNode> wanted, Path folder)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Needs.shared(file))) {
      JsonNode one = Invocation.JSON.readTree(line);
      if (wanted.test(one)) {
        tests.add(DynamicTest.dynamicTest(one.get("id").asText(), () -> check(one, folder)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void check(JsonNode one, Path folder) throws IOException {
    Path own = folder.resolve(one.get("id").asText());
    List<String> args = new ArrayList<>();
    for (JsonNode arg : one.get("args")) {
      boolean isFile = arg.asText().matches("[\\w-]+\\.[a-z]+");
      args.add(isFile ? own.resolve(arg.asText()).toString() : arg.asText());
    }
    boolean listing = args.contains("--all");
    for (Map.Entry<String, JsonNode> file : one.get("files").properties()) {
      Files.createDirectories(own.resolve(file.getKey()).getParent());
      Files.writeString(own.resolve(file.getKey()), file.getValue().asText());
    }
    Path input = own.resolve(one.get("files").fieldNames().next());
    if (input.toString().endsWith(".mzn")) {
      Needs.program("minizinc");
    }
    args.addAll(List.of(input.toString(), "--format", "jsonl"));
    if (!args.contains("--time-limit")) {
      args.add("--verify");
    }
    Invocation run = Invocation.of(args.toArray(String[]::new));
    JsonNode expected = one.get("expect");
    assertEquals(expected.get("exit").asInt(), run.exit(), run::err);
    String message = run.err().replace(own.toString(), "");
    assertTrue(message.contains(expected.path("stderr").asText()), message);
    for (String key : List.of("present", "absent")) {
      if (expected.has(key)) {
        String text = expected.get(key).asText().replace(": ", ":").replace(", ", ",");
        assertEquals(key.equals("present"), run.out().contains(text), run::out);
      }
    }
    if (expected.has("status")) {
      assertEquals(expected.get("status"), run.summary().get("status"));
    }
    if (expected.has("cost")) {
      List<JsonNode> priced = run.results().stream().filter(result -> result.has("cost")).toList();
      assertEquals(expected.get("cost"), priced.get(priced.size() - 1).get("cost"));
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
