package dev.wherefore.owl.internal.sriq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.owl.internal.sriq.Approximation.Envelope;
import dev.wherefore.owl.internal.sriq.Approximation.Verdict;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.testing.Thresholds;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The bounds on {@link RandomSriq}, against the recorded answers of HermiT. */
public class RandomSriqTest {
  /** A saturation that has not ended by then is most unlikely to. */
  private static final Map<Threshold, Integer> BRIEF =
      Map.of(Threshold.SRIQ_FACTS, 5000, Threshold.SRIQ_FACTS_PER_AXIOM, 0);

  @Test
  void noBoundContradictsHermit() {
    List<String> recorded = RandomSriq.recorded();
    int[] open = {0};
    for (int next = 0; next < recorded.size(); next++) {
      int seed = next;
      Thresholds.with(BRIEF, () -> open[0] += check(RandomSriq.of(seed), recorded.get(seed)));
    }
    assertTrue(open[0] < recorded.size() / 3, open[0] + " questions stay open");
  }

  @Test
  void norDoesAnyUnderOtherThresholds() {
    List<String> recorded = RandomSriq.recorded();
    for (int next = 0; next < recorded.size() / 2; next++) {
      int seed = next;
      Thresholds.with(
          BRIEF,
          () -> Thresholds.drawn(seed, () -> check(RandomSriq.of(seed), recorded.get(seed))));
    }
  }

  /** Returns how many questions stay open. */
  public static int check(SmallOntology ontology, String answers) {
    Approximation shared =
        new Approximation(ontology.terms, ontology.axioms, List.of(), ontology.questions);
    List<Verdict> verdicts = shared.decide(ontology.questions, Bounds.CONTEXT);
    int open = 0;
    for (int i = 0; i < verdicts.size(); i++) {
      Node question = ontology.questions.get(i);
      boolean follows = answers.charAt(i) == '+';
      assertNotEquals(
          follows ? Verdict.FAILS : Verdict.FOLLOWS,
          verdicts.get(i),
          () -> question + " among\n" + ontology);
      open += verdicts.get(i) == Verdict.OPEN ? 1 : 0;
      try {
        new Bounds(ontology, ontology.all(), question).check(follows);
      } catch (Trace.TooMuch tooMuch) {
        open++;
      }
      Optional<Envelope> envelope = shared.envelope(question, Bounds.CONTEXT);
      envelope.ifPresent(inferences -> check(ontology, question, follows, inferences));
    }
    return open;
  }

  /** Drops one axiom after the other. For the parts, the bounds on them stand in for HermiT. */
  private static void check(
      SmallOntology ontology, Node question, boolean follows, Envelope envelope) {
    int set = ontology.all();
    boolean derived = derives(envelope, ontology.axioms);
    if (follows || envelope.isExact()) {
      assertEquals(follows, derived, () -> question + " among\n" + ontology);
    }
    for (int i = 0; follows && i < ontology.axioms.size(); i++) {
      int fewer = set ^ (1 << i);
      Verdict verdict = new Bounds(ontology, fewer, question).verdict();
      boolean derives = derives(envelope, ontology.select(fewer));
      if (envelope.isExact() || !derives) {
        assertNotEquals(
            derives ? Verdict.FAILS : Verdict.FOLLOWS,
            verdict,
            () -> question + " from " + ontology.select(fewer) + " among\n" + ontology);
      }
      set = verdict == Verdict.FOLLOWS ? fewer : set;
    }
  }

  private static boolean derives(Envelope envelope, List<Node> axioms) {
    return envelope.cone().derivesFrom(new HashSet<>(axioms));
  }
}
