package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** Root causes, fixes and reasoning beyond EL, against HermiT on every subset of the axioms. */
class FaultsTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);
  private static final int AXIOMS = 6;

  /** By subset of the axioms, as a mask: the questions that follow from it. */
  private record Truth(List<OWLAxiom> axioms, List<List<OWLAxiom>> following) {
    static Truth of(List<OWLAxiom> axioms, List<OWLAxiom> questions) {
      Truth truth = new Truth(axioms, new ArrayList<>());
      for (int mask = 0; mask < 1 << axioms.size(); mask++) {
        truth.following.add(Hermit.entailed(truth.subset(mask), questions));
      }
      return truth;
    }

    Set<OWLAxiom> subset(int mask) {
      return IntStream.range(0, axioms.size())
          .filter(i -> (mask >> i & 1) != 0)
          .mapToObj(axioms::get)
          .collect(Collectors.toSet());
    }

    int all() {
      return following.size() - 1;
    }

    List<Integer> minimal(IntPredicate holds) {
      return IntStream.rangeClosed(0, all())
          .filter(holds)
          .filter(
              mask ->
                  IntStream.range(0, axioms.size())
                      .noneMatch(i -> (mask >> i & 1) != 0 && holds.test(mask ^ (1 << i))))
          .boxed()
          .toList();
    }

    Set<Set<OWLAxiom>> minimalSets(IntPredicate holds) {
      return minimal(holds).stream().map(this::subset).collect(Collectors.toSet());
    }
  }

  @RegisterExtension final SeededThresholds thresholds = new SeededThresholds();

  @Test
  void justificationsAndRepairsMatchBruteForce() {
    int entailed = 0;
    for (int seed = 0; seed < 150; seed++) {
      thresholds.draw(seed);
      RandomDlOntologies random = new RandomDlOntologies(seed, false);
      List<OWLAxiom> axioms = random.axioms(AXIOMS);
      List<OWLAxiom> questions = Stream.generate(random::question).limit(6).toList();
      Justifier justifier = Justifier.of(RandomOntologies.of(axioms), Hermit.FACTORY);
      List<OWLAxiom> following = Hermit.entailed(axioms, questions);
      Truth truth = Truth.of(axioms, seed < 40 ? following : List.of());
      for (OWLAxiom question : questions) {
        String where = "seed " + seed + ": " + question + " from " + axioms;
        List<Set<OWLAxiom>> found = new ArrayList<>();
        assertEquals(
            Status.COMPLETE, justifier.justifications(question, ONE_THREAD, found::add).status());
        assertEquals(following.contains(question), !found.isEmpty(), where);
        if (seed < 40 && !found.isEmpty()) {
          entailed++;
          Set<Set<OWLAxiom>> expected =
              truth.minimalSets(mask -> truth.following.get(mask).contains(question));
          assertEquals(expected, Set.copyOf(found), where);
          assertEquals(expected.size(), found.size(), where);
          assertEquals(
              expected.stream().mapToInt(Set::size).min().orElseThrow(),
              justifier.smallestJustification(question, ONE_THREAD).best().orElseThrow().size(),
              where);
          Set<Set<OWLAxiom>> repairs = new HashSet<>();
          justifier.repairs(question, ONE_THREAD, repairs::add);
          assertEquals(
              truth.minimalSets(
                  mask -> !truth.following.get(truth.all() ^ mask).contains(question)),
              repairs,
              where);
        }
      }
    }
    assertTrue(entailed > 30);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rootsAndFixesMatchBruteForce(boolean onlyEl) {
    List<OWLAxiom> faults =
        IntStream.range(0, RandomOntologies.CLASSES)
            .mapToObj(i -> Hermit.empty(RandomOntologies.named(i)))
            .toList();
    int inheriting = 0;
    for (int seed = 0; seed < (onlyEl ? 25 : 90); seed++) {
      thresholds.draw(seed);
      List<OWLAxiom> axioms = new RandomDlOntologies(seed, onlyEl).axioms(AXIOMS + 1);
      if (Hermit.entailed(axioms, faults).isEmpty()) {
        continue;
      }
      String where = "seed " + seed + ": " + axioms;
      Truth truth = Truth.of(axioms, faults);
      OWLOntology ontology = RandomOntologies.of(axioms);
      Justifier justifier =
          onlyEl || seed % 2 == 0 ? Justifier.of(ontology) : Justifier.of(ontology, Hermit.FACTORY);
      List<OWLAxiom> unsatisfiable = truth.following.get(truth.all());
      assertEquals(
          unsatisfiable,
          justifier.unsatisfiableClasses().stream().map(Hermit::empty).toList(),
          where);
      if (!Hermit.entails(axioms, Hermit.empty(RandomOntologies.DATA.getOWLThing()))) {
        Set<OWLAxiom> roots = new HashSet<>();
        truth
            .minimal(mask -> !truth.following.get(mask).isEmpty())
            .forEach(kernel -> roots.addAll(truth.following.get(kernel)));
        assertEquals(
            roots,
            justifier.rootUnsatisfiableClasses().stream()
                .map(Hermit::empty)
                .collect(Collectors.toSet()),
            where);
        inheriting += unsatisfiable.size() - roots.size();
      }
      checkFix(justifier, truth, new Random(seed), where);
    }
    assertTrue(inheriting > 1);
  }

  private static void checkFix(Justifier justifier, Truth truth, Random random, String where) {
    Map<OWLAxiom, Integer> costs = new HashMap<>();
    truth.axioms.stream()
        .filter(axiom -> random.nextInt(4) > 0)
        .forEach(axiom -> costs.put(axiom, random.nextInt(4)));
    List<Set<OWLAxiom>> fixes =
        truth.minimalSets(mask -> truth.following.get(truth.all() ^ mask).isEmpty()).stream()
            .filter(costs.keySet()::containsAll)
            .toList();
    ToIntFunction<Set<OWLAxiom>> cost = fix -> fix.stream().mapToInt(costs::get).sum();
    Outcome<Set<OWLAxiom>> found =
        justifier.cheapestFix(
            axiom -> Optional.ofNullable(costs.get(axiom)).map(BigDecimal::valueOf),
            ONE_THREAD.withVerify(true));
    assertEquals(Status.COMPLETE, found.status(), where);
    assertEquals(
        fixes.stream().map(cost::applyAsInt).min(Integer::compare),
        found.best().map(cost::applyAsInt),
        where);
    assertTrue(found.best().map(fixes::contains).orElseGet(found.reason()::isPresent), where);
  }
}
