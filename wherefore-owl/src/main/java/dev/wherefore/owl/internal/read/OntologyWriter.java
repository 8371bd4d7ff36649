package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorerFactory;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorerFactory;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.oboformat.OBOFormatStorerFactory;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorerFactory;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLStorerFactory;
import org.semanticweb.owlapi.rdf.turtle.renderer.TurtleStorerFactory;

/** Writes parts of an ontology that was loaded with its {@link Originals}. */
public final class OntologyWriter {
  /** The syntaxes, under the suffixes of their files. */
  public static final List<String> SYNTAXES = List.of("owl", "ofn", "owx", "omn", "ttl", "obo");

  private final Ontology ontology;
  private final Originals originals;

  public OntologyWriter(Ontology ontology, Originals originals) {
    this.ontology = ontology;
    this.originals = originals;
  }

  /** Writes some axioms, with the labels of what they mention. */
  public void writeOnly(Collection<Node> axioms, String syntax, OutputStream out)
      throws IOException {
    OWLOntology part = new LeanManager().newOntology();
    axioms.forEach(axiom -> part.add(originals.copiesOf(axiom)));
    for (OWLEntity entity : part.signature().toList()) {
      for (OWLOntology document : originals.documents.values()) {
        part.addAxioms(
            document
                .annotationAssertionAxioms(entity.getIRI())
                .filter(note -> note.getProperty().isLabel()));
      }
    }
    write(part, format(syntax), out);
  }

  /** Tells whether a file without these axioms must take the place of the imports too. */
  public boolean needsMerging(Collection<Node> removed) {
    return removed.stream().anyMatch(ontology::isImported);
  }

  /**
   * Writes all of the main file except some axioms.
   *
   * @param syntax null for that of the input
   */
  public void writeWithout(Collection<Node> removed, @Nullable String syntax, OutputStream out)
      throws IOException {
    OWLOntology main = originals.documents.get(ontology.mainFile);
    OWLOntology rest = new LeanManager().newOntology();
    OWLOntologyManager manager = rest.getOWLOntologyManager();
    boolean merged = needsMerging(removed);
    if (main == null) {
      ontology.axioms.keySet().forEach(axiom -> rest.add(originals.of(axiom)));
    } else {
      manager.applyChange(new SetOntologyID(rest, main.getOntologyID()));
      main.annotations()
          .forEach(note -> manager.applyChange(new AddOntologyAnnotation(rest, note)));
      for (OWLOntology document : merged ? originals.documents.values() : List.of(main)) {
        rest.addAxioms(document.axioms());
      }
      if (!merged) {
        main.importsDeclarations().forEach(line -> manager.applyChange(new AddImport(rest, line)));
      }
    }
    removed.forEach(axiom -> rest.remove(originals.copiesOf(axiom)));
    write(rest, format(syntax != null ? syntax : inputSyntax()), out);
  }

  private String inputSyntax() {
    OWLDocumentFormat read = originals.formats.get(ontology.mainFile);
    return SYNTAXES.stream()
        .filter(syntax -> read != null && format(syntax).getKey().equals(read.getKey()))
        .findFirst()
        .orElse(read == null ? "ofn" : "ttl");
  }

  private static OWLDocumentFormat format(String syntax) {
    return switch (syntax) {
      case "ofn" -> new FunctionalSyntaxDocumentFormat();
      case "owx" -> new OWLXMLDocumentFormat();
      case "omn" -> new ManchesterSyntaxDocumentFormat();
      case "ttl" -> new TurtleDocumentFormat();
      case "obo" -> new OBODocumentFormat();
      default -> new RDFXMLDocumentFormat();
    };
  }

  private void write(OWLOntology written, OWLDocumentFormat format, OutputStream out)
      throws IOException {
    OWLOntologyManager manager = written.getOWLOntologyManager();
    manager
        .getOntologyStorers()
        .add(
            new RDFXMLStorerFactory(),
            new FunctionalSyntaxStorerFactory(),
            new OWLXMLStorerFactory(),
            new ManchesterSyntaxStorerFactory(),
            new TurtleStorerFactory(),
            new OBOFormatStorerFactory());
    if (format instanceof PrefixDocumentFormat prefixes) {
      ontology.prefixes.forEach(prefixes::setPrefix);
    }
    try {
      manager.setOntologyFormat(written, format);
      manager.saveOntology(written, format, out);
    } catch (OWLOntologyStorageException | OWLRuntimeException failure) {
      throw new IOException(
          "cannot write the ontology as " + format.getKey() + ": " + failure.getMessage(), failure);
    }
  }
}
