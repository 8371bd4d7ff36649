package dev.wherefore.owl.internal.read.outline;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Operands that a disjointness states twice. OWL API's parsers gather them in sets and lose that.
 */
public final class Repeats {
  /** An operand that is no name starts with this. */
  static final String EXPRESSION = "(";

  private record Stated(String keyword, Set<String> operands) {}

  private final Map<Stated, List<String>> lists = new HashMap<>();
  private final Set<String> lost = new LinkedHashSet<>();

  /** Takes an axiom's keyword in functional syntax, and its operands as IRIs or other text. */
  void note(String keyword, List<String> operands, int line) {
    Set<String> distinct = Set.copyOf(operands);
    if (distinct.size() == operands.size()) {
      return;
    }
    if (distinct.stream().noneMatch(operand -> operand.startsWith(EXPRESSION))) {
      lists.put(new Stated(keyword, distinct), operands);
    } else if (distinct.size() > 1 || keyword.equals("DisjointUnion")) {
      lost.add("line " + line + ": the repeat of an operand of " + keyword);
    }
  }

  /** Puts the repeats back, and returns those that it cannot, in words. */
  public Set<String> restore(OWLOntology parsed) {
    OWLDataFactory data = parsed.getOWLOntologyManager().getOWLDataFactory();
    for (AxiomType<?> type :
        List.of(
            AxiomType.DISJOINT_CLASSES,
            AxiomType.DISJOINT_UNION,
            AxiomType.DIFFERENT_INDIVIDUALS,
            AxiomType.DISJOINT_OBJECT_PROPERTIES,
            AxiomType.DISJOINT_DATA_PROPERTIES)) {
      for (OWLAxiom axiom : parsed.axioms(type).toList()) {
        OWLAxiom whole = withRepeats(axiom, data);
        if (!whole.equals(axiom)) {
          parsed.remove(axiom);
          parsed.add(whole);
        }
      }
    }
    return lost;
  }

  private OWLAxiom withRepeats(OWLAxiom axiom, OWLDataFactory data) {
    List<OWLAnnotation> notes = axiom.annotationsAsList();
    if (axiom instanceof OWLDifferentIndividualsAxiom different) {
      return data.getOWLDifferentIndividualsAxiom(
          stated("DifferentIndividuals", different.getOperandsAsList()), notes);
    } else if (axiom instanceof OWLDisjointObjectPropertiesAxiom disjoint) {
      return data.getOWLDisjointObjectPropertiesAxiom(
          stated("DisjointProperties", disjoint.getOperandsAsList()), notes);
    } else if (axiom instanceof OWLDisjointDataPropertiesAxiom disjoint) {
      return data.getOWLDisjointDataPropertiesAxiom(
          stated("DisjointProperties", disjoint.getOperandsAsList()), notes);
    } else if (lists.isEmpty()) {
      return axiom;
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      List<OWLClassExpression> parts = union.classExpressions().toList();
      return data.getOWLDisjointUnionAxiom(
          union.getOWLClass(), listed("DisjointUnion", parts), notes);
    }
    return data.getOWLDisjointClassesAxiom(
        listed("DisjointClasses", ((OWLDisjointClassesAxiom) axiom).getOperandsAsList()), notes);
  }

  /** The syntaxes ask for two operands, so a single one was stated twice. */
  private <T extends OWLObject> List<T> stated(String keyword, List<T> operands) {
    return operands.size() == 1
        ? List.of(operands.get(0), operands.get(0))
        : listed(keyword, operands);
  }

  private <T extends OWLObject> List<T> listed(String keyword, List<T> operands) {
    Map<String, T> byName = new HashMap<>();
    operands.forEach(
        operand ->
            byName.put(
                operand instanceof OWLEntity entity ? entity.getIRI().toString() : EXPRESSION,
                operand));
    List<String> names = lists.get(new Stated(keyword, byName.keySet()));
    return names == null
        ? operands
        : names.stream().map(name -> Objects.requireNonNull(byName.get(name))).toList();
  }
}
