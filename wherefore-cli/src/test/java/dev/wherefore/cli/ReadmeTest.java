package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  @Test
  void theJavaSnippetIsThisOneAndWorks() throws IOException {
    AbductionProblem problem =
        AbductionProblem.builder()
            .rule(List.of("rain"), "wet grass")
            .rule(List.of("sprinkler"), "wet grass")
            .forbid("rain", "blue sky")
            .clause("blue sky")
            .hypothesis(1, "rain")
            .hypothesis(3, "sprinkler")
            .observe("wet grass")
            .build();
    Outcome<Explanation> outcome = Abduction.cheapest(problem, Options.defaults());
    List<String> names = outcome.best().orElseThrow().names(); // [sprinkler]

    assertEquals(List.of("sprinkler"), names);
    Path self =
        Needs.root().resolve("wherefore-cli/src/test/java/dev/wherefore/cli/ReadmeTest.java");
    assertTrue(Files.readString(self).contains(block("java").indent(4)));
  }

  @Test
  void theFirstCommandPrintsWhatIsShown() throws IOException {
    assertTrue(block("sh").startsWith("./wherefore abduce examples/car.why"));
    assertEquals(block("text"), Invocation.of("abduce", Invocation.example("car.why")).out());
  }

  private static String block(String language) throws IOException {
    String readme = Files.readString(Needs.root().resolve("README.md"));
    String fence = "```" + language + "\n";
    int start = readme.indexOf(fence) + fence.length();
    return readme.substring(start, readme.indexOf("```", start));
  }
}
