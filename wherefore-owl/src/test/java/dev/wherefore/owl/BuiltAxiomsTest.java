package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.OwlApiBuilder;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.owlapi.model.OWLAxiom;

class BuiltAxiomsTest {
  @Test
  void anAxiomSurvivesTheWayThroughNodesAndText() throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      Terms terms = new Terms();
      for (OWLAxiom axiom : new RandomOwl2(seed).axioms()) {
        Node node = new OwlApiConverter(terms).convert(axiom);
        assertEquals(axiom.getAxiomWithoutAnnotations(), OwlApiBuilder.axiom(node));
        byte[] text = ("Ontology(" + node + ")").getBytes(StandardCharsets.UTF_8);
        assertEquals(
            Set.of(node),
            new OntologyLoader(terms, false, false)
                .load(new ByteArrayInputStream(text), "text")
                .axioms
                .keySet());
      }
    }
  }

  @Test
  void anAnonymousIndividualBelongsToItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.ofn"), "Ontology(<urn:b> ClassAssertion(<a:B> _:x))");
    Path main =
        Files.writeString(
            folder.resolve("a.ofn"),
            "Ontology(Import(<urn:b>) ClassAssertion(<a:A> _:x) ClassAssertion(<a:C> _:x) ClassAssertion(<a:D> _:x-2))");
    assertEquals(
        3,
        Justifier.load(OntologySource.of(main)).ontology().axioms().stream()
            .flatMap(axiom -> axiom.toOwlApi().anonymousIndividuals())
            .distinct()
            .count());
  }
}
