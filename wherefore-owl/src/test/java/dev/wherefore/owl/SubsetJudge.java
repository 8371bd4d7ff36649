package dev.wherefore.owl;

import dev.wherefore.owl.internal.read.LeanManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** Brute force: what HermiT says of each subset of some axioms, for a fixed list of questions. */
final class SubsetJudge {
  private final List<OWLAxiom> questions;
  private final Map<Set<OWLAxiom>, List<OWLAxiom>> known = new HashMap<>();

  SubsetJudge(List<OWLAxiom> questions) {
    this.questions = questions;
  }

  List<OWLAxiom> entailed(Set<OWLAxiom> axioms) {
    return known.computeIfAbsent(Set.copyOf(axioms), set -> Hermit.entailed(set, questions));
  }

  /** Returns the minimal subsets that pass a monotone test. */
  static Set<Set<OWLAxiom>> minimal(List<OWLAxiom> axioms, Predicate<Set<OWLAxiom>> test) {
    Set<Set<OWLAxiom>> found = new HashSet<>();
    // Each subset comes after those within it.
    for (int bits = 0; bits < 1 << axioms.size(); bits++) {
      int chosen = bits;
      Set<OWLAxiom> set =
          IntStream.range(0, axioms.size())
              .filter(i -> (chosen >> i & 1) == 1)
              .mapToObj(axioms::get)
              .collect(Collectors.toSet());
      if (found.stream().noneMatch(set::containsAll) && test.test(set)) {
        found.add(set);
      }
    }
    return found;
  }

  /** Returns the claims that each class, Thing too, is empty. */
  static List<OWLAxiom> emptiness() {
    List<OWLAxiom> claims =
        new ArrayList<>(List.of(Hermit.empty(RandomOntologies.DATA.getOWLThing())));
    IntStream.range(0, RandomOntologies.CLASSES)
        .forEach(i -> claims.add(Hermit.empty(RandomOntologies.named(i))));
    return claims;
  }

  /** Every fifth seed gets HermiT as its reasoner. */
  static Justifier justifier(List<OWLAxiom> axioms, int seed) {
    OWLOntology ontology = new LeanManager().newOntology();
    ontology.add(axioms);
    return seed % 5 == 0 ? Justifier.of(ontology, Hermit.FACTORY) : Justifier.of(ontology);
  }

  static Set<OWLAxiom> own(List<Axiom> axioms) {
    return axioms.stream().map(Axiom::toOwlApi).collect(Collectors.toSet());
  }
}
