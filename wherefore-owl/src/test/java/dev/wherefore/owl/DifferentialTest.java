package dev.wherefore.owl;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.read.LeanManager;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;

/**
 * Random ontologies over all of OWL 2, saved in every syntax: whatever is called complete equals
 * HermiT's answer on the original objects. {@code -Dontologies=N} and {@code -Dseed=S} run more.
 */
class DifferentialTest {
  private final SavedOntology files = new SavedOntology();
  private final Map<String, Integer> seen = new TreeMap<>();
  @TempDir Path folder;

  @RegisterExtension final SeededThresholds thresholds = new SeededThresholds();

  @Test
  void completeAnswersEqualHermits() throws Exception {
    int count = Integer.getInteger("ontologies", 250);
    long first = Long.getLong("seed", 0);
    List<String> failures = new ArrayList<>();
    for (long seed = first; seed < first + count; seed++) {
      thresholds.draw(seed);
      RandomOwl2 random = new RandomOwl2(seed);
      List<OWLAxiom> axioms = random.axioms();
      List<OWLAxiom> questions = Stream.generate(random::question).limit(3).toList();
      try {
        check(axioms, questions, new Random(seed));
      } catch (TestAbortedException | ReasonerRefusalException unjudged) {
        seen.merge("refused by HermiT", 1, Integer::sum);
      } catch (AssertionError | RuntimeException | IOException failure) {
        String line =
            ("seed " + seed + ": " + failure + " in " + axioms)
                .replace(RandomOwl2.NAMESPACE, "")
                .replaceAll("[<>]", "");
        System.out.println(line);
        failures.add(line);
      }
    }
    System.out.println(seen);
    assertEquals(0, failures.size());
    assertTrue(
        seen.get("COMPLETE with EL") > count / 2 && seen.get("COMPLETE with auto") > 3 * count,
        seen.toString());
  }

  private void check(List<OWLAxiom> axioms, List<OWLAxiom> questions, Random random)
      throws Exception {
    OntologySource source = OntologySource.of(files.save(axioms, folder, random));
    Justifier auto = Justifier.load(source);
    assertEquals(List.of(), auto.ontology().unread());
    List<OWLAxiom> all =
        Stream.concat(questions.stream(), Stream.of(Hermit.empty(LeanManager.DATA.getOWLThing())))
            .distinct()
            .toList();
    // Rules and keys apply to all of them.
    List<OWLAxiom> individuals =
        Stream.concat(axioms.stream(), all.stream())
            .flatMap(OWLAxiom::individualsInSignature)
            .<OWLAxiom>map(LeanManager.DATA::getOWLDeclarationAxiom)
            .toList();
    Predicate<OWLAxiom> entailed = question -> judge(axioms, individuals, question);
    Map<OWLAxiom, Boolean> truth =
        all.stream().collect(Collectors.toMap(question -> question, entailed::test));
    Map<String, Justifier> ways = new TreeMap<>(Map.of("auto", auto, "EL", auto.withinEl()));
    if (random.nextInt(3) == 0) {
      ways.put("HermiT", Justifier.load(source, Hermit.FACTORY));
    }
    ways.forEach(
        (way, justifier) -> {
          List<Axiom> asked = all.stream().map(justifier.ontology()::question).toList();
          for (int i = 0; i < all.size(); i++) {
            if (justifier.canAnswer(asked.get(i))) {
              check(
                  way,
                  justifier,
                  asked.get(i),
                  requireNonNull(truth.get(all.get(i))),
                  individuals,
                  random);
            }
          }
        });
    if (random.nextInt(8) == 0) {
      checkClassification(auto, entailed);
    }
  }

