package dev.wherefore.owl;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.owl.internal.read.OwlApiBuilder;
import dev.wherefore.owl.internal.sriq.RandomSriq;
import dev.wherefore.owl.internal.sriq.RandomSriqTest;
import dev.wherefore.owl.internal.sriq.RuleExample;
import dev.wherefore.owl.internal.sriq.SmallOntology;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;

/** HermiT confirms the answers to which the tests of the SRIQ bounds hold them. */
class RecordedAnswersTest {
  /** The least sets that entail a question and the greatest that do not decide all others. */
  @Test
  void theJustificationsOfTheRuleExamples() {
    for (String file : RuleExample.FILES) {
      for (RuleExample example : RuleExample.read(file)) {
        SmallOntology ontology = example.ontology();
        for (int set = 0; set <= ontology.all(); set++) {
          int chosen = set;
          List<RuleExample.Answer> asked =
              example.answers().stream()
                  .filter(answer -> answer.isDl() && isOnBorder(ontology, chosen, answer))
                  .toList();
          if (!asked.isEmpty()) {
            assertEquals(
                asked.stream().map(one -> one.followsFrom(chosen) ? "+" : "-").collect(joining()),
                hermit(ontology.select(set), asked.stream().map(one -> one.question()).toList()),
                example.title() + ": " + ontology.select(set));
          }
        }
      }
    }
  }

  private static boolean isOnBorder(SmallOntology ontology, int set, RuleExample.Answer answer) {
    return answer.followsFrom(set)
        ? answer.justifications().contains(set)
        : IntStream.range(0, ontology.axioms.size())
            .map(i -> set | 1 << i)
            .allMatch(more -> more == set || answer.followsFrom(more));
  }

  /** {@code -Dontologies=N} goes on beyond the record, and prints the answers for a new one. */
  @Test
  void theAnswersOfTheRandomOntologies() {
    List<String> recorded = RandomSriq.recorded();
    int count = Integer.getInteger("ontologies", 60);
    for (int seed = 0; seed < count; seed++) {
      SmallOntology ontology = RandomSriq.of(seed);
      String answers = hermit(ontology.axioms, ontology.questions);
      if (seed < recorded.size()) {
        assertEquals(recorded.get(seed), answers, ontology::toString);
      } else {
        System.out.print(answers + (seed % 10 == 9 ? "\n" : " "));
        RandomSriqTest.check(ontology, answers);
      }
    }
  }

  static String hermit(List<Node> axioms, List<Node> questions) {
    List<OWLAxiom> asked = questions.stream().map(OwlApiBuilder::axiom).toList();
    List<OWLAxiom> entailed =
        Hermit.entailed(axioms.stream().map(OwlApiBuilder::axiom).toList(), asked);
    return asked.stream().map(one -> entailed.contains(one) ? "+" : "-").collect(joining());
  }
}
