package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Docs;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the steps of the guide's CI job in a repository whose import has changed. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the job needs Bash")
class PullRequestJobTest {
  private static final String TOOLS =
      """
      wherefore() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 dev.wherefore.cli.Main "$@"; }
      gh() { cp "$5" "comment-on-$3.md"; }
      commit() { git add . && git -c user.name=t -c user.email=t@example.org commit -qm t; }
      """;

  @TempDir Path folder;

  @Test
  void itFailsOnlyForWhatThePullRequestBrings() throws IOException, InterruptedException {
    Path unused = Needs.program("git");
    String job =
        Docs.blocks(Needs.root().resolve("docs/guide-ontologies.md")).stream()
            .filter(block -> block.language().equals("yaml"))
            .findFirst()
            .orElseThrow()
            .text();
    List<String> steps =
        Pattern.compile("run: \\|\n((?: {10}.*\n)+)")
            .matcher(job)
            .results()
            .map(step -> step.group(1))
            .toList();
    Path source = Files.createDirectories(folder.resolve("repo/src/ontology"));
    Files.writeString(
        source.resolve("catalog-v001.xml"),
        "<catalog><uri name='urn:upper' uri='u.ofn'/></catalog>");
    write(
        source.resolve("edit.ofn"),
        "Import(<urn:upper>) SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:Old owl:Nothing)");
    write(source.resolve("u.ofn"), "SubClassOf(:B :D)");
    assertEquals(0, run("git init -q . && commit && git tag base"));

    write(source.resolve("u.ofn"), "SubClassOf(:B :D) SubClassOf(:C :E)");
    assertEquals(0, run("commit\n" + steps.get(0) + "git worktree remove ../base"));

    write(source.resolve("u.ofn"), "SubClassOf(:B :D) SubClassOf(:C :E) DisjointClasses(:B :C)");
    assertEquals(1, run("commit\n" + steps.get(0)));
    assertEquals(0, run(steps.get(1)));
    String comment = Files.readString(folder.resolve("repo/comment-on-7.md"));
    assertTrue(comment.startsWith("### New: 1 unsatisfiable class\n"), comment);
    assertTrue(
        comment.contains("- **new:** [B](urn:t#B) DisjointWith [C](urn:t#C) *(u.ofn)*"), comment);
    assertEquals(comment, Files.readString(folder.resolve("summary.md")));
  }

  private static void write(Path file, String axioms) throws IOException {
    Files.writeString(file, "Prefix(:=<urn:t#>) Ontology(" + axioms + ")");
  }

  private int run(String script) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("bash", "-ec", TOOLS + script);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "CLASSPATH", System.getProperty("java.class.path"),
                "EDIT", "src/ontology/edit.ofn",
                "BASE", "base",
                "NUMBER", "7",
                "RUNNER_TEMP", folder.toString(),
                "GITHUB_STEP_SUMMARY", folder.resolve("summary.md").toString()));
    Process process =
        builder.directory(folder.resolve("repo").toFile()).redirectErrorStream(true).start();
    assertEquals("", new String(process.getInputStream().readAllBytes(), UTF_8));
    return process.waitFor();
  }
}
