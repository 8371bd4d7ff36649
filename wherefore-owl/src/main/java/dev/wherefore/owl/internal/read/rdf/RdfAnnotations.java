package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;
import static dev.wherefore.owl.internal.syntax.Terms.XSD;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationValue;

/** The part of OWL 2's mapping from triples that {@link RdfMapping} skips: all but the logic. */
public final class RdfAnnotations {
  /** The types of the nodes that stand for an axiom or an annotation. */
  private static final Set<String> STAND_INS =
      Vocabulary.words(
          OWL,
          "Axiom Annotation AllDisjointClasses AllDisjointProperties AllDifferent NegativePropertyAssertion");

  /** A triple without its place in the file. */
  private record Key(Resource from, String predicate, Object value, String language, String type) {
    Key(Triple triple) {
      this(
          triple.from(),
          triple.predicate(),
          triple.value(),
          Objects.requireNonNullElse(triple.language(), "").toLowerCase(Locale.ROOT),
          datatypeOf(triple));
    }
  }

  private final RdfGraph graph;
  private final EntityKinds kinds;
  private final WholeDocument whole;
  private final RdfMapping mapping;
  private final IdleTriples idle;
  private final @Nullable Resource header;

  /** By node that stands for an axiom or an annotation: the triples that annotate it. */
  private final Map<Resource, List<Triple>> notes = new LinkedHashMap<>();

  private final Map<Key, List<Resource>> reifiers = new HashMap<>();

  /** The nodes whose annotations have found their place, and those that are being read. */
  private final Set<Resource> placed = new HashSet<>();

  private final Set<Resource> path = new HashSet<>();

  private RdfAnnotations(
      RdfGraph graph, EntityKinds kinds, Ontology ontology, WholeDocument whole) {
    this.graph = graph;
    this.kinds = kinds;
    this.whole = whole;
    mapping = new RdfMapping(graph, kinds, ontology.scratch());
    idle = new IdleTriples(graph, kinds);
    header = graph.header();
  }

  /** Takes the kinds that the logic of the graph was read with. */
  public static void read(RdfGraph graph, EntityKinds kinds, Ontology ontology, WholeDocument whole)
      throws InputException {
    graph.ownIris().forEach(whole::identify);
    graph.imports().forEach(whole::addImport);
    new RdfAnnotations(graph, kinds, ontology, whole).read();
  }

  private void read() throws InputException {
    List<Triple> stated = new ArrayList<>(findReified());
    for (Triple type : graph.with(Triple.TYPE)) {
      if (STAND_INS.contains(type.object()) || type.object().equals(Triple.SWRL + "Imp")) {
        notes.put(type.from(), new ArrayList<>());
      }
    }
    stated.addAll(graph.triples);
    Set<Key> seen = new HashSet<>();
    stated.removeIf(triple -> !seen.add(new Key(triple)) || isSetAside(triple));
    for (Triple triple : stated) {
      List<Resource> bearers = reifiers.getOrDefault(new Key(triple), List.of());
      if (bearers.isEmpty()) {
        take(triple, statesItsSubject(triple) ? triple.from() : null);
      }
      for (Resource bearer : bearers) {
        take(triple, bearer);
      }
    }
    notes.forEach(
        (node, triples) -> {
          if (!placed.contains(node) && !triples.isEmpty()) {
            lose(triples.get(0));
          }
        });
  }

  /** Returns the triples that other nodes describe. The file need not state them as well. */
  private List<Triple> findReified() {
    List<Triple> found = new ArrayList<>();
    for (boolean old : new boolean[] {false, true}) {
      for (Triple property : graph.with(old ? RDF + "predicate" : OWL + "annotatedProperty")) {
        Resource node = property.from();
        List<Triple> sources = graph.with(node, old ? RDF + "subject" : OWL + "annotatedSource");
        List<Triple> targets = graph.with(node, old ? RDF + "object" : OWL + "annotatedTarget");
        if (old && !graph.isTyped(node, OWL + "Axiom")) {
          continue;
        }
        notes.put(node, new ArrayList<>());
        if (sources.size() == 1 && targets.size() == 1 && !sources.get(0).hasLiteral()) {
          Triple target = targets.get(0);
          Triple triple =
              new Triple(
                  sources.get(0).to(),
                  property.object(),
                  target.value(),
                  target.language(),
                  target.datatype(),
                  property.offset());
          reifiers.computeIfAbsent(new Key(triple), unused -> new ArrayList<>()).add(node);
          found.add(triple);
        }
      }
    }
    return found;
  }

  /** Keeps an annotation of an axiom for that axiom, and drops what only points to a triple. */
  private boolean isSetAside(Triple triple) {
    List<Triple> own = notes.get(triple.from());
    return own != null
        && switch (triple.predicate()) {
          case OWL + "annotatedSource",
              OWL + "annotatedProperty",
              OWL + "annotatedTarget",
              RDF + "subject",
              RDF + "predicate",
              RDF + "object" ->
              true;
          default -> annotates(triple) && own.add(triple);
        };
  }

