package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One paragraph of a file in {@code src/test/resources/sriq}: a title, at most nine axioms, and
 * questions with their answers, as in {@code ? A SubClassOf B | 12 34 | rules | exact}.
 *
 * <p>The second column has all justifications, each as the digits of its axioms. It is "-" if the
 * question does not follow, and "0" if it needs no axiom. The others are as in {@link Bounds#stage}
 * and {@link Bounds#checkEnvelope}. A question starts with "!" if HermiT cannot confirm it.
 */
public record RuleExample(String title, SmallOntology ontology, List<Answer> answers) {
  public static final List<String> FILES =
      List.of(
          "classes",
          "counting",
          "data",
          "disjunctions",
          "keys-and-rules",
          "nominals",
          "offers",
          "roles");

  public record Answer(
      Node question, List<Integer> justifications, String stage, String envelope, boolean isDl) {
    public boolean followsFrom(int set) {
      return justifications.stream().anyMatch(needed -> (needed & ~set) == 0);
    }
  }

  public static List<RuleExample> read(String file) {
    List<RuleExample> examples = new ArrayList<>();
    for (String line : SmallOntology.resource(file)) {
      if (line.startsWith("#")) {
        examples.add(
            new RuleExample(
                file + ":" + line.substring(1), new SmallOntology(), new ArrayList<>()));
      } else if (!line.isEmpty()) {
        examples.get(examples.size() - 1).add(line);
      }
    }
    return examples;
  }

  private void add(String line) {
    if (!line.startsWith("?") && !line.startsWith("!")) {
      ontology.state(line);
      return;
    }
    String[] cells = line.substring(2).split(" \\| ", -1);
    ontology.ask(cells[0]);
    List<Integer> justifications =
        Stream.of(cells[1].split(" ", -1))
            .filter(digits -> !digits.equals("-"))
            .map(digits -> digits.chars().map(digit -> (1 << (digit - '0')) >> 1).sum())
            .toList();
    Node question = ontology.questions.get(answers.size());
    answers.add(new Answer(question, justifications, cells[2], cells[3], line.startsWith("?")));
  }
}
