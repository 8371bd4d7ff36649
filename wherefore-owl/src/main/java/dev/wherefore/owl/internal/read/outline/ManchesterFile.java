package dev.wherefore.owl.internal.read.outline;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.Losses;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.read.OwlApiFaults;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.ChangeDetails;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.parameters.ChangeApplied;

/** Reads a file in Manchester syntax with OWL API, which itself opens nothing. */
public final class ManchesterFile {
  public final List<String> ownIris;
  public final List<String> imports;

  private final Document document;
  private final Ontology ontology;
  private final Repeats repeats = new Repeats();
  private final Manager manager = new Manager();
  private final OWLOntology parsed = manager.newOntology();
  private @Nullable ManchesterOutline outline;

  /** Reads its header, and declares its names to the other files. */
  public ManchesterFile(Document document, String base, Ontology ontology) throws InputException {
    this.document = document;
    this.ontology = ontology;
    ManchesterOutline found =
        OwlApiFaults.attempt(
            document, () -> new ManchesterOutline(document.text(), base, ontology.terms, repeats));
    ownIris = found.ownIris;
    imports = found.imports;
    outline = found;
  }

  /** Reads its axioms, once the names of all files are known. */
  public void read() throws InputException {
    OwlApiFaults.attempt(
        document,
        () -> {
          ManchesterSyntaxDocumentFormat format =
              new ManchesterParser(requireNonNull(outline), ontology.terms, LeanManager.DATA)
                  .parseOntology(parsed);
          outline = null;
          Losses.report(
              ontology, "operands", document, "that are stated twice", repeats.restore(parsed));
          convert();
          format.getPrefixName2PrefixMap().forEach(ontology.prefixes::putIfAbsent);
          return format;
        });
  }

  public void copyTo(WholeDocument whole) {
    whole.addAll(parsed, new OwlApiConverter(ontology, document.name()));
    manager.unindexed.forEach(whole::add);
  }

  private void convert() {
    OwlApiConverter converter = new OwlApiConverter(ontology, document.name());
    // OWL API's own order differs from run to run. Comparing IRIs is much faster than whole axioms.
    parsed
        .axioms(AxiomType.DECLARATION)
        .map(OWLDeclarationAxiom::getEntity)
        .sorted(Comparator.comparingInt(OWLEntity::typeIndex).thenComparing(OWLEntity::getIRI))
        .forEach(converter::declare);
    for (OWLAxiom axiom : parsed.logicalAxioms().sorted(ManchesterFile::compare).toList()) {
      ontology.add(converter.convert(axiom), document.name());
    }
    parsed
        .unsortedSignature()
        .filter(
            name ->
                !name.isOWLAnnotationProperty() && ontology.terms.find(name.toStringID()) != null)
        .forEach(converter::declare);
    OwlApiConverter.copyLabels(parsed, ontology);
  }

  /** OWL API's natural order, with a short cut for the commonest axioms. */
  private static int compare(OWLAxiom first, OWLAxiom second) {
    int bySubclass =
        first instanceof OWLSubClassOfAxiom one
                && second instanceof OWLSubClassOfAxiom other
                && one.getSubClass() instanceof OWLClass left
                && other.getSubClass() instanceof OWLClass right
            ? left.getIRI().compareTo(right.getIRI())
            : 0;
    return bySubclass != 0 ? bySubclass : first.compareTo(second);
  }

  /** Spares OWL API the indexing of annotations other than labels. */
  private static final class Manager extends LeanManager {
    private static final long serialVersionUID = 1;

    final transient List<OWLAxiom> unindexed = new ArrayList<>();

    @Override
    public ChangeDetails applyChangesAndGetDetails(List<? extends OWLOntologyChange> changes) {
      List<OWLOntologyChange> needed = new ArrayList<>();
      for (OWLOntologyChange change : changes) {
        if (change.isAddAxiom()
            && change.getAxiom() instanceof OWLAnnotationAssertionAxiom note
            && !note.getProperty().isLabel()) {
          unindexed.add(note);
        } else {
          needed.add(change);
        }
      }
      return needed.isEmpty()
          ? new ChangeDetails(ChangeApplied.NO_OPERATION, needed)
          : super.applyChangesAndGetDetails(needed);
    }
  }
}
