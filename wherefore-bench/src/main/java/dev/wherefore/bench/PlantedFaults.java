package dev.wherefore.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.Query;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds one wrong axiom to a real ontology, or removes a needed one, and asks for it back. */
final class PlantedFaults {
  /**
   * How one trial went.
   *
   * @param planted what was done, for a complaint
   * @param seconds of the question, without reading
   */
  record Trial(String planted, boolean found, Status status, double seconds) {}

  private static final int MAX_DRAWS = 200;
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private final Justifier original;
  private final List<Axiom> axioms;

  /** The stated subclass axioms between two names. */
  private final List<Axiom> links;

  /** Justifications of two axioms or more. */
  private final List<AxiomSet> inferences = new ArrayList<>();

  PlantedFaults(Path file) throws IOException {
    original = Justifier.load(OntologySource.of(file));
    axioms = original.ontology().axioms();
    links =
        axioms.stream()
            .filter(axiom -> axiom.kind().equals("SubClassOf"))
            .filter(axiom -> axiom.toString().matches("SubClassOf\\(<[^>]*> <[^>]*>\\)"))
            .toList();
    original
        .withinEl()
        .ask(
            Query.subsumptions(),
            Options.defaults().withThreads(1),
            set -> {
              if (set.axioms().size() > 1) {
                inferences.add(set);
              }
            });
  }

  /**
   * For a stated A under B under C, adds that B is under A, that A is disjoint from B or C, or that
   * C is under A. Every new entailment must be blamed on that axiom, and the fix must be that
   * axiom.
   */
  Trial add(long seed) throws IOException {
    Random random = random(seed);
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      List<String> link = pick(links, random).operands();
      List<Axiom> next =
          links.stream().filter(one -> one.operands().get(0).equals(link.get(1))).toList();
      String above =
          next.isEmpty() || random.nextBoolean()
              ? link.get(1)
              : pick(next, random).operands().get(1);
      String sub = "<" + link.get(0) + ">";
      String sup = "<" + above + ">";
      if (!follows(original, original.ontology().parse(sup + " SubClassOf " + sub))
          && !follows(original, original.ontology().parse(sub + " SubClassOf owl:Nothing"))) {
        return blame((seed % 2 == 0 ? "SubClassOf(" : "DisjointClasses(") + sup + " " + sub + ")");
      }
    }
    throw new IOException("no class to plant a fault on");
  }

  private Trial blame(String wrong) throws IOException {
    Justifier edited = load(Stream.concat(axioms.stream().map(Axiom::toString), Stream.of(wrong)));
    List<Axiom> all = edited.ontology().axioms();
    List<Axiom> planted = List.of(all.get(all.size() - 1));
    boolean[] blamed = {true};
    long start = System.nanoTime();
    Findings findings =
        edited.ask(
            Query.unsatisfiableClasses()
                .withEquivalentClasses(true)
                .withRootCauses(true)
                .since(original)
                .withFix(atOneEach(all)),
            options(),
            set -> blamed[0] &= set.newAxioms().equals(planted));
    boolean fixed = findings.fix().flatMap(fix -> fix.best()).filter(planted::equals).isPresent();
    return new Trial(
        "adding " + wrong,
        findings.count() > 0 && blamed[0] && fixed,
        findings.status(),
        since(start));
  }

  /**
   * Removes an axiom without which an inferred subsumption is lost. With all of the original as
   * candidates, the addition must be that axiom.
   */
  Trial remove(long seed) throws IOException {
    Random random = random(seed);
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      AxiomSet inference = pick(inferences, random);
      // Nearly all axioms of justifications are plain links, so every other trial takes another.
      List<Axiom> choice =
          inference.axioms().stream().filter(one -> seed % 2 == 0 || !links.contains(one)).toList();
      if (choice.isEmpty() && draw < MAX_DRAWS / 2) {
        continue;
      }
      Axiom needed = pick(choice.isEmpty() ? inference.axioms() : choice, random);
      Justifier edited =
          load(axioms.stream().filter(one -> !one.equals(needed)).map(Axiom::toString));
      Axiom lost = edited.ontology().question(inference.entailment().toOwlApi());
      if (!follows(edited, lost)) {
        List<List<Axiom>> additions = new ArrayList<>();
        long start = System.nanoTime();
        Findings findings =
            edited.ask(
                Query.whyNot(lost).withCandidates(atOneEach(axioms)),
                options(),
                set -> additions.add(set.axioms()));
        return new Trial(
            "removing " + needed + " from under " + lost,
            additions.equals(List.of(List.of(needed))),
            findings.status(),
            since(start));
      }
    }
    throw new IOException("no axiom is needed");
  }

  private static boolean follows(Justifier justifier, Axiom question) {
    Query query = Query.of(List.of(question)).finding(Query.Goal.ANY_JUSTIFICATION);
    return justifier.ask(query, options(), unused -> {}).entailed() > 0;
  }

  private static Justifier load(Stream<String> axioms) throws IOException {
    String text = axioms.collect(Collectors.joining("\n", "Ontology(<urn:edited>\n", "\n)"));
    return Justifier.load(
        OntologySource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "edited.ofn"));
  }

  private static Map<Axiom, BigDecimal> atOneEach(List<Axiom> axioms) {
    return axioms.stream().collect(Collectors.toMap(axiom -> axiom, axiom -> BigDecimal.ONE));
  }

  /** Seeds that lie close together would start alike. */
  private static Random random(long seed) {
    return new Random(new Random(seed).nextLong());
  }

  private static <T> T pick(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  private static Options options() {
    return Options.defaults().withBudget(Budget.of(LIMIT));
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
