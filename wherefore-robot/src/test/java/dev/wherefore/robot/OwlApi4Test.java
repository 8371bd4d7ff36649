package dev.wherefore.robot;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.LoadedOntology;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.ReasonerRefusalException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** The library, compiled against OWL API 5, on the version 4 that ROBOT brings. */
class OwlApi4Test {
  private static final Path CONSTRUCTS = Path.of("src/test/resources/constructs.ofn");

  /** What reads or writes a file, which in the plug-in is ROBOT's job. */
  private static final Pattern NOT_IN_ROBOT =
      Pattern.compile(
          "/(write|outline|rdf|obo)/|/(OwlApi5|LeanManager|OwlApiFaults|OntologyWriter)[$.]");

  private static LoadedOntology readByUs() throws IOException {
    return Justifier.load(OntologySource.of(CONSTRUCTS)).ontology();
  }

  @Test
  void everyConstructMeansWhatOurOwnReaderSays() throws Exception {
    OWLOntology theirs =
        OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(CONSTRUCTS.toFile());
    assertEquals(
        AxiomType.AXIOM_TYPES.stream().filter(AxiomType::isLogical).collect(toSet()),
        theirs.getLogicalAxioms().stream().map(OWLAxiom::getAxiomType).collect(toSet()));
    LoadedOntology converted = Justifier.of(theirs).ontology();
    assertEquals(Set.copyOf(converted.axioms()), Set.copyOf(converted.axiomsAlsoIn(CONSTRUCTS)));

    List<Axiom> ours = readByUs().axioms();
    assertEquals(theirs.getLogicalAxiomCount(), ours.size());
    assertEquals(
        Set.copyOf(converted.axioms()),
        ours.stream().map(axiom -> converted.question(axiom.toOwlApi())).collect(toSet()));
  }

  @Test
  void aRepeatedOperandIsNotDroppedInSilence() throws IOException {
    Axiom question = readByUs().parse("DisjointClasses: A, A, B");
    assertThrows(ReasonerRefusalException.class, question::toOwlApi);
  }

  @Test
  void everyCallOfALibraryExistsInRobot() {
    List<JavaAccess<?>> calls =
        new ClassFileImporter()
                .withImportOption(location -> !NOT_IN_ROBOT.matcher(location.toString()).find())
                .importPackages("dev.wherefore.owl", "dev.wherefore.cli")
                .stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    call ->
                        call.getTargetOwner()
                            .getName()
                            .matches("(org.semanticweb|uk.ac|com.fasterxml).*"))
                .toList();
    assertTrue(calls.size() > 100);
    assertEquals(
        List.of(),
        calls.stream()
            .filter(call -> call.getTarget().resolveMember().isEmpty())
            .map(JavaAccess::getDescription)
            .toList());
  }
}
