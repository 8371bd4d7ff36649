package dev.wherefore.owl;

import static dev.wherefore.owl.RandomOntologies.DATA;
import static dev.wherefore.owl.RandomOntologies.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

@DrawnThresholds
class JustifierTest {
  private static final Options OPTIONS = Options.defaults();

  @Property(tries = 400, seed = "1")
  void entailsWhatElkEntails(@ForAll long seed) {
    RandomOntologies source = new RandomOntologies(seed);
    List<OWLAxiom> axioms = source.axioms(4 + Math.floorMod(seed, 8));
    List<OWLAxiom> questions =
        new ArrayList<>(Stream.generate(source::question).limit(12).toList());
    for (int pair = 0; pair < 16; pair++) {
      questions.add(DATA.getOWLSubClassOfAxiom(named(pair / 4), named(pair % 4)));
    }
    Justifier justifier = Justifier.of(RandomOntologies.of(axioms)).withinEl();
    List<Boolean> expected = Elk.entails(axioms, questions);
    for (int i = 0; i < questions.size(); i++) {
      boolean entailed = justifier.smallestJustification(questions.get(i), OPTIONS).count() > 0;
      assertEquals(expected.get(i), entailed, questions.get(i) + " from " + axioms);
    }
  }

  @Property(tries = 150, seed = "2")
  void justificationsAndRepairsAreThoseOfBruteForce(@ForAll long seed) {
    RandomOntologies source = new RandomOntologies(seed);
    List<OWLAxiom> axioms = source.axioms(8);
    Justifier justifier = Justifier.of(RandomOntologies.of(axioms)).withinEl();
    OWLAxiom question =
        Stream.generate(source::question)
            .limit(30)
            .max(
                Comparator.comparing(
                    q ->
                        justifier.justifications(q, OPTIONS, set -> {}).count()
                            + justifier
                                .smallestJustification(q, OPTIONS)
                                .best()
                                .orElse(Set.of())
                                .size()))
            .orElseThrow();
    Terms terms = new Terms();
    OwlApiConverter converter = new OwlApiConverter(terms);
    Node goal = converter.convert(question);
    boolean[] entailed = new boolean[1 << axioms.size()];
    for (int mask = 0; mask < entailed.length; mask++) {
      List<Node> some = subset(axioms, mask).stream().map(converter::convert).toList();
      entailed[mask] =
          new Prover(terms, some, List.of(), List.of(goal)).entails(goal, Budget.unlimited());
    }
    Formula.Builder items = Formula.builder();
    axioms.forEach(axiom -> items.soft(1));
    BruteForce truth = new BruteForce(items.build());
    Set<Integer> justifications = truth.minimal(mask -> entailed[mask]);
    Set<Integer> repairs = truth.minimal(mask -> !entailed[entailed.length - 1 - mask]);
    Options checked = OPTIONS.withVerify(true);
    List<Set<OWLAxiom>> listed = new ArrayList<>();
    justifier.justifications(question, checked, listed::add);
    assertSets(justifications, axioms, listed, justifier.smallestJustification(question, checked));
    listed.clear();
    justifier.repairs(question, checked, listed::add);
    assertSets(repairs, axioms, listed, justifier.smallestRepair(question, checked));
  }

  private static void assertSets(
      Set<Integer> masks,
      List<OWLAxiom> axioms,
      List<Set<OWLAxiom>> listed,
      Outcome<Set<OWLAxiom>> smallest) {
    Set<Set<OWLAxiom>> expected =
        masks.stream().map(mask -> subset(axioms, mask)).collect(Collectors.toSet());
    assertEquals(expected, Set.copyOf(listed));
    assertEquals(expected.size(), listed.size());
    assertEquals(
        expected.stream().map(Set::size).min(Integer::compare), smallest.best().map(Set::size));
  }

  private static Set<OWLAxiom> subset(List<OWLAxiom> axioms, int mask) {
    return IntStream.range(0, axioms.size())
        .filter(i -> (mask >> i & 1) == 1)
        .mapToObj(axioms::get)
        .collect(Collectors.toSet());
  }

  @Test
  void annotatedCopiesAreOneAxiomAndARepairRemovesThemAll() {
    OWLAxiom plain = DATA.getOWLSubClassOfAxiom(named(0), named(1));
    OWLAxiom noted = plain.getAnnotatedAxiom(Set.of(DATA.getRDFSComment("why")));
    Justifier justifier = Justifier.of(RandomOntologies.of(List.of(plain, noted)));
    assertEquals(1, justifier.justifications(plain, OPTIONS, set -> {}).count());
    assertEquals(
        Set.of(plain, noted), justifier.smallestRepair(plain, OPTIONS).best().orElseThrow());
  }

