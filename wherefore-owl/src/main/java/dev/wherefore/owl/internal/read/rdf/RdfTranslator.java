package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.RDFDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RioTurtleDocumentFormat;
import org.semanticweb.owlapi.io.RDFLiteral;
import org.semanticweb.owlapi.io.RDFParserMetaData;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSubAnnotationPropertyOfAxiom;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.vocab.OWLRDFVocabulary;

/**
 * OWL API's mapping from triples to axioms, told the kind of each name beforehand. It reports the
 * triples that OWL API leaves over, and those that it turns into annotations for want of better.
 */
public final class RdfTranslator extends OWLRDFConsumer {
  private static final Set<String> OWL_TYPES =
      Stream.concat(
              Stream.of(OWLRDFVocabulary.values()).map(word -> word.getIRI().toString()),
              Vocabulary.words(OWL, "OntologyProperty DataRange SelfRestriction").stream())
          .collect(Collectors.toSet());

  /** OWL API puts such a name in the place of an expression that it cannot read. */
  private static final String UNREADABLE = "http://org.semanticweb.owlapi/error#";

  private final RdfGraph graph;
  private final EntityKinds kinds;
  private final RDFDocumentFormat format;
  private final OWLDataFactory data;
  private final Set<String> lost = new TreeSet<>();
  private final Set<String> puns = new TreeSet<>();
  private final Map<IRI, OWLDataRange> dataRanges = new HashMap<>();
  private final Map<String, List<String>> disjointUnions = new HashMap<>();
  private final Map<String, String> inverses = new HashMap<>();
  private final Set<String> rules = new HashSet<>();
  private final Set<String> soundCells = new HashSet<>();

  /** The list of the n-ary axiom that is being read. */
  private @Nullable IRI members;

  public RdfTranslator(
      RdfGraph graph,
      EntityKinds kinds,
      OWLOntology parsed,
      OWLOntologyLoaderConfiguration settings) {
    super(parsed, settings);
    this.graph = graph;
    this.kinds = kinds;
    format = graph.isXml ? new RDFXMLDocumentFormat() : new RioTurtleDocumentFormat();
    graph.prefixes.forEach(format.asPrefixOWLDocumentFormat()::setPrefix);
    data = parsed.getOWLOntologyManager().getOWLDataFactory();
  }

  public OWLDocumentFormat format() {
    return format;
  }

  /** Returns the triples that were left out, in words. */
  public Set<String> translate() {
    setOntologyFormat(format);
    kinds.classes.forEach(name -> addClassExpression(IRI.create(name), true));
    kinds.datatypes.forEach(name -> addDataRange(IRI.create(name), true));
    kinds.objectProperties.forEach(name -> addObjectProperty(IRI.create(name), true));
    kinds.dataProperties.forEach(name -> addDataProperty(IRI.create(name), true));
    kinds.annotationProperties.stream()
        .filter(kinds::onlyAnnotates)
        .forEach(name -> addAnnotationProperty(IRI.create(name), true));
    kinds.variables.forEach(name -> addSWRLVariable(IRI.create(name)));
    Set<String> notesOnNotes = new HashSet<>();
    for (Triple triple : graph.triples) {
      if (triple.predicate().equals(OWL + "annotatedProperty")
          && kinds.onlyAnnotates(triple.object())) {
        notesOnNotes.add(triple.subject());
      } else if (triple.predicate().equals(OWL + "disjointUnionOf")) {
        disjointUnions
            .computeIfAbsent(triple.subject(), unused -> new ArrayList<>())
            .add(triple.object());
      } else if (triple.predicate().equals(OWL + "inverseOf") && !Triple.isBlank(triple.object())) {
        inverses.putIfAbsent(triple.subject(), triple.object());
      } else if (triple.object().equals(Triple.SWRL + "Imp") && !Triple.isBlank(triple.subject())) {
        rules.add(triple.subject());
      }
    }
    Set<Triple> malformed = Shapes.malformed(graph, kinds);
    for (Triple triple : graph.triples) {

      if (kinds.impliesLogical(triple.predicate())) {
        lost.add(triple.toString());
      }

      if (malformed.contains(triple) || isMisused(triple)) {
        lost.add(triple.toString());
      } else {
        feed(triple);
      }
    }
    endModel();
    loseLeftovers(notesOnNotes);
    return lost;
  }

  /** Returns the object properties that were also read as data properties, and the reverse. */
  public Set<String> puns() {
    return puns;
  }

  private void loseLeftovers(Set<String> notesOnNotes) {
    if (format.getOntologyLoaderMetaData().orElse(null) instanceof RDFParserMetaData left) {
      left.getUnparsedTriples()
          .filter(triple -> !notesOnNotes.contains(triple.getSubject().getIRI().toString()))
          .forEach(
              triple ->
                  loseIfLogical(
                      triple.getSubject().getIRI().toString(),
                      triple.getPredicate().getIRI().toString(),
                      triple.getObject() instanceof RDFLiteral literal
                          ? literal.getLexicalValue()
                          : triple.getObject().getIRI().toString()));
    }
    getOntology()
        .unsortedSignature()
        .forEach(
            entity -> {
              String name = entity.getIRI().toString();
              if (name.startsWith(UNREADABLE)) {
                lost.add("an incomplete or ill-typed expression");
              } else if (entity.isOWLObjectProperty()
                  ? kinds.isOnlyData(name) || kinds.mixedUp.contains(name)
                  : entity.isOWLDataProperty() && kinds.isOnlyObject(name)) {
                puns.add(Triple.show(name));
              }
            });
  }

