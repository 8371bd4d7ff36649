package dev.wherefore.owl.internal.read;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.read.write.CheckedRendering;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.io.RDFParserMetaData;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.SetOntologyID;

/**
 * Writes parts of an ontology that was loaded with its {@link Originals}. Where content would be
 * lost, it writes not a byte and throws.
 */
public final class OntologyWriter {
  /** The syntaxes, under the suffixes of their files. */
  public static final List<String> SYNTAXES = List.of("owl", "ofn", "owx", "omn", "ttl", "obo");

  /** The RDF parser puts such a name in the place of an expression that it cannot read. */
  private static final String UNREADABLE = "http://org.semanticweb.owlapi/error#";

  /** OWL API leaves these triples over from an annotation of an annotation, though it reads it. */
  private static final String REIFYING = "http://www.w3.org/2002/07/owl#annotated";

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
      Node name = ontology.terms.find(entity.toStringID());
      if (!originals.withoutAnnotations.isEmpty()
          && ontology.labels.containsKey(name)
          && part.annotationAssertionAxioms(entity.getIRI()).findAny().isEmpty()) {
        part.add(
            LeanManager.DATA.getOWLAnnotationAssertionAxiom(
                entity.getIRI(),
                LeanManager.DATA.getRDFSLabel(ontology.nameOf(requireNonNull(name)))));
      }
    }
    write(part, syntax, out);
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
    OWLOntology main = originals.documents.get(ontology.mainFile);
    OWLOntology rest = new LeanManager().newOntology();
    boolean merged = needsMerging(removed);
    Set<String> files = merged ? ontology.files.keySet() : Set.of(ontology.mainFile);
    refuseGaps(files);
    for (String file : files) {
      OWLOntology document = originals.documents.get(file);
      if (document != null) {
        rest.addAxioms(document.axioms());
      } else {
        // A KRSS file has no document of OWL API.
        ontology.axioms.keySet().stream()
            .filter(axiom -> ontology.filesOf(axiom).contains(file))
            .forEach(axiom -> rest.add(originals.of(axiom)));
      }
    }
    if (main != null) {
      rest.applyChange(new SetOntologyID(rest, main.getOntologyID()));
      main.annotations().forEach(note -> rest.applyChange(new AddOntologyAnnotation(rest, note)));
      Stream<OWLImportsDeclaration> imports =
          merged
              ? ontology.skippedImports.stream()
                  .map(iri -> LeanManager.DATA.getOWLImportsDeclaration(IRI.create(iri)))
              : main.importsDeclarations();
      imports.forEach(line -> rest.applyChange(new AddImport(rest, line)));
    }
    removed.forEach(axiom -> rest.remove(originals.copiesOf(axiom)));
    write(rest, syntax != null ? syntax : inputSyntax(), out);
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
    for (String file : files) {
      if (originals.withoutAnnotations.contains(file)) {
        throw new IOException(
            "the ontology was not written: it would lose the annotations of "
                + file
                + ", as OBO Graphs JSON is read only for its logic. Convert it, or remove the axioms by hand.");
      }
      OWLDocumentFormat format = originals.formats.get(file);
      // Triples that carry no logic are no gap for reasoning, but they are one here.
      if (format != null
          && format.getOntologyLoaderMetaData().orElse(null) instanceof RDFParserMetaData rdf) {
        Optional<String> triple =
            rdf.getUnparsedTriples()
                .filter(left -> !left.getPredicate().getIRI().toString().startsWith(REIFYING))
                .map(Object::toString)
                .sorted()
                .findFirst();
        if (triple.isPresent()) {
          throw unread("the triple " + triple.get() + " of " + file);
        }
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

  private String inputSyntax() {
    OWLDocumentFormat read = originals.formats.get(ontology.mainFile);
    return SYNTAXES.stream()
        .filter(
            syntax ->
                read != null && CheckedRendering.format(syntax).getKey().equals(read.getKey()))
        .findFirst()
        .orElse(read == null ? "ofn" : "ttl");
  }

  private void write(OWLOntology written, String syntax, OutputStream out) throws IOException {
    if (written.unsortedSignature().anyMatch(name -> name.toStringID().startsWith(UNREADABLE))) {
      throw unread("an expression whose triples are incomplete");
    }
    boolean fromObo = inputSyntax().equals("obo");
    out.write(
        new CheckedRendering(written, ontology.prefixes, fromObo, OntologyWriter::readBack)
            .in(syntax));
  }

  private static OWLOntology readBack(byte[] document) throws IOException {
    Originals kept = new Originals(true);
    OntologyLoader loader = new OntologyLoader(false, false);
    loader.keep(kept);
    loader.ignoreImports();
    Ontology back = loader.load(new ByteArrayInputStream(document), "the draft");
    return requireNonNull(kept.documents.get(back.mainFile));
  }
}
