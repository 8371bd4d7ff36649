package dev.wherefore.owl.internal.sriq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.sriq.Approximation.Envelope;
import dev.wherefore.owl.internal.sriq.Approximation.Verdict;
import dev.wherefore.owl.internal.sriq.Clausifier.Test;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Puts one question to each bound alone, so that no other stage can make up for a fault. */
final class Bounds {
  static final Context CONTEXT = Context.detached(Budget.unlimited());

  private final SmallOntology ontology;
  private final List<Node> axioms;
  private final Node question;
  private final NormalForm form;
  private final List<Test> tests;

  Bounds(SmallOntology ontology, int set, Node question) {
    this.ontology = ontology;
    this.question = question;
    axioms = ontology.select(set);
    form = new NormalForm(ontology.terms, axioms, List.of(), List.of(question));
    tests = form.tests(question);
  }

  /** Fails if any bound, however it keeps its inferences, contradicts the right answer. */
  void check(boolean follows) {
    for (Trace.Keep keep : Trace.Keep.values()) {
      Saturation upper = upper(keep);
      if (!passes(upper)) {
        assertFalse(follows, about("the upper bound that keeps " + keep + " refutes"));
      } else if (!upper.hasGuessed()) {
        assertTrue(follows, about("the upper bound that keeps " + keep + " is sure of"));
      }
    }
    if (follows) {
      assertFalse(hasCountermodel(), about("a countermodel refutes"));
    } else {
      for (int depth : new int[] {0, 1, 3}) {
        assertFalse(passes(lower(depth)), about("the lower bound of depth " + depth + " derives"));
      }
    }
    Verdict verdict = verdict();
    if (verdict != Verdict.OPEN) {
      assertEquals(follows, verdict == Verdict.FOLLOWS, about("the verdict on"));
    }
  }

  /**
   * Returns the least that decides the question. It follows by the "rules" of the lower bound, by
   * "cases" or by "nested cases". It fails in the first "model" of the upper bound, or in "another
   * model". Else it is "open".
   */
  String stage() {
    if (passes(lower(0))) {
      return "rules";
    } else if (passes(lower(1))) {
      return "cases";
    } else if (passes(lower(3))) {
      return "nested cases";
    } else if (!passes(upper(Trace.Keep.NOTHING))) {
      return "model";
    }
    return hasCountermodel() ? "another model" : "open";
  }

  Verdict verdict() {
    return approximation().decide(List.of(question), CONTEXT).get(0);
  }

  Approximation approximation() {
    return new Approximation(ontology.terms, axioms, List.of(), List.of(question));
  }

  /**
   * Fails if the inferences miss a set that entails the question. Returns "exact" if they claim to
   * derive it from no other set, "tight" if they just happen not to, and else "loose".
   */
  String checkEnvelope(Envelope envelope, IntPredicate entails) {
    boolean isTight = true;
    for (int set = 0; set <= ontology.all(); set++) {
      boolean derives = envelope.cone().derivesFrom(new HashSet<>(ontology.select(set)));
      if (derives != entails.test(set)) {
        assertTrue(derives, about("the inferences miss " + ontology.select(set) + " for"));
        assertFalse(envelope.isExact(), about(ontology.select(set) + " wrongly derives"));
        isTight = false;
      }
    }
    return envelope.isExact() ? "exact" : isTight ? "tight" : "loose";
  }

  private boolean hasCountermodel() {
    List<Test> refuted = new ArrayList<>();
    new Countermodels(form)
        .refute(tests, 16, Budget.unlimited(), (test, root) -> refuted.add(test));
    return !refuted.isEmpty();
  }

  private Saturation upper(Trace.Keep keep) {
    return new Saturation(form, true, keep, own -> new Picks(own, Map.of()));
  }

  private Saturation lower(int depth) {
    return new Saturation(form, false, Trace.Keep.NOTHING, own -> new Cases(own, depth));
  }

  private boolean passes(Saturation saturation) {
    tests.forEach(test -> saturation.root(test.start()));
    saturation.run(Budget.unlimited());
    return saturation.failure() != Trace.ABSENT
        || tests.stream().allMatch(test -> saturation.passed(test) != Trace.ABSENT);
  }

  private Supplier<String> about(String what) {
    return () -> (what + " " + question + " given " + axioms).replaceAll("<urn:t#(\\w+)>", ":$1");
  }
}