  /** Whether OWL API would read the triple as something that it does not say. */
  private boolean isMisused(Triple triple) {
    String subject = triple.subject();
    String object = triple.object();
    return switch (triple.predicate()) {
      case Triple.TYPE ->
          (object.startsWith(OWL) && !OWL_TYPES.contains(object))
              || (EntityKinds.OBJECT_TRAITS.contains(object) && kinds.isOnlyData(subject));
      case OWL + "inverseOf" -> kinds.isOnlyData(subject) || kinds.isOnlyData(object);
      case OWL + "imports" -> triple.hasLiteral();
      case RDFS + "subPropertyOf", OWL + "equivalentProperty" ->
          kinds.isSyntax(subject)
              || kinds.isSyntax(object)
              || (kinds.isOnlyData(subject) && kinds.isOnlyObject(object))
              || (kinds.isOnlyObject(subject) && kinds.isOnlyData(object));

      case RDFS + "range" -> kinds.isOnlyObject(subject) && kinds.isDataRange(triple);
      default -> false;
    };
  }

  private void feed(Triple triple) {
    String subject = triple.subject();
    String predicate = triple.predicate();
    if (triple.object().equals(OWL + "AnnotationProperty") && kinds.isLogical(subject)) {
      // Told of the pun, OWL API would read the property's range and values as annotations.
      addAxiom(data.getOWLDeclarationAxiom(data.getOWLAnnotationProperty(subject)));
      return;
    }
    if (predicate.equals(OWL + "inverseOf") && Triple.isBlank(subject)) {
      // OWL API keeps one inverse of a blank node. Two properties with one inverse are equivalent.
      String first = inverses.get(subject);
      if (first == null) {
        lost.add(triple.toString());
        return;
      } else if (!first.equals(triple.object())) {

        statementWithResourceValue(first, OWL + "equivalentProperty", triple.object());
        return;
      }
    } else if (rules.contains(subject)) {
      subject = "_:genid-rule-" + subject;
    } else if (!Triple.isBlank(subject) && Shapes.isRestricting(predicate)) {
      // A restriction with a name defines that class, as an intersection with a name does.
      subject = "_:genid-restriction-" + subject;
      if (predicate.equals(OWL + "onProperty")) {
        statementWithResourceValue(subject, Triple.TYPE, OWL + "Restriction");
        statementWithResourceValue(triple.subject(), OWL + "equivalentClass", subject);
      }
    } else if (!Triple.isBlank(subject)
        && Shapes.buildsDataRange(predicate)
        && kinds.isOnlyDatatype(subject)) {
      subject = "_:genid-range-" + subject;
      addDataRange(IRI.create(subject), true);
      statementWithResourceValue(triple.subject(), OWL + "equivalentClass", subject);
    }
    String language = triple.language();
    if (language == null) {
      if (Triple.isBlank(triple.object())
          && !predicate.equals(Triple.REST)
          && kinds.isDataRange(triple)) {
        addDataRange(IRI.create(triple.object()), true);
      }
      statementWithResourceValue(subject, predicate, triple.object());
    } else {
      statementWithLiteralValue(
          subject,
          predicate,
          triple.object(),
          language.isEmpty() ? null : language,
          triple.datatype());
    }
  }

  private void loseIfLogical(String subject, String predicate, String object) {
    if (kinds.isSyntax(predicate)
        || (kinds.isLogical(predicate) && !kinds.annotationProperties.contains(predicate))) {
      lost.add(Triple.show(subject, predicate, object));
    }
  }

