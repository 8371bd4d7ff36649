package dev.wherefore.owl;

import dev.wherefore.owl.internal.read.LeanManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.NTriplesDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLPropertyAxiom;

/** Saves axioms with OWL API's own writers, split over files that import each other. */
final class SavedOntology {
  private static final List<Supplier<OWLDocumentFormat>> SYNTAXES =
      List.of(
          FunctionalSyntaxDocumentFormat::new,
          OWLXMLDocumentFormat::new,
          RDFXMLDocumentFormat::new,
          TurtleDocumentFormat::new,
          NTriplesDocumentFormat::new,
          ManchesterSyntaxDocumentFormat::new,
          OBODocumentFormat::new);
  private static final String BASE = "http://purl.obolibrary.org/obo/";

  private final OWLOntologyManager manager = OWLManager.createOWLOntologyManager();

  /** Returns the main file. The other two are imported in a chain, which may close to a cycle. */
  Path save(List<OWLAxiom> axioms, Path folder, Random random) throws Exception {
    List<List<OWLAxiom>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    axioms.forEach(axiom -> parts.get(random.nextInt(3)).add(axiom));
    axioms.stream()
        .flatMap(OWLAxiom::signature)
        .filter(name -> !name.isBuiltIn())
        .distinct()
        .forEach(
            name ->
                parts.get(random.nextInt(3)).add(LeanManager.DATA.getOWLDeclarationAxiom(name)));
    for (int i = 0; i < 3; i++) {
      OWLDocumentFormat syntax = SYNTAXES.get(random.nextInt(SYNTAXES.size())).get();
      boolean lossy =
          syntax instanceof ManchesterSyntaxDocumentFormat || syntax instanceof OBODocumentFormat;
      boolean inverses =
          parts.get(i).stream()
              .anyMatch(
                  axiom ->
                      axiom instanceof OWLPropertyAxiom
                          && axiom.toString().contains("ObjectInverseOf"));
      if ((lossy || inverses) && !holds(syntax, parts.get(i))) {
        syntax = SYNTAXES.get(random.nextInt(inverses ? 2 : 5)).get();
      }
      syntax.setAddMissingTypes(lossy || random.nextBoolean());
      int next = i < 2 ? i + 1 : random.nextBoolean() ? 0 : -1;
      Files.writeString(folder.resolve("part" + i + ".owl"), text(parts.get(i), i, next, syntax));
    }
    return folder.resolve("part0.owl");
  }

  private String text(List<OWLAxiom> axioms, int part, int imported, OWLDocumentFormat syntax)
      throws Exception {
    manager.clearOntologies();
    OWLOntology ontology =
        manager.createOntology(axioms, IRI.create(BASE + "part" + part + ".owl"));
    if (imported >= 0) {
      manager.applyChange(
          new AddImport(
              ontology,
              LeanManager.DATA.getOWLImportsDeclaration(
                  IRI.create(BASE + "part" + imported + ".owl"))));
    }
    StringDocumentTarget text = new StringDocumentTarget();
    manager.saveOntology(ontology, syntax, text);
    return text.toString();
  }

  /** OWL API's writers drop what does not fit, and in RDF some axioms on inverse properties. */
  private boolean holds(OWLDocumentFormat syntax, List<OWLAxiom> axioms) throws Exception {
    try {
      String text = text(axioms, 0, -1, syntax);
      manager.clearOntologies();
      OWLOntology read =
          manager.loadOntologyFromOntologyDocument(
              new StringDocumentSource(text, "urn:check", syntax, null));
      return axioms.stream().allMatch(read::containsAxiom)
          && read.logicalAxioms().allMatch(axioms::contains);
    } catch (OWLException | RuntimeException unfit) {
      return false;
    }
  }
}
