package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static Invocation solve(String problem, String input, String... flags) {
    return Invocation.withInput(
        input.replace('/', '\n'),
        Stream.concat(Stream.of("solve", problem, "-", "--format", "jsonl"), Stream.of(flags))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vertex-cover    | c a path/p td 3 2/1 2/2 3                        | 1   | [2]
      vertex-cover    | p edge 3 4/n 2 2.5/e 1 2/e 2 3                   | 2   | [1,3]
      independent-set | p col 3 3/e 1 2/e 2 3/e 1 1/n 3 2                | 2   | [3]
      clique          | p edge 4 4/e 1 2/e 2 3/e 1 3/e 3 4               | 3   | [1,2,3]
      dominating-set  | p ds 4 2/1 2/2 3                                 | 2   | [2,4]
      hitting-set     | p hs 4 3/1 2 3/3 4/2 3                           | 1   | [3]
      set-cover       | 2 3/1 1 3/2 1/3 2/2 3                            | 2   | [1,2]
      set-cover       | north depot 2: x, y/c 1: y/west 1.5: x           | 2   | [1]
      set-packing     | a 2: x y/b 1.5: y/c 1.5: x                       | 3   | [2,3]
      knapsack        | 3 5/3 2/4.5 3/5 4/1 1 0                          | 7.5 | [1,2]
      auction         | %% x/goods 2/bids 2/dummy 1/0 5 0 2 #/1 6 1 2 #  | 6   | [2]
      coalitions      | pair 5: a b/feud -7: b c/trio 4: a c/solo 2: c !a | 7  | [1,4]
      sat             | p cnf 2 2/1 2 0/-1 0                             | 2   | [2]
      pigeonhole      | 1 1                                              | 1   | [1]
      """)
  void readsEachFormat(String problem, String input, String value, String members)
      throws IOException {
    JsonNode solution = solve(problem, input).results().get(0);
    assertEquals(value + members, "" + solution.get("value") + solution.get("members"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      clique      | p edge 3 1/e 1 4        | :2: expected a vertex from 1 to 3
      clique      | p edge 3 3/e 1 2        | :1: the header promises 3 edges
      clique      | p edge 2000000000 0     | :1: the encoding would have more
      clique      | p edge 100000 0         | the encoding would have more
      knapsack    | 2 5/1 1                 | :2: expected the value of object 2
      knapsack    | 1 5/1 1/7 3             | :3: expected the end of the file
      knapsack    | 1 5/-1 1                | :2: a weight cannot be negative
      auction     | goods 2/bids 1/0 5 0 1  | :3: expected a good or '#'
      coalitions  | r 1: !a                 | :1: a rule needs an agent
      """)
  void refusesBadInputWithItsLine(String problem, String input, String message) {
    Invocation run = solve(problem, input);
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aQuestionOfYesOrNoIsAnsweredInTheSummary() throws IOException {
    assertEquals("false", solve("pigeonhole", "10").summary().get("satisfiable").asText());
    String csp =
        "<instance format='XCSP3' type='CSP'><variables><var id='x'>1..3</var><var id='y'>1..3</var></variables>"
            + "<constraints><intension>eq(add(x,2),y)</intension></constraints></instance>";
    Invocation run = Invocation.withInput(csp, "solve", "csp", "-", "--format", "jsonl");
    assertEquals("[\"x = 1\",\"y = 3\"]", run.results().get(0).get("names").toString());
    assertTrue(run.summary().get("satisfiable").asBoolean());
  }

  @Test
  void theEmittedFormulaHasTheSameOptimum(@TempDir Path folder) throws IOException {
    String file = folder.resolve("out.wcnf").toString();
    assertEquals(0, solve("knapsack", "3 5/3 2/4.5 3/5 4", "--emit", file).exit());
    assertEquals(
        50,
        Invocation.of("maxsat", file, "--algorithm", "hmaxhs", "--format", "jsonl")
            .results()
            .get(0)
            .get("cost")
            .asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "clique,brock200_2.clq,12",
    "set-cover,scp41.txt,429",
    "knapsack,knapPI_3_100_1000_1,2397",
    "auction,0000.txt,1787.8971"
  })
  void findsPublishedOptima(String problem, String name, String value) throws IOException {
    Path file = Needs.shared("data/problems/" + problem + "/" + name);
    assertEquals(
        value,
        Invocation.of("solve", problem, file.toString(), "--format", "jsonl")
            .results()
            .get(0)
            .get("value")
            .toString());
  }
}