  @Override
  protected void addAxiom(OWLAxiom axiom) {
    if (axiom instanceof OWLAnnotationAssertionAxiom note) {
      loseIfLogical(
          note.getSubject().toString(),
          note.getProperty().getIRI().toString(),
          note.getValue()
              .asLiteral()
              .map(OWLLiteral::getLiteral)
              .orElseGet(note.getValue()::toString));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom domain
        && domain.getProperty() instanceof OWLObjectProperty pun
        && kinds.dataProperties.contains(pun.getIRI().toString())
        && !kinds.isOnlyData(pun.getIRI().toString())) {
      // The one triple holds for both properties of this name.
      super.addAxiom(
          data.getOWLDataPropertyDomainAxiom(data.getOWLDataProperty(pun), domain.getDomain()));
    } else if (axiom instanceof OWLAnnotationPropertyDomainAxiom domain) {
      loseUnlessAnnotating(domain.getProperty(), "domain", domain.getDomain());
    } else if (axiom instanceof OWLAnnotationPropertyRangeAxiom range) {
      loseUnlessAnnotating(range.getProperty(), "range", range.getRange());
    } else if (axiom instanceof OWLSubAnnotationPropertyOfAxiom sub) {
      loseUnlessAnnotating(
          sub.getSuperProperty(), "superPropertyOf", sub.getSubProperty().getIRI());
    }
    if (axiom instanceof OWLInverseObjectPropertiesAxiom pair
        && pair.getFirstProperty().getInverseProperty().equals(pair.getSecondProperty())
        && graph
            .with(
                graph.resource(pair.getFirstProperty().getNamedProperty().toStringID()),
                OWL + "inverseOf")
            .stream()
            .noneMatch(stated -> Triple.isBlank(stated.object()))) {
      // It says only what a blank node is.
      return;
    }
    if (axiom instanceof OWLHasKeyAxiom key) {
      super.addAxiom(
          data.getOWLHasKeyAxiom(
              key.getClassExpression(),
              key.propertyExpressions().map(this::withInverse).toList(),
              key.annotationsAsList()));
      return;
    }
    IRI list = members;
    members = null;
    List<IRI> stated = list == null ? List.of() : iris(list.toString());
    if (list == null || stated.size() > 1) {
      super.addAxiom(withRepeats(axiom, stated));
    }
  }

  /** In a key, OWL API takes the blank node of an inverse for the name of a property. */
  private OWLPropertyExpression withInverse(OWLPropertyExpression property) {
    String inverse =
        property instanceof OWLObjectProperty named && Triple.isBlank(named.toStringID())
            ? inverses.get(named.toStringID())
            : null;
    return inverse == null ? property : data.getOWLObjectProperty(inverse).getInverseProperty();
  }

  private void loseUnlessAnnotating(OWLAnnotationProperty property, String relation, IRI other) {
    String name = property.getIRI().toString();
    if (!kinds.onlyAnnotates(name) && !Vocabulary.isPlainData(name)) {
      lost.add(Triple.show(name, relation, other.toString()));
    }
  }

  private List<IRI> iris(String list) {
    return graph.members(graph.resource(list)).stream().map(IRI::create).toList();
  }

  /** OWL API gathers operands in sets, but one that is stated twice is disjoint from itself. */
  private OWLAxiom withRepeats(OWLAxiom axiom, List<IRI> stated) {
    List<OWLAnnotation> notes = axiom.annotationsAsList();
    if (axiom instanceof OWLDisjointUnionAxiom union) {
      for (String list :
          disjointUnions.getOrDefault(union.getOWLClass().getIRI().toString(), List.of())) {
        List<OWLClassExpression> parts =
            iris(list).stream().map(this::translateClassExpression).toList();
        if (Set.copyOf(parts).equals(union.classExpressions().collect(Collectors.toSet()))) {
          return data.getOWLDisjointUnionAxiom(union.getOWLClass(), parts, notes);
        }
      }
    }
    if (stated.isEmpty()) {
      return axiom;
    } else if (axiom instanceof OWLDisjointClassesAxiom) {
      return data.getOWLDisjointClassesAxiom(
          stated.stream().map(this::translateClassExpression).toList(), notes);
    } else if (axiom instanceof OWLDifferentIndividualsAxiom) {
      return data.getOWLDifferentIndividualsAxiom(
          stated.stream().map(this::translateIndividual).toList(), notes);
    } else if (axiom instanceof OWLDisjointObjectPropertiesAxiom) {
      return data.getOWLDisjointObjectPropertiesAxiom(
          stated.stream().map(this::translateObjectPropertyExpression).toList(), notes);
    } else if (axiom instanceof OWLDisjointDataPropertiesAxiom) {
      return data.getOWLDisjointDataPropertiesAxiom(
          stated.stream().map(this::translateDataPropertyExpression).toList(), notes);
    }
    return axiom;
  }

  @Override
  protected @Nullable IRI getResourceObject(
      IRI subject, OWLRDFVocabulary predicate, boolean consume) {
    IRI object = super.getResourceObject(subject, predicate, consume);
    if (consume
        && (predicate == OWLRDFVocabulary.OWL_MEMBERS
            || predicate == OWLRDFVocabulary.OWL_DISTINCT_MEMBERS)) {
      members = object;
    }
    return object;
  }

  // Two axioms may share a list or a data range, so reading one must not use it up.

  @Override
  protected @Nullable IRI getFirstResource(IRI cell, boolean consume) {
    return super.getFirstResource(cell, false);
  }

  @Override
  protected @Nullable IRI getRest(IRI cell, boolean consume) {
    // A list that loops ends only if it is used up.
    return super.getRest(cell, consume && !isSound(cell.toString()));
  }

  private boolean isSound(String cell) {
    if (!soundCells.contains(cell)) {
      Objects.requireNonNullElse(graph.list(graph.resource(cell)), List.<Triple>of())
          .forEach(item -> soundCells.add(item.subject()));
    }
    return soundCells.contains(cell);
  }

  @Override
  public OWLDataRange translateDataRange(IRI node) {
    OWLDataRange range = dataRanges.get(node);
    if (range == null) {
      range = super.translateDataRange(node);
      dataRanges.put(node, range);
    }
    return range;
  }
}
