package dev.wherefore.owl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;

/** From a source to an answer and a written file, with no object of OWL API. */
class CallingShapeTest {
  private static final String ZOO =
      """
      Prefix(:=<urn:t#>) Ontology(<urn:t>
      SubClassOf(Annotation(rdfs:comment "kept") :Bat :Bird) SubClassOf(:Bird :Flier)
      SubClassOf(:Bat :Flier) SubClassOf(:Flier owl:Nothing))
      """;

  @TempDir Path folder;
  private final Options options = Options.defaults();

  @Test
  void aParsedQuestionGetsSetsOfAxioms() throws IOException {
    Justifier justifier = Justifier.load(stream(ZOO, "zoo"), options);
    LoadedOntology zoo = justifier.ontology();
    Axiom flies = zoo.parse("Bat SubClassOf Flier");
    Axiom none = zoo.parse("Flier SubClassOf Nothing");
    assertEquals(
        Set.of(flies), justifier.smallestJustification(flies, options).best().orElseThrow());
    List<Set<Axiom>> sets = new ArrayList<>();
    justifier.justifications(flies, options, sets::add);
    assertEquals(List.of(1, 2), sets.stream().map(Set::size).sorted().toList());
    assertEquals(2, justifier.smallestRepair(flies, options).best().orElseThrow().size());
    assertEquals(
        2, justifier.repairs(flies, options, set -> assertTrue(set.contains(flies))).count());
    assertEquals(
        Set.of(none),
        justifier
            .cheapestFix(Map.of(none, BigDecimal.TEN, flies, BigDecimal.ONE), options)
            .best()
            .orElseThrow());
  }

  @Test
  void loadingPassesOnItsWarnings() throws IOException {
    List<String> warnings = new ArrayList<>();
    Justifier.load(
        stream("<urn:a> rdfs:lable 'a'; rdfs:subclassOf <urn:b> .", "slips.ttl"),
        options.withWarnings(warnings::add));
    assertEquals(2, warnings.size());
    assertTrue(warnings.get(0).contains("lable") && warnings.get(1).contains("subclassOf"));
  }

  @Test
  void anySourceCanBeWrittenAsItWasLoaded() throws IOException, OWLOntologyCreationException {
    Path file = Files.writeString(folder.resolve("zoo.ofn"), ZOO);
    Justifier fromFile = Justifier.load(OntologySource.of(file));
    Files.writeString(file, "Ontology()");
    Justifier inMemory =
        Justifier.of(
            OWLManager.createOWLOntologyManager()
                .loadOntologyFromOntologyDocument(new StringDocumentSource(ZOO)));
    for (Justifier justifier : List.of(fromFile, Justifier.load(stream(ZOO, "zoo")), inMemory)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      LoadedOntology zoo = justifier.ontology();
      zoo.writeWithout(List.of(zoo.parse("Flier SubClassOf Nothing")), null, out);
      String text = out.toString(UTF_8);
      assertTrue(text.contains("\"kept\""), text);
      assertEquals(3, Justifier.load(stream(text, "copy")).ontology().axioms().size());
    }
  }

  @Test
  void annotationsChangeOnlyTheObjectsOfOwlApi() throws IOException {
    LoadedOntology plain = Justifier.load(stream(ZOO, "zoo")).ontology();
    LoadedOntology whole = Justifier.load(stream(ZOO, "zoo").withAnnotations(true)).ontology();
    assertEquals(plain.axioms().toString(), whole.axioms().toString());
    assertFalse(plain.parse("Bat SubClassOf Bird").toOwlApi().isAnnotated());
    assertTrue(whole.parse("Bat SubClassOf Bird").toOwlApi().isAnnotated());
  }

  private static OntologySource stream(String text, String name) {
    return OntologySource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }
}
