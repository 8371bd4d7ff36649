package dev.wherefore.owl.internal.read.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.wherefore.owl.internal.syntax.Ontology;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLVariable;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

/**
 * The axioms of an ontology, up to what a syntax may spell otherwise: the names of blank nodes and
 * of variables, whole numbers, the splitting of an axiom into pairs, and the direction of an
 * inverse assertion.
 */
final class Content {
  private static final Set<AxiomType<?>> EQUIVALENCES =
      Set.of(
          AxiomType.EQUIVALENT_CLASSES,
          AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
          AxiomType.EQUIVALENT_DATA_PROPERTIES,
          AxiomType.SAME_INDIVIDUAL);

  private final OWLOntology ontology;
  private final Map<AxiomType<?>, Set<String>> statements = new HashMap<>();

  /** A union-find forest over the operands of equivalences. */
  private final Map<String, String> parents = new HashMap<>();

  private Map<OWLObject, String> blankColours = Map.of();

  Content(OWLOntology ontology) {
    this.ontology = ontology;
    colourBlankNodes();
  }

  /** Returns the axioms that the other does not state, in a fixed order. */
  List<OWLAxiom> absentFrom(Content other) {
    return ontology.axioms().filter(axiom -> !isIn(other, axiom)).sorted().toList();
  }

  List<OWLAnnotation> annotationsAbsentFrom(Content other) {
    List<String> theirs = other.ontology.annotations().map(other::key).toList();
    return ontology.annotations().filter(note -> !theirs.contains(key(note))).sorted().toList();
  }

  private boolean isIn(Content other, OWLAxiom axiom) {
    if (other.ontology.containsAxiom(axiom)) {
      return true;
    }
    Set<String> theirs = other.statements(axiom.getAxiomType());
    List<String> parts = parts(axiom);
    return EQUIVALENCES.contains(axiom.getAxiomType())
        ? parts.stream().allMatch(other.parents::containsKey)
            && parts.stream().map(other::root).distinct().count() == 1
        : theirs.contains(whole(axiom)) || (!parts.isEmpty() && theirs.containsAll(parts));
  }

  /** Tells whether an axiom relates something to itself or to nothing, and bears no annotation. */
  static boolean saysNothing(OWLAxiom axiom) {
    return axiom instanceof OWLNaryAxiom<?> nary
        && !axiom.isAnnotated()
        && (EQUIVALENCES.contains(axiom.getAxiomType())
                ? Set.copyOf(nary.getOperandsAsList()).size()
                : axiom.isOfType(AxiomType.INVERSE_OBJECT_PROPERTIES)
                    ? 2
                    : nary.getOperandsAsList().size())
            < 2;
  }

  private Set<String> statements(AxiomType<?> type) {
    Set<String> known = statements.get(type);
    if (known == null) {
      known = new HashSet<>();
      statements.put(type, known);
      for (OWLAxiom axiom : ontology.axioms(type).toList()) {
        add(axiom, known);
        if (axiom.isAnnotated()) {
          // RDF has one triple for an axiom and its annotated copies.
          add(axiom.getAxiomWithoutAnnotations(), known);
        }
      }
    }
    return known;
  }

  private void add(OWLAxiom axiom, Set<String> known) {
    if (EQUIVALENCES.contains(axiom.getAxiomType())) {
      List<String> operands = parts(axiom);
      operands.forEach(operand -> parents.put(root(operand), root(operands.get(0))));
    } else {
      known.add(whole(axiom));
      known.addAll(parts(axiom));
    }
  }

  private String root(String operand) {
    String at = operand;
    while (!parents.getOrDefault(at, at).equals(at)) {
      at = parents.getOrDefault(at, at);
    }
    return at;
  }

  private String whole(OWLAxiom axiom) {
    if (axiom instanceof OWLObjectPropertyAssertionAxiom fact) {
      return notes(axiom) + key(fact.getSimplified().getAxiomWithoutAnnotations());
    }
    return notes(axiom) + key(axiom.getAxiomWithoutAnnotations());
  }

  private String notes(OWLAxiom axiom) {
    return axiom.getAxiomType().getName() + key(axiom.annotationsAsList());
  }

