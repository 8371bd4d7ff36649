package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Docs;
import dev.wherefore.testing.Docs.Block;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the docs show. A {@code text} block is the output of the block before it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands of the docs need Bash")
class DocsTest {
  /** What .ci/run runs itself, around this test, and what BenchTest and PluginTest check. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("(mvn|unzip|robot|\\./benchmark|wherefore-.*/bin/wherefore) .*");

  private static final String IMPORTS =
      Stream.of(
              "java.math",
              "java.nio.file",
              "java.time",
              "java.util",
              "org.semanticweb.owlapi.model",
              "org.semanticweb.owlapi.apibinding",
              "dev.wherefore.logic",
              "dev.wherefore.abduction",
              "dev.wherefore.conflict",
              "dev.wherefore.configuration",
              "dev.wherefore.anomaly",
              "dev.wherefore.faulttree",
              "dev.wherefore.format",
              "dev.wherefore.steps",
              "dev.wherefore.model",
              "dev.wherefore.maxsat",
              "dev.wherefore.owl")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Docs.pages();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyBlockWorks(Path page) throws IOException, InterruptedException {
    Path copies = Files.createDirectory(folder.resolve("examples"));
    try (Stream<Path> examples = Files.list(Needs.root().resolve("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, copies.resolve(example.getFileName()));
      }
    }
    String printed = "";
    for (Block block : Docs.blocks(page)) {
      switch (block.language()) {
        case "sh" -> printed = shell(block.text());
        case "java" -> printed = java(block.text());
        case "python" -> printed = python(block.text());
        case "text" -> assertEquals(block.text(), printed);
        case "why" -> assertEquals("", Invocation.withInput(block.text(), "mus", "-").err());
        case "json" -> {
          for (String line : block.text().lines().toList()) {
            assertTrue(Invocation.JSON.readTree(line).has("kind"), line);
          }
        }
        // PullRequestJobTest runs the one job that the docs have.
        case "yaml" -> assertEquals("guide-ontologies.md", page.getFileName().toString());
        default -> assertEquals("mermaid", block.language());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    Matcher link =
        Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      if (link.group(2) != null) {
        List<String> anchors =
            Files.readAllLines(target).stream()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .strip()
                            .replace(' ', '-'))
                .toList();
        assertTrue(anchors.contains(link.group(2)), link.group());
      }
    }
  }

  private String shell(String block) throws IOException, InterruptedException {
    if (block.contains("libcadical")) {
      Path unused = Needs.cadical();
    }
    if (block.contains(".mzn")) {
      Path unused = Needs.program("minizinc");
    }
    String commands =
        block
            .replace("\\\n", " ")
            .lines()
            .filter(ELSEWHERE.asMatchPredicate().negate())
            .collect(Collectors.joining("\n"));
    return run(commands.replace("./wherefore ", "java " + Main.class.getName() + " "));
  }

  private String python(String block) throws IOException, InterruptedException {
    Path launcher =
        Files.writeString(
            folder.resolve("wherefore"),
            "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 "
                + Main.class.getName()
                + " \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    Files.writeString(folder.resolve("client.py"), block);
    return run(Needs.program("python3") + " client.py");
  }

  private String java(String block) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("Snippet.java"),
        IMPORTS
            + "class Snippet { public static void main(String[] args) throws Exception {"
            + block
            + "}}");
    return run("java Snippet.java");
  }

  private String run(String script) throws IOException, InterruptedException {
    String java = "java() { \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 \"$@\"; }\n";
    ProcessBuilder builder = new ProcessBuilder("bash", "-eo", "pipefail", "-c", java + script);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Path errors = folder.resolve("errors");
    Process process = builder.directory(folder.toFile()).redirectError(errors.toFile()).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), script + "\n" + Files.readString(errors));
    return printed;
  }
}