  private void check(
      String way,
      Justifier justifier,
      Axiom question,
      boolean holds,
      List<OWLAxiom> individuals,
      Random random) {
    List<List<Axiom>> found = new ArrayList<>();
    Query query = Query.of(List.of(question));
    Findings findings =
        justifier.ask(
            query.finding(Query.Goal.ALL_JUSTIFICATIONS),
            options(),
            set -> found.add(set.axioms()));
    seen.merge(findings.status() + " with " + way, 1, Integer::sum);
    boolean complete = findings.status() == Status.COMPLETE;
    if (complete || !found.isEmpty()) {
      assertEquals(holds, !found.isEmpty(), way + " " + question);
    }
    if (holds
        && complete
        && justifier.ontology().axioms().size() <= 12
        && random.nextInt(way.equals("auto") ? 2 : 4) == 0) {
      checkJustifications(justifier.ontology().axioms(), found, question, individuals);
      List<List<Axiom>> best = new ArrayList<>();
      for (Query.Goal goal :
          List.of(Query.Goal.SMALLEST_JUSTIFICATION, Query.Goal.SMALLEST_REPAIR)) {
        best.clear();
        if (justifier.ask(query.finding(goal), options(), set -> best.add(set.axioms())).status()
            == Status.COMPLETE) {
          assertTrue(
              goal == Query.Goal.SMALLEST_REPAIR
                  ? best.stream()
                      .allMatch(
                          repair ->
                              found.stream().noneMatch(set -> Collections.disjoint(set, repair)))
                  : found.stream().allMatch(set -> set.size() >= best.get(0).size())
                      && found.stream().anyMatch(best.get(0)::containsAll),
              way + " " + goal + " " + question);
        }
      }
    }
  }

  private void checkClassification(Justifier justifier, Predicate<OWLAxiom> entailed) {
    Set<OWLAxiom> found = new HashSet<>();
    if (justifier
            .ask(Query.subsumptions(), options(), set -> found.add(set.entailment().toOwlApi()))
            .status()
        != Status.COMPLETE) {
      return;
    }
    seen.merge("classifications", 1, Integer::sum);
    List<OWLClass> classes =
        justifier.ontology().classes().stream()
            .map(name -> LeanManager.DATA.getOWLClass(name.text))
            .toList();
    BiPredicate<OWLClass, OWLClass> below =
        (sub, sup) -> entailed.test(LeanManager.DATA.getOWLSubClassOfAxiom(sub, sup));
    Set<OWLAxiom> expected = new HashSet<>();
    for (OWLClass sub : classes) {
      if (entailed.test(Hermit.empty(sub))) {
        expected.add(Hermit.empty(sub));
        continue;
      }
      classes.stream()
          .filter(
              sup ->
                  !sup.equals(sub)
                      && below.test(sub, sup)
                      && !below.test(sup, sub)
                      && !below.test(LeanManager.DATA.getOWLThing(), sup))
          .forEach(sup -> expected.add(LeanManager.DATA.getOWLSubClassOfAxiom(sub, sup)));
    }
    assertEquals(expected, found);
  }

  /** They are all if each entails, and no greatest set that holds none of them does. */
  private void checkJustifications(
      List<Axiom> axioms, List<List<Axiom>> found, Axiom question, List<OWLAxiom> individuals) {
    seen.merge("sets of justifications", 1, Integer::sum);
    int[] masks =
        found.stream()
            .mapToInt(set -> set.stream().mapToInt(axiom -> 1 << axioms.indexOf(axiom)).sum())
            .toArray();
    IntPredicate covers = subset -> Arrays.stream(masks).anyMatch(mask -> (mask & ~subset) == 0);
    for (int next = 0; next < 1 << axioms.size(); next++) {
      int subset = next;
      boolean listed = Arrays.stream(masks).anyMatch(mask -> mask == subset);
      boolean expected = covers.test(subset);
      boolean border =
          IntStream.range(0, axioms.size())
              .map(i -> 1 << i)
              .filter(bit -> ((subset & bit) != 0) == expected)
              .allMatch(bit -> covers.test(subset ^ bit) != expected);
      assertEquals(listed, expected && border, "a justification holds another");
      if (border) {
        List<OWLAxiom> chosen =
            IntStream.range(0, axioms.size())
                .filter(i -> (subset >> i & 1) != 0)
                .mapToObj(i -> axioms.get(i).toOwlApi())
                .toList();
        assertEquals(
            expected,
            judge(chosen, individuals, question.toOwlApi()),
            question + " from " + chosen);
      }
    }
  }

  private static Options options() {
    return Options.defaults().withThreads(1).withBudget(Budget.of(Duration.ofSeconds(3)));
  }

  /** An ontology that HermiT refuses, or takes too long over, is passed over. */
  private static boolean judge(
      List<OWLAxiom> axioms, List<OWLAxiom> individuals, OWLAxiom question) {
    try {
      return Hermit.entails(
          Stream.concat(axioms.stream(), individuals.stream()).toList(), question);
    } catch (RuntimeException | AssertionError | StackOverflowError outsideDl) {
      throw new TestAbortedException();
    }
  }
}
