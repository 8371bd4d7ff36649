package dev.wherefore.owl;

import static dev.wherefore.owl.internal.read.LeanManager.DATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Keys in our own engine. With no allowance, it cannot ask HermiT. */
class KeysTest {
  private static final int SEEDS = 200;

  private static final String KEYS =
      "HasKey(C (R) ())|HasKey(C () (D))|HasKey(owl:Thing (R) ())|HasKey(owl:Thing () (D))"
          + "|HasKey(C (R) (D))|HasKey(owl:Thing (:p :q) ())|HasKey(ObjectComplementOf(C) (R) ())";
  private static final String PAIRS =
      "ObjectPropertyAssertion(:p :a :c) ObjectPropertyAssertion(R :b :c)"
          + "|DataPropertyAssertion(:d :a V) DataPropertyAssertion(D :b V)"
          + "|ClassAssertion(C :a) ClassAssertion(C :b)";
  private static final String FACTS =
      "ObjectPropertyAssertion(R I I)|DataPropertyAssertion(D I V)|ClassAssertion(C I)"
          + "|ClassAssertion(ObjectHasValue(R I) I)|SubClassOf(C ObjectHasValue(R I))"
          + "|SubClassOf(C DataHasValue(D V))|SubClassOf(owl:Thing ObjectHasValue(R I))";
  private static final String OTHERS =
      "SubClassOf(C C)|SameIndividual(I I)|DifferentIndividuals(:a :b)|DisjointClasses(:A :B)"
          + "|SubObjectPropertyOf(R R)|SubDataPropertyOf(D D)|FunctionalObjectProperty(R)"
          + "|FunctionalDataProperty(D)|ObjectPropertyDomain(R C)|SubClassOf(C ObjectOneOf(I I))"
          + "|ClassAssertion(ObjectSomeValuesFrom(R C) I)|SubClassOf(C ObjectAllValuesFrom(R C))"
          + "|SubClassOf(C DataSomeValuesFrom(D xsd:boolean))|DataPropertyRange(D xsd:integer)"
          + "|SubClassOf(owl:Thing ObjectUnionOf(C C))|SubClassOf(owl:Thing ObjectOneOf(I))";
  private static final String QUESTIONS =
      "a SameAs b|a SameAs b|a SameAs b|a SameAs c|b Type A|a p c|a DifferentFrom b|A SubClassOf B|Thing SubClassOf Nothing";

  @RegisterExtension final SeededThresholds thresholds = new SeededThresholds();

  private static String pick(String choices, Random random) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  /** Fills the capital letters of a pattern. */
  private static String axiom(String patterns, Random random) {
    return Pattern.compile("(?<=[( ])[CRDIV](?=[ )])")
        .matcher(pick(patterns, random))
        .replaceAll(
            letter ->
                pick(
                    switch (letter.group()) {
                      case "C" -> ":A|:A|:B";
                      case "R" -> ":p|:p|:p|:q|ObjectInverseOf(:p)";
                      case "D" -> ":d|:d|:e";
                      case "I" -> ":a|:b|:c";
                      default -> "\"1\"^^xsd:integer|\"01\"^^xsd:int|\"2\"^^xsd:integer";
                    },
                    random));
  }

  @Test
  void allJustificationsAreThoseOfHermit() throws IOException {
    int complete = 0;
    int byKey = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      thresholds.draw(seed);
      Random random = new Random(seed * 7919L);
      String text =
          Stream.of(KEYS, KEYS, PAIRS, PAIRS, PAIRS, FACTS, FACTS, OTHERS, OTHERS)
              .map(patterns -> axiom(patterns, random))
              .collect(Collectors.joining(" "));
      Justifier justifier =
          Ontologies.load(
              "Declaration(Class(:A)) Declaration(Class(:B)) Declaration(ObjectProperty(:p))"
                  + " Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))"
                  + " Declaration(NamedIndividual(:c)) "
                  + text,
              false);
      Axiom question = justifier.ontology().parse(pick(QUESTIONS, random));
      Set<Set<Axiom>> found = new HashSet<>();
      Query query = Query.of(List.of(question)).finding(Query.Goal.ALL_JUSTIFICATIONS);
      Findings findings =
          justifier.ask(
              query.withAllowance(Duration.ZERO),
              Options.defaults(),
              set -> found.add(Set.copyOf(set.axioms())));
      String where = seed + ": " + text + " ? " + question.manchester();
      found.forEach(set -> assertTrue(entails(set, question), where));
      if (findings.status() == Status.COMPLETE) {
        complete++;
        byKey += found.toString().contains("HasKey") ? 1 : 0;
        assertMinimalAndAll(found, justifier.ontology().axioms(), question, where);
      }
    }
    assertTrue(complete > SEEDS / 2 && byKey > SEEDS / 20, complete + " and " + byKey);
  }

  /** None is missing if the question fails once an axiom of each is taken away, in any way. */
  private static void assertMinimalAndAll(
      Set<Set<Axiom>> found, List<Axiom> axioms, Axiom question, String where) {
    Set<Set<Axiom>> rests = Set.of(Set.copyOf(axioms));
    for (Set<Axiom> set : found) {
      Set<Set<Axiom>> smaller = new HashSet<>();
      for (Axiom axiom : set) {
        assertFalse(entails(Hermit.without(set, List.of(axiom)), question), where);
        for (Set<Axiom> rest : rests) {
          smaller.add(
              rest.containsAll(set) ? Set.copyOf(Hermit.without(rest, List.of(axiom))) : rest);
        }
      }
      rests = smaller;
    }
    rests.forEach(rest -> assertFalse(entails(rest, question), where));
  }

  private static boolean entails(Collection<Axiom> axioms, Axiom question) {
    List<OWLAxiom> own = new ArrayList<>(axioms.stream().map(Axiom::toOwlApi).toList());
    // A key applies to the names of the whole ontology.
    for (String name : List.of("a", "b", "c")) {
      own.add(DATA.getOWLDeclarationAxiom(DATA.getOWLNamedIndividual("urn:t#" + name)));
    }
    return Hermit.entails(own, question.toOwlApi());
  }

  @Test
  void hermitIsAskedAboutSamenessInAWayThatEnds() throws IOException {
    String axioms =
        """
        HasKey(ObjectComplementOf(:B) (:p) ()) HasKey(owl:Thing () (:d))
        ClassAssertion(:A :a) ClassAssertion(:B :b) SubClassOf(owl:Thing :A)
        ObjectPropertyAssertion(:p :a :c) ObjectPropertyAssertion(:p :b :c)
        SubClassOf(:B ObjectHasValue(ObjectInverseOf(:p) :c)) SubClassOf(:A DataHasValue(:d "1"^^xsd:int))
        """;
    assertEquals("COMPLETE [3]", Ontologies.answer(Ontologies.load(axioms, true), "a SameAs b"));
  }

  @Test
  void manyIndividualsMayShareOnePartOfAKey() throws IOException {
    String records =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    "ObjectPropertyAssertion(:p :i%d :land) DataPropertyAssertion(:d :i%d \"%d\")"
                        .formatted(i, i, i % 2999))
            .collect(Collectors.joining());
    Justifier justifier = Ontologies.load("HasKey(owl:Thing (:p) (:d))" + records, false);
    assertEquals("COMPLETE [5]", Ontologies.answer(justifier, "i0 SameAs i2999"));
    assertEquals("COMPLETE []", Ontologies.answer(justifier, "i0 SameAs i1"));
  }
}
