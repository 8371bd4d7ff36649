package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.owl.internal.sriq.Clausifier.Test;
import dev.wherefore.owl.internal.syntax.Claims;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Axioms and questions, ready to be saturated. It does not change once it is made. */
final class NormalForm {
  private static final long BYTES_PER_FACT = 150;

  final List<Node> axioms;
  final DlClauses clauses;
  final List<@Nullable Restriction> restrictions;
  final RoleGrammar grammar;
  final RoleGrammar regularGrammar;
  final long maxFacts;

  final Map<Node, Test> classes = new HashMap<>();
  final Map<Integer, Node> classOf = new HashMap<>();
  private final Map<Node, List<Test>> tests = new HashMap<>();

  /** Prepares for some questions, and for subsumptions between some classes. */
  NormalForm(Terms terms, List<Node> axioms, Collection<Node> names, List<Node> questions) {
    this.axioms = axioms;
    synchronized (terms) {
      Clausifier clausifier = new Clausifier(terms, axioms);
      for (Node question : questions) {
        List<Node> claims = Claims.of(question, terms);
        if (claims != null) {
          tests.put(question, claims.stream().map(clausifier::test).toList());
        }
      }
      Stream.concat(Stream.of(terms.thing, terms.nothing), names.stream())
          .forEach(name -> classes.put(name, clausifier.ofClass(name)));
      clausifier.keys.ground();
      clauses = clausifier.clauses;
    }
    clauses.finish();
    classes.forEach((name, test) -> classOf.put(test.goal(), name));
    @Nullable Restriction[] byConcept = new Restriction[clauses.rules.concepts];
    clauses.concepts.forEach((restriction, concept) -> byConcept[concept] = restriction);
    restrictions = Arrays.asList(byConcept);

    grammar = new RoleGrammar(clauses.roles.into);
    regularGrammar = grammar.regular();
    assert !regularGrammar.isIrregular : "the lower bound needs exact automata";
    maxFacts =
        Math.min(
            Threshold.SRIQ_FACTS.get()
                + (long) Threshold.SRIQ_FACTS_PER_AXIOM.get() * axioms.size(),
            Runtime.getRuntime().maxMemory() / BYTES_PER_FACT);
  }

  /** Returns the tests that a question must all pass, or null if it is of no kind that has any. */
  @Nullable List<Test> tests(Node question) {
    List<Test> known = tests.get(question);
    if (known != null || question.op != Op.SUB_CLASS) {
      return known;
    }
    Test sub = classes.get(question.args[0]);
    Test sup = classes.get(question.args[1]);
    return sub == null || sup == null ? null : List.of(new Test(sub.start(), sup.goal()));
  }
}
