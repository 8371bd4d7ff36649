package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wherefore.cli.run.Console;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** One run of the command line inside the test's JVM. */
record Invocation(int exit, String out, String err) {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  static Invocation of(String... args) {
    return withInput("", args);
  }

  static Invocation withInput(String input, String... args) {
    return withStream(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
  }

  static Invocation withStream(InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, UTF_8);
    int exit = Main.run(new Console(in, out, errors, false, Budget.unlimited()), args);
    return new Invocation(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String example(String name) {
    return Needs.root().resolve("examples").resolve(name).toString();
  }

  List<JsonNode> results() throws IOException {
    List<JsonNode> objects = objects();
    return objects.subList(0, objects.size() - 1);
  }

  JsonNode summary() throws IOException {
    List<JsonNode> objects = objects();
    return objects.get(objects.size() - 1);
  }

  private List<JsonNode> objects() throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (String line : out.lines().toList()) {
      objects.add(JSON.readTree(line));
    }
    return objects;
  }
}