  /** Tells whether a triple gives the axiom that its subject stands for. */
  private boolean statesItsSubject(Triple triple) {
    return notes.containsKey(triple.from())
        && Vocabulary.isReserved(
            triple.predicate().equals(Triple.TYPE) ? triple.object() : triple.predicate());
  }

  private boolean annotates(Triple triple) {
    String property = triple.predicate();
    if (property.equals(OWL + "versionIRI") && triple.from().equals(header)) {
      return triple.from().isBlank;
    }
    return kinds.annotationProperties.contains(property)
        || idle.isAnnotation(triple)
        || !(kinds.isLogical(property)
            || kinds.isSyntax(property)
            || Shapes.isStructural(property));
  }

  /** Takes a triple with the annotations that a node bears for it. */
  private void take(Triple triple, @Nullable Resource bearer) throws InputException {
    List<Node> axioms = mapping.axiomsOf(triple);
    String subject = triple.subject();
    String type = triple.predicate().equals(Triple.TYPE) ? triple.object() : "";
    String relation = relationOf(triple);
    if (axioms != null && !axioms.isEmpty()) {
      List<OWLAnnotation> borne = notesOf(bearer);
      for (Node axiom : axioms) {
        // The plain triple of an annotated axiom is no copy of its own.
        if (!borne.isEmpty()) {
          whole.state(axiom, borne);
        }
      }
    } else if (annotates(triple) && (axioms != null || idle.isAnnotation(triple))) {
      OWLAnnotation note = note(triple, bearer);
      if (triple.from().equals(header)) {
        whole.annotate(note);
      } else {
        whole.describe(subject, note);
      }
    } else if (Vocabulary.EMPTY_TYPES.contains(type)) {
      whole.addType(subject, type, notesOf(bearer));
    } else if (axioms == null
        || (relation != null && (triple.hasLiteral() || triple.to().isBlank))) {
      lose(triple);
    } else if (relation != null) {
      whole.relate(relation, subject, triple.object(), notesOf(bearer));
    } else if (Vocabulary.declaredSort(type) != 0 && !triple.from().isBlank) {
      whole.declare(subject, Vocabulary.declaredSort(type), notesOf(bearer));
    } else if (type.startsWith(OWL + "Deprecated")) {
      OWLAnnotationValue yes = WholeDocument.literal("true", XSD + "boolean", "");
      whole.describe(subject, WholeDocument.note(OWL + "deprecated", yes, notesOf(bearer)));
    }
    // Any other triple is a part of an expression or of the header, or says nothing.
  }

  /** Returns the keyword that a triple has if it is about an annotation property. */
  private static @Nullable String relationOf(Triple triple) {
    return switch (triple.predicate()) {
      case RDFS + "subPropertyOf" -> "SubAnnotationPropertyOf";
      case RDFS + "domain" -> "AnnotationPropertyDomain";
      case RDFS + "range" -> "AnnotationPropertyRange";
      default -> null;
    };
  }

  private List<OWLAnnotation> notesOf(@Nullable Resource node) {
    List<OWLAnnotation> found = new ArrayList<>();
    if (node != null && path.size() < Limits.NESTING && path.add(node)) {
      placed.add(node);
      for (Triple triple : notes.getOrDefault(node, List.of())) {
        List<Resource> bearers = reifiers.getOrDefault(new Key(triple), List.of());
        if (bearers.isEmpty()) {
          found.add(note(triple, null));
        }
        bearers.forEach(bearer -> found.add(note(triple, bearer)));
      }
      path.remove(node);
    }
    return found;
  }

  private OWLAnnotation note(Triple triple, @Nullable Resource bearer) {
    String language = triple.language();
    // OWL has no annotation whose value is a list or an expression: it would be an empty node.
    if (!triple.hasLiteral() && triple.to().isBlank && !triple.to().parts.isEmpty()) {
      lose(triple);
    }
    return WholeDocument.note(
        triple.predicate(),
        language == null
            ? whole.resource(triple.object())
            : WholeDocument.literal(triple.object(), datatypeOf(triple), language),
        notesOf(bearer));
  }

  private static String datatypeOf(Triple triple) {
    String datatype = triple.datatype();
    return datatype == null || datatype.equals(RDF + "langString") ? XSD + "string" : datatype;
  }

  private void lose(Triple triple) {
    if (whole.unwritable.isEmpty()) {
      whole.unwritable.add(
          "the triple %s at line %d of %s"
              .formatted(
                  triple, graph.document.lineAtByte(triple.offset()), graph.document.name()));
    }
  }
}
