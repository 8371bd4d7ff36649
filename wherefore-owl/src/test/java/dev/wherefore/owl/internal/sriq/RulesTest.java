package dev.wherefore.owl.internal.sriq;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.owl.internal.sriq.Approximation.Verdict;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule of the engine on a small ontology with recorded answers. See {@link RuleExample}. */
class RulesTest {
  static List<String> files() {
    return RuleExample.FILES;
  }

  @ParameterizedTest
  @MethodSource("files")
  void theBoundsAndInferencesGiveTheRecordedAnswers(String file) {
    for (RuleExample example : RuleExample.read(file)) {
      for (RuleExample.Answer answer : example.answers()) {
        assertAll(example.title(), () -> check(example.ontology(), answer));
      }
      assertAll(example.title(), () -> checkTogether(example));
    }
  }

  private static void check(SmallOntology ontology, RuleExample.Answer answer) {
    Node question = answer.question();
    Bounds bounds = new Bounds(ontology, ontology.all(), question);
    bounds.check(answer.followsFrom(ontology.all()));
    assertEquals(answer.stage(), bounds.stage(), question::toString);
    assertEquals(verdict(answer), bounds.verdict(), question::toString);
    Approximation.Envelope envelope =
        bounds.approximation().envelope(question, Bounds.CONTEXT).orElseThrow();
    assertEquals(
        answer.envelope(), bounds.checkEnvelope(envelope, answer::followsFrom), question::toString);
    for (int i = 0; answer.followsFrom(ontology.all()) && i < ontology.axioms.size(); i++) {
      int fewer = ontology.all() ^ (1 << i);
      new Bounds(ontology, fewer, question).check(answer.followsFrom(fewer));
    }
  }

  /** Questions that share a saturation may get in each other's way, but never a wrong answer. */
  private static void checkTogether(RuleExample example) {
    SmallOntology ontology = example.ontology();
    Approximation shared =
        new Approximation(ontology.terms, ontology.axioms, List.of(), ontology.questions);
    List<Verdict> verdicts = shared.decide(ontology.questions, Bounds.CONTEXT);
    for (int i = 0; i < verdicts.size(); i++) {
      RuleExample.Answer answer = example.answers().get(i);
      Verdict right = answer.followsFrom(ontology.all()) ? Verdict.FOLLOWS : Verdict.FAILS;
      assertTrue(
          verdicts.get(i) == right || verdicts.get(i) == Verdict.OPEN, answer.question()::toString);
      new Bounds(ontology, ontology.all(), answer.question())
          .checkEnvelope(
              shared.envelope(answer.question(), Bounds.CONTEXT).orElseThrow(),
              answer::followsFrom);
    }
  }

  private static Verdict verdict(RuleExample.Answer answer) {
    return switch (answer.stage()) {
      case "rules", "cases", "nested cases" -> Verdict.FOLLOWS;
      case "model", "another model" -> Verdict.FAILS;
      default -> Verdict.OPEN;
    };
  }
}
