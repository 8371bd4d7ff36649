package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** HermiT confirms the faults, justifications and fixes of real ontologies. */
class RealFaultsTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @TestFactory
  Stream<DynamicTest> hermitConfirmsTheResultsOnRealOntologies() throws IOException {
    Path folder = Needs.shared("data/owl/incoherent");
    return Files.readAllLines(folder.resolve("answers.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0], () -> confirm(folder.resolve(row[0]), row[1], row[3])));
  }

  private static void confirm(Path file, String byElk, String inDl) throws IOException {
    List<OWLAxiom> axioms =
        Justifier.load(OntologySource.of(file)).ontology().axioms().stream()
            .map(Axiom::toOwlApi)
            .toList();
    OWLOntology ontology = new LeanManager().newOntology();
    ontology.add(axioms);
    Justifier auto = Justifier.of(ontology);
    Justifier el = auto.withinEl();
    assertTrue(byElk.equals("?") || el.unsatisfiableClasses().size() >= Integer.parseInt(byElk));
    el.unsatisfiableClasses().forEach(name -> confirm(el, Hermit.empty(name)));
    Justifier full = Justifier.of(ontology, Hermit.FACTORY);
    if (full.axiomsNotFullyUsed().stream()
        .anyMatch(axiom -> axiom.datatypesInSignature().findAny().isEmpty())) {
      // Outside OWL 2 DL, so HermiT cannot judge the whole.
      assertEquals("?", inDl);
      return;
    }
    List<OWLAxiom> faults = full.unsatisfiableClasses().stream().map(Hermit::empty).toList();
    assertTrue(
        inDl.equals("?") || faults.size() == Integer.parseInt(inDl),
        () -> faults.size() + " classes");
    assertEquals(faults, auto.unsatisfiableClasses().stream().map(Hermit::empty).toList());
    faults.stream().limit(5).forEach(fault -> confirm(auto, fault));
    faults.forEach(fault -> confirm(full, fault));
    Set<OWLAxiom> fix =
        full.cheapestFix(axiom -> Optional.of(BigDecimal.ONE), ONE_THREAD).best().orElseThrow();
    assertEquals(List.of(), Hermit.entailed(Hermit.without(axioms, fix), faults));
  }

  private static void confirm(Justifier justifier, OWLAxiom fault) {
    Set<OWLAxiom> set =
        justifier
            .justifications(fault, ONE_THREAD.withMaxResults(1), unused -> {})
            .best()
            .orElseThrow();
    assertTrue(Hermit.entails(set, fault), fault::toString);
    set.forEach(
        axiom ->
            assertFalse(
                Hermit.entails(Hermit.without(set, Set.of(axiom)), fault), fault::toString));
  }
}
