package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.write.CheckedRendering;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Writes parts of an ontology with their annotations. Where content would be lost, it writes not a
 * byte and throws.
 */
public final class OntologyWriter {
  /** The syntaxes, under the suffixes of their files. */
  public static final List<String> SYNTAXES = List.of("owl", "ofn", "owx", "omn", "ttl", "obo");

  private final Ontology ontology;
  private final Originals originals;

  public OntologyWriter(Originals originals) {
    this.originals = originals;
    ontology = originals.ontology;
  }

  /** Writes some axioms, with the labels of what they mention. */
  public void writeOnly(Collection<Node> axioms, String syntax, OutputStream out)
      throws IOException {
    OWLOntology part = new LeanManager().newOntology();
    List<WholeDocument> documents = documents(ontology.files.keySet());
    for (Node axiom : axioms) {
      if (!ontology.axioms.containsKey(axiom)) {
        part.add(originals.of(axiom));
      }
      documents.forEach(document -> part.add(document.copiesOf(axiom)));
    }
    Set<IRI> mentioned = part.signature().map(OWLEntity::getIRI).collect(Collectors.toSet());
    for (WholeDocument document : documents) {
      for (OWLAxiom axiom : document.nonLogicalAxioms()) {
        if (axiom instanceof OWLAnnotationAssertionAxiom note
            && note.getProperty().isLabel()
            && note.getSubject() instanceof IRI subject
            && mentioned.contains(subject)) {
          part.add(note);
        }
      }
    }
    write(part, syntax, out);
  }

  private List<WholeDocument> documents(Collection<String> files) throws IOException {
    List<WholeDocument> documents = new ArrayList<>();
    for (String file : files) {
      documents.add(originals.document(file));
    }
    return documents;
  }

  /** Tells whether a file without these axioms must take the place of the imports too. */
  private boolean needsMerging(Collection<Node> removed) {
    return removed.stream().anyMatch(ontology::isImported);
  }

  /**
   * Writes all of the main file except some axioms.
   *
   * @param syntax null for that of the input
   */
  public void writeWithout(Collection<Node> removed, @Nullable String syntax, OutputStream out)
      throws IOException {
    boolean merged = needsMerging(removed);
    Set<String> files = merged ? ontology.files.keySet() : Set.of(ontology.mainFile);
    refuseGaps(files);
    WholeDocument main = originals.document(ontology.mainFile);
    OWLOntology rest =
        main.header(
            merged ? ontology.skippedImports.stream().map(IRI::create).toList() : main.imports());
    for (WholeDocument document : documents(files)) {
      if (!document.unwritable.isEmpty()) {
        throw unread(document.unwritable.get(0));
      }
      document.copyAxioms(Set.copyOf(removed), rest);
    }
    write(rest, syntax != null ? syntax : main.syntax, out);
  }

  /** What was left out of these files while reading would be missing from their copy. */
  private void refuseGaps(Set<String> files) throws IOException {
    for (String gap : ontology.gaps) {
      List<String> named =
          ontology.files.keySet().stream().filter(file -> mentions(gap, file)).toList();
      boolean elsewhere = !named.isEmpty() && named.stream().noneMatch(files::contains);
      if (!elsewhere
          && ontology.skippedImports.stream()
              .noneMatch(iri -> gap.equals("the import <" + iri + ">"))) {
        throw unread(gap);
      }
    }
  }

  private static boolean mentions(String gap, String file) {
    return Pattern.compile("(?<![^\\s(])" + Pattern.quote(file) + "(?![^\\s:,)])")
        .matcher(gap)
        .find();
  }

  private static IOException unread(String what) {
    return new IOException(
        "the ontology was not written: in any syntax it would lose what could not be read, "
            + what
            + ". Mend that, or remove the axioms by hand.");
  }

  private void write(OWLOntology written, String syntax, OutputStream out) throws IOException {
    if (written
        .unsortedSignature()
        .anyMatch(name -> name.toStringID().startsWith(OwlApiConverter.UNREADABLE))) {
      throw unread("an expression whose triples are incomplete");
    }
    boolean fromObo = originals.document(ontology.mainFile).syntax.equals("obo");
    out.write(
        new CheckedRendering(written, ontology.prefixes, fromObo, OntologyWriter::readBack)
            .in(syntax));
  }

  private static OWLOntology readBack(byte[] document) throws IOException {
    OntologyLoader loader = new OntologyLoader(false, false);
    loader.ignoreImports();
    Ontology back = loader.load(new ByteArrayInputStream(document), "the draft");
    WholeDocument whole = loader.originals().document(back.mainFile);
    OWLOntology read = whole.header(whole.imports());
    whole.copyAxioms(Set.of(), read);
    return read;
  }
}