  @Test
  void anAxiomOutsideElMakesNotEntailedUncertain() {
    OWLAxiom question = DATA.getOWLSubClassOfAxiom(named(0), named(1));
    OWLAxiom foreign =
        DATA.getOWLFunctionalObjectPropertyAxiom(DATA.getOWLObjectProperty("urn:t#r"));
    assertTrue(
        Justifier.of(RandomOntologies.of(List.of()))
            .smallestJustification(question, OPTIONS)
            .reason()
            .isPresent());
    Justifier justifier = Justifier.of(RandomOntologies.of(List.of(foreign))).withinEl();
    Outcome<Set<OWLAxiom>> outcome = justifier.smallestJustification(question, OPTIONS);
    assertEquals(Status.UNCERTAIN, outcome.status());
    assertEquals(Optional.empty(), outcome.reason());
    assertEquals(Set.of(foreign), justifier.axiomsNotFullyUsed());
  }

  @Test
  void threadsThatShareOneJustifierGetTheAnswersOfOne() {
    RandomOntologies source = new RandomOntologies(7);
    OWLOntology ontology = RandomOntologies.of(source.axioms(10));
    List<OWLAxiom> questions = Stream.generate(source::question).limit(400).toList();
    Function<Justifier, Function<OWLAxiom, Long>> counter =
        j -> q -> j.justifications(q, OPTIONS, set -> {}).count();
    assertEquals(
        questions.stream().map(counter.apply(Justifier.of(ontology))).toList(),
        questions.parallelStream().map(counter.apply(Justifier.of(ontology))).toList());
  }

  @Test
  void eachRepairOfARealOntologyRemovesTheEntailmentForElk() throws OWLOntologyCreationException {
    OWLOntology ontology = load("incoherent/ATBox-cmt-confof.owl");
    Justifier justifier = Justifier.of(ontology);
    assertEquals(5, justifier.unsatisfiableClasses().size());
    for (OWLClass empty : justifier.unsatisfiableClasses()) {
      OWLAxiom question = DATA.getOWLSubClassOfAxiom(empty, DATA.getOWLNothing());
      Consumer<Set<OWLAxiom>> apply =
          repair ->
              assertFalse(
                  Elk.entails(
                      ontology.axioms().filter(a -> !repair.contains(a)).toList(), question));
      assertTrue(justifier.repairs(question, OPTIONS, apply).count() > 0);
    }
  }

  /**
   * The table counts fewer for a few entailments: ELK's proofs lose a disjoint union where a
   * subclass axiom says the same. ELK itself confirms each justification that goes through one.
   */
  @Test
  void theCellOntologyMatchesItsTableExceptThroughDisjointUnions()
      throws IOException, OWLOntologyCreationException {
    Justifier justifier = Justifier.of(load("cl-eye.owl")).withinEl();
    int matched = 0;
    for (String line : Files.readAllLines(Needs.shared("data/owl/cl-eye.tsv"))) {
      String[] row = line.split("\t", -1);
      if (row[2].matches("\\d+")) {
        OWLAxiom question =
            DATA.getOWLSubClassOfAxiom(DATA.getOWLClass(row[0]), DATA.getOWLClass(row[1]));
        List<Set<OWLAxiom>> throughUnions = new ArrayList<>();
        Consumer<Set<OWLAxiom>> note =
            set -> {
              if (set.stream().anyMatch(OWLDisjointUnionAxiom.class::isInstance)) {
                throughUnions.add(set);
              }
            };
        long surplus =
            justifier.justifications(question, OPTIONS, note).count() - Long.parseLong(row[2]);
        assertTrue(surplus >= 0 && surplus <= throughUnions.size(), line);
        matched += surplus == 0 ? 1 : 0;
        throughUnions.stream().limit(3).forEach(set -> assertJustifiesForElk(set, question));
      }
    }
    assertTrue(matched > 250);
  }

  private static void assertJustifiesForElk(Set<OWLAxiom> set, OWLAxiom question) {
    assertTrue(Elk.entails(set, question));
    set.forEach(
        dropped ->
            assertFalse(
                Elk.entails(set.stream().filter(a -> !a.equals(dropped)).toList(), question)));
  }

  private static OWLOntology load(String name) throws OWLOntologyCreationException {
    return OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(Needs.shared("data/owl/" + name).toFile());
  }
}
