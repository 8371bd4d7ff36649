package dev.wherefore.owl.internal.read.write;

import static dev.wherefore.owl.internal.read.LeanManager.DATA;

import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.OwlApiBuilder;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationSubject;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.SetOntologyID;

/**
 * One file with its declarations and annotations, for writing it. Its logical axioms are those that
 * the reasoning got: a reader only says which annotations they bear.
 */
public final class WholeDocument {
  /** The suffix that stands for its syntax. */
  public final String syntax;

  /** What a copy would lose, in words. */
  public final List<String> unwritable = new ArrayList<>();

  private final Ontology ontology;
  private final String file;
  private final List<IRI> ownIris = new ArrayList<>();
  private final Set<IRI> imports = new LinkedHashSet<>();
  private final List<OWLAnnotation> notes = new ArrayList<>();
  private final List<OWLAxiom> nonLogical = new ArrayList<>();

  /** By axiom: the annotations of each of its copies. */
  private final Map<Node, Set<List<OWLAnnotation>>> copies = new HashMap<>();

  public WholeDocument(Ontology ontology, String file, String syntax) {
    this.ontology = ontology;
    this.file = file;
    this.syntax = syntax;
  }

  /** Takes the ontology's IRI, and then its version's. */
  public void identify(String iri) {
    ownIris.add(IRI.create(iri));
  }

  public void addImport(String iri) {
    imports.add(IRI.create(iri));
  }

  public void annotate(OWLAnnotation note) {
    notes.add(note);
  }

  /** Takes one copy of a logical axiom, unless the reasoning lacks that axiom. */
  public void state(Node axiom, List<OWLAnnotation> annotations) {
    if (states(axiom)) {
      copies.computeIfAbsent(axiom, unused -> new LinkedHashSet<>()).add(annotations);
    } else if (!annotations.isEmpty()) {
      unwritable.add("the annotations of " + axiom + " in " + file);
    }
  }

  public void add(OWLAxiom axiom) {
    nonLogical.add(axiom);
  }

  /** Takes what OWL API has read. */
  public void addAll(OWLOntology parsed, OwlApiConverter converter) {
    parsed.getOntologyID().getOntologyIRI().ifPresent(ownIris::add);
    parsed.getOntologyID().getVersionIRI().ifPresent(ownIris::add);
    parsed.importsDeclarations().forEach(line -> imports.add(line.getIRI()));
    parsed.annotations().forEach(notes::add);
    for (OWLAxiom axiom : parsed.axioms().toList()) {
      if (axiom.isLogicalAxiom()) {
        state(converter.convert(axiom), axiom.annotationsAsList());
      } else {
        add(axiom);
      }
    }
  }

  private boolean states(Node axiom) {
    return ontology.axioms.containsKey(axiom) && ontology.filesOf(axiom).contains(file);
  }

  /** Returns the copies that it has of an axiom, which differ in annotations. */
  public List<OWLAxiom> copiesOf(Node axiom) {
    if (!states(axiom)) {
      return List.of();
    }
    OWLAxiom plain = OwlApiBuilder.axiom(axiom);
    return copies.getOrDefault(axiom, Set.of(List.of())).stream()
        .<OWLAxiom>map(plain::getAnnotatedAxiom)
        .toList();
  }

  public List<OWLAxiom> nonLogicalAxioms() {
    return nonLogical;
  }

  /** Copies all axioms but some. */
  public void copyAxioms(Set<Node> removed, OWLOntology target) {
    target.add(nonLogical);
    for (Node axiom : ontology.axioms.keySet()) {
      if (!removed.contains(axiom)) {
        target.add(copiesOf(axiom));
      }
    }
  }

  /** Returns an ontology with its IRIs and annotations, and with these imports. */
  public OWLOntology header(Collection<IRI> imported) {
    OWLOntology target = new LeanManager().newOntology();
    if (!ownIris.isEmpty()) {
      OWLOntologyID id =
          new OWLOntologyID(Optional.of(ownIris.get(0)), ownIris.stream().skip(1).findFirst());
      target.applyChange(new SetOntologyID(target, id));
    }
    notes.forEach(note -> target.applyChange(new AddOntologyAnnotation(target, note)));
    imported.forEach(
        iri -> target.applyChange(new AddImport(target, DATA.getOWLImportsDeclaration(iri))));
    return target;
  }

  public Set<IRI> imports() {
    return imports;
  }

  public void declare(String iri, char sort, List<OWLAnnotation> annotations) {
    OWLEntity entity =
        switch (sort) {
          case 'C' -> DATA.getOWLClass(IRI.create(iri));
          case 'R' -> DATA.getOWLObjectProperty(IRI.create(iri));
          case 'D' -> DATA.getOWLDataProperty(IRI.create(iri));
          case 'I' -> DATA.getOWLNamedIndividual(IRI.create(iri));
          case 'A' -> property(iri);
          case 'T' -> DATA.getOWLDatatype(IRI.create(iri));
          default -> throw new IllegalArgumentException("no entity has the sort " + sort);
        };
    add(DATA.getOWLDeclarationAxiom(entity, annotations));
  }

  /** Takes an instance of a class that the reasoning has no use for. */
  public void addType(String name, String type, List<OWLAnnotation> annotations) {
    OWLIndividual instance =
        resource(name) instanceof OWLIndividual anonymous
            ? anonymous
            : DATA.getOWLNamedIndividual(IRI.create(name));
    add(DATA.getOWLClassAssertionAxiom(DATA.getOWLClass(IRI.create(type)), instance, annotations));
  }

  /** Takes an axiom about an annotation property, under its keyword in functional syntax. */
  public void relate(String keyword, String iri, String other, List<OWLAnnotation> annotations) {
    add(
        switch (keyword) {
          case "SubAnnotationPropertyOf" ->
              DATA.getOWLSubAnnotationPropertyOfAxiom(property(iri), property(other), annotations);
          case "AnnotationPropertyDomain" ->
              DATA.getOWLAnnotationPropertyDomainAxiom(
                  property(iri), IRI.create(other), annotations);
          case "AnnotationPropertyRange" ->
              DATA.getOWLAnnotationPropertyRangeAxiom(
                  property(iri), IRI.create(other), annotations);
          default -> throw new IllegalArgumentException(keyword);
        });
  }

  /** Takes an annotation of an IRI or a blank node, whose own annotations go to the axiom. */
  public void describe(String subject, OWLAnnotation note) {
    add(
        DATA.getOWLAnnotationAssertionAxiom(
            note.getProperty(),
            (OWLAnnotationSubject) resource(subject),
            note.getValue(),
            note.annotationsAsList()));
  }

  public static OWLAnnotation note(String iri, OWLAnnotationValue value, List<OWLAnnotation> own) {
    return DATA.getOWLAnnotation(property(iri), value, own);
  }

  /** Takes an IRI, or the label of a blank node. */
  public OWLAnnotationValue resource(String name) {
    return name.startsWith("_:")
        ? DATA.getOWLAnonymousIndividual(ontology.anonymous(name, file).text)
        : IRI.create(name);
  }

  public static OWLAnnotationValue literal(String lexical, String datatype, String language) {
    return language.isEmpty()
        ? DATA.getOWLLiteral(lexical, DATA.getOWLDatatype(IRI.create(datatype)))
        : DATA.getOWLLiteral(lexical, language);
  }

  private static OWLAnnotationProperty property(String iri) {
    return DATA.getOWLAnnotationProperty(IRI.create(iri));
  }
}
