package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** ROBOT's {@code explain}, fetched by Maven on first use. It needs an older OWL API than ours. */
final class Robot {
  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>dev.wherefore</groupId><artifactId>robot-peer</artifactId><version>1</version>
        <dependencies><dependency>
          <groupId>org.obolibrary.robot</groupId><artifactId>robot-command</artifactId><version>1.9.8</version>
        </dependency></dependencies>
      </project>
      """;
  private static final int LIMIT_SECONDS = 300;

  private final Path folder = Bench.root().resolve("target/benchmark/robot");

  Robot() throws IOException, InterruptedException {
    if (!Files.exists(folder.resolve("classpath"))) {
      Path pom = Files.writeString(Files.createDirectories(folder).resolve("pom.xml"), POM);
      Run.of(
          LIMIT_SECONDS,
          List.of(
              "mvn",
              "-B",
              "-q",
              "-f",
              pom.toString(),
              "dependency:build-classpath",
              "-Dmdep.outputFile=classpath"));
    }
  }

  List<String> command(int gigabytes) throws IOException {
    return List.of(
        "java",
        "-Xmx" + gigabytes + "g",
        "-cp",
        Files.readString(folder.resolve("classpath")),
        "org.obolibrary.robot.CommandLineInterface");
  }

  /** Returns the seconds for one justification. */
  double explain(Path ontology, String axiom) throws IOException, InterruptedException {
    Path answer = folder.resolve("answer.md");
    Files.deleteIfExists(answer);
    List<String> command = new ArrayList<>(command(6));
    command.addAll(List.of("explain", "-i", ontology.toString()));
    command.addAll(List.of("-a", axiom, "-e", answer.toString()));
    Run run = Run.of(LIMIT_SECONDS, command);
    if (!Files.exists(answer) || !Files.readString(answer).contains("SubClassOf")) {
      throw new IOException("ROBOT did not explain " + axiom + ": " + run.lines());
    }
    return run.seconds();
  }
}