  /** Returns the operands of an equivalence, or the pairs of a disjointness of up to 100. */
  private List<String> parts(OWLAxiom axiom) {
    if (!(axiom instanceof OWLNaryAxiom<?> nary)
        || axiom.isOfType(AxiomType.INVERSE_OBJECT_PROPERTIES)) {
      return List.of();
    }
    String notes = notes(axiom);
    List<String> operands = nary.operands().map(part -> notes + key(part)).sorted().toList();
    if (EQUIVALENCES.contains(axiom.getAxiomType())) {
      return operands;
    }
    List<String> pairs = new ArrayList<>();
    for (int second = 1; second < operands.size() && operands.size() <= 100; second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(operands.get(first) + " " + operands.get(second));
      }
    }
    return pairs;
  }

  /** Colour refinement: a blank node is known by the axioms that it occurs in. */
  private void colourBlankNodes() {
    Map<OWLObject, List<OWLAxiom>> uses = new HashMap<>();
    if (ontology.anonymousIndividuals().findAny().isPresent()) {
      for (OWLAxiom axiom : ontology.axioms().toList()) {
        axiom
            .anonymousIndividuals()
            .forEach(node -> uses.computeIfAbsent(node, unused -> new ArrayList<>()).add(axiom));
      }
    }
    for (int classes = 0; !uses.isEmpty(); ) {
      Map<OWLObject, String> marked = new HashMap<>(blankColours);
      Map<OWLObject, String> refined = new HashMap<>();
      blankColours = marked;
      uses.forEach(
          (node, axioms) -> {
            String colour = marked.getOrDefault(node, "");
            marked.put(node, "self" + colour);
            String around = key(axioms.stream().map(this::whole).distinct().toList());
            refined.put(node, UUID.nameUUIDFromBytes(around.getBytes(UTF_8)).toString());
            marked.put(node, colour);
          });
      blankColours = refined;
      int before = classes;
      classes = new HashSet<>(refined.values()).size();
      if (classes <= before) {
        return;
      }
    }
  }

  private String key(Object part) {
    if (part instanceof Stream<?> stream) {
      return key(stream.toList());
    } else if (part instanceof Collection<?> set) {
      return set.stream().map(this::key).sorted().collect(joining(" ", "{", "}"));
    } else if (part instanceof OWLAnonymousIndividual node) {
      return "_:" + blankColours.getOrDefault(node, "");
    } else if (part instanceof SWRLVariable variable) {
      return "?" + Ontology.shortName(variable.getIRI().getIRIString());
    } else if (part instanceof OWLLiteral literal) {
      return literalKey(literal);
    } else if (part instanceof IRI iri) {
      return iri.toQuotedString();
    } else if (part instanceof OWLNaryBooleanClassExpression joined
        && joined.operands().count() == 1) {
      return key(joined.getOperandsAsList().get(0));
    } else if (part instanceof OWLNaryDataRange joined && joined.operands().count() == 1) {
      return key(joined.getOperandsAsList().get(0));
    } else if (part instanceof OWLSubPropertyChainOfAxiom chain) {
      return inOrder(chain.getPropertyChain().stream()) + key(chain.getSuperProperty());
    } else if (part instanceof SWRLBuiltInAtom atom) {
      return key(atom.getPredicate()) + inOrder(atom.arguments());
    } else if (part instanceof OWLObject object) {
      return object.typeIndex() + inOrder(object.components());
    }
    String text = part.toString();
    return text.length() + ":" + text;
  }

  private String literalKey(OWLLiteral literal) {
    String text = literal.getLiteral();
    OWLDatatype type = literal.getDatatype();
    if (OWL2Datatype.RDF_LANG_STRING.matches(type) || type.isString() || type.isRDFPlainLiteral()) {
      return key(text) + "@" + literal.getLang();
    }
    boolean isDecimal = type.isInteger() || OWL2Datatype.XSD_DECIMAL.matches(type);
    // Turtle and Manchester write such a number bare, and a whole one then reads as an integer.
    return isDecimal && text.matches("[-+]?\\d+")
        ? new BigInteger(text).toString()
        : key(text) + key(type.getIRI());
  }

  private String inOrder(Stream<?> parts) {
    return parts.map(this::key).collect(joining(" ", "(", ")"));
  }
}
