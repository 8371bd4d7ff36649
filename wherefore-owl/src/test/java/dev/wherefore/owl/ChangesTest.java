package dev.wherefore.owl;

import static dev.wherefore.owl.RandomOntologies.CLASSES;
import static dev.wherefore.owl.RandomOntologies.DATA;
import static dev.wherefore.owl.RandomOntologies.named;
import static dev.wherefore.owl.SubsetJudge.own;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;

/** Equivalent classes, and what is new since an older version. */
class ChangesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final Options CHECKED = Options.defaults().withThreads(1).withVerify(true);

  @RegisterExtension final SeededThresholds thresholds = new SeededThresholds();

  @Test
  void theyAgreeWithBruteForceOverHermit() {
    int pairs = 0;
    int leftOut = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      thresholds.draw(seed);
      List<OWLAxiom> axioms = axioms(seed);
      List<OWLAxiom> old = new ArrayList<>(axioms.subList(0, 4));
      old.addAll(Hermit.without(new RandomDlOntologies(~seed, true).axioms(1), old));
      Justifier justifier = SubsetJudge.justifier(axioms, seed);
      Set<OWLAxiom> unstated = unstated(axioms);
      pairs += unstated.size();
      compare(justifier, Query.equivalentClasses(), unstated, axioms, List.of(), seed);

      List<OWLAxiom> faults = new ArrayList<>(Hermit.entailed(axioms, SubsetJudge.emptiness()));
      boolean inconsistent = faults.contains(SubsetJudge.emptiness().get(0));
      Set<OWLAxiom> fresh = new HashSet<>(inconsistent ? faults.subList(0, 1) : faults);
      fresh.addAll(unstated);
      List<OWLAxiom> shared = Hermit.entailed(old, List.copyOf(fresh));
      shared.forEach(fresh::remove);
      leftOut += shared.size();
      Query since =
          Query.unsatisfiableClasses()
              .withEquivalentClasses(true)
              .withRootCauses(true)
              .since(SubsetJudge.justifier(old, seed));
      assertEquals(shared.size(), compare(justifier, since, fresh, axioms, old, seed).notNew());
    }
    assertTrue(pairs > SEEDS / 3 && leftOut > SEEDS / 10, pairs + " " + leftOut);
  }

  /** Two subclass axioms among the random ones make cycles likely. */
  private static List<OWLAxiom> axioms(int seed) {
    Random random = new Random(31L * seed);
    List<OWLAxiom> axioms = new ArrayList<>(new RandomDlOntologies(seed, seed % 3 == 0).axioms(4));
    for (int i = 0; i < 2; i++) {
      int sub = random.nextInt(3);
      axioms.add(
          random.nextInt(4),
          DATA.getOWLSubClassOfAxiom(named(sub), named((sub + 1 + random.nextInt(2)) % 3)));
    }
    return axioms.stream().distinct().toList();
  }

  private static Set<OWLAxiom> unstated(List<OWLAxiom> axioms) {
    List<OWLAxiom> empty = Hermit.entailed(axioms, SubsetJudge.emptiness());
    List<OWLAxiom> pairs = new ArrayList<>();
    for (int i = 0; i < CLASSES; i++) {
      OWLClass one = named(i);
      for (int k = -1; k < i && !empty.contains(Hermit.empty(one)); k++) {
        OWLClass other = k < 0 ? DATA.getOWLThing() : named(k);
        if (axioms.stream()
            .noneMatch(
                axiom ->
                    axiom instanceof OWLEquivalentClassesAxiom stated
                        && stated.contains(one)
                        && stated.contains(other))) {
          pairs.add(DATA.getOWLEquivalentClassesAxiom(one, other));
        }
      }
    }
    return Set.copyOf(Hermit.entailed(axioms, pairs));
  }

  private static Findings compare(
      Justifier justifier,
      Query query,
      Set<OWLAxiom> expected,
      List<OWLAxiom> axioms,
      List<OWLAxiom> old,
      int seed) {
    String where = "seed " + seed + ": " + axioms + " since " + old;
    Map<OWLAxiom, List<Set<OWLAxiom>>> listed = new HashMap<>();
    Map<OWLAxiom, Set<OWLAxiom>> best = new HashMap<>();
    justifier.ask(
        query.finding(Query.Goal.ALL_JUSTIFICATIONS),
        CHECKED,
        set ->
            listed
                .computeIfAbsent(set.entailment().toOwlApi(), unused -> new ArrayList<>())
                .add(own(set.axioms())));
    Map<Axiom, BigDecimal> costs =
        justifier.ontology().axioms().stream()
            .collect(Collectors.toMap(axiom -> axiom, axiom -> BigDecimal.ONE));
    Findings findings =
        justifier.ask(
            query.withFix(costs),
            CHECKED,
            set -> {
              best.put(set.entailment().toOwlApi(), own(set.axioms()));
              List<OWLAxiom> added =
                  old.isEmpty() ? List.of() : Hermit.without(own(set.axioms()), old);
              assertEquals(Set.copyOf(added), own(set.newAxioms()), where);
            });
    assertEquals(Status.COMPLETE, findings.status(), where);
    assertEquals(expected, best.keySet(), where);
    assertEquals(expected, listed.keySet(), where);

    SubsetJudge judge = new SubsetJudge(List.copyOf(expected));
    Set<Set<OWLAxiom>> toHit = new HashSet<>();
    for (OWLAxiom entailment : expected) {
      Set<Set<OWLAxiom>> all =
          SubsetJudge.minimal(axioms, set -> judge.entailed(set).contains(entailment));
      toHit.addAll(all);
      List<Set<OWLAxiom>> found = listed.get(entailment);
      assertEquals(all, Set.copyOf(found), where);
      assertEquals(all.size(), found.size(), where);
      int least = all.stream().mapToInt(set -> rank(set, old)).min().orElseThrow();
      assertEquals(least, rank(best.get(entailment), old), where);
      assertTrue(old.isEmpty() || rank(found.get(0), old) == least, where);
    }
    Set<Set<OWLAxiom>> fixes =
        SubsetJudge.minimal(
            Hermit.without(axioms, old),
            set -> toHit.stream().allMatch(one -> one.stream().anyMatch(set::contains)));
    Set<OWLAxiom> fix = own(findings.fix().orElseThrow().best().orElseThrow());
    assertTrue(fixes.contains(fix), where);
    assertTrue(fixes.stream().allMatch(other -> other.size() >= fix.size()), where);
    return findings;
  }

  private static int rank(Set<OWLAxiom> justification, List<OWLAxiom> old) {
    return 100 * Hermit.without(justification, old).size() + justification.size();
  }

  @Test
  void aGroupHoldsAlsoTheClassesThatAreStatedToBeEquivalent() throws IOException {
    Justifier justifier =
        Ontologies.load(
            """
            EquivalentClasses(:A :B) SubClassOf(:B :C) SubClassOf(:C :A) EquivalentClasses(:D :E :F)
            SubClassOf(:U owl:Nothing) SubClassOf(:V :U) SubClassOf(owl:Thing :W)""",
            false);
    List<String> pairs = new ArrayList<>();
    Findings findings =
        justifier.ask(
            Query.equivalentClasses(), CHECKED, set -> pairs.add(set.entailment().manchester()));
    assertEquals(List.of("Thing EquivalentTo W", "A EquivalentTo C", "B EquivalentTo C"), pairs);
    assertEquals("[[Thing, W], [A, B, C]]", findings.equivalentClasses().toString());
  }

  @Test
  void fewerNewAxiomsCountForMoreThanFewerAxioms() throws IOException {
    for (String beyondEl :
        List.of("", "SubClassOf(:A ObjectAllValuesFrom(:r ObjectUnionOf(:X :Y)))")) {
      String old = beyondEl + " SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:C :D)";
      Justifier newer =
          Ontologies.load(old + " SubClassOf(:D :Z) SubClassOf(:A :N) SubClassOf(:N :Z)", false);
      List<String> found = new ArrayList<>();
      Findings findings =
          newer.ask(
              Query.subsumptions().since(Ontologies.load(old, false)),
              CHECKED,
              set ->
                  found.add(
                      set.entailment().manchester()
                          + set.axioms().size()
                          + set.newAxioms().size()));
      assertTrue(found.contains("A SubClassOf Z41"), found::toString);
      assertEquals(6, found.size());
      assertEquals(6, findings.notNew());
    }
  }

  @Test
  void whatTheOlderVersionMayHaveIsUncertain() throws IOException {
    String both = "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ";
    Justifier old =
        Ontologies.load(both + "SubClassOf(:A ObjectAllValuesFrom(:r owl:Nothing))", false);
    Justifier newer = Ontologies.load(both + "SubClassOf(:A owl:Nothing)", false);
    Query query = Query.unsatisfiableClasses();
    Findings exact = newer.ask(query.since(old), CHECKED, set -> {});
    assertEquals("COMPLETE 0", exact.status() + " " + exact.count());
    Findings inEl = newer.ask(query.since(old.withinEl()), CHECKED, set -> {});
    assertEquals("UNCERTAIN 1", inEl.status() + " " + inEl.count());
    assertEquals(
        "[1 axiom outside OWL EL in the older ontology]", inEl.incompleteness().toString());
  }
}
