package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.util.OWLObjectPropertyManager;

/** Finds the axioms of real ontologies that go beyond what a reasoner for OWL 2 DL can decide. */
final class DlLimits {
  private static final Pattern NEEDS_SIMPLE_PROPERTY =
      Pattern.compile(
          "Object\\w+Cardinality|((Inverse)?Functional|Irreflexive|Asymmetric)ObjectProperty|DisjointObjectProperties");

  /** Those that count over a property with a transitive property or a chain under it. */
  final Set<Node> refused = new HashSet<>();

  private final Originals originals;
  private final Set<String> nonSimple = new HashSet<>();

  DlLimits(List<Node> axioms, Originals originals) {
    this.originals = originals;
    if (axioms.stream().anyMatch(axiom -> axiom.op == Op.TRANSITIVE || axiom.op == Op.SUB_ROLE)) {
      OWLOntology roles = new LeanManager().newOntology();
      roles.addAxioms(
          axioms.stream()
              .map(originals::of)
              .filter(axiom -> axiom.isOfType(AxiomType.RBoxAxiomTypes)));
      new OWLObjectPropertyManager(roles)
          .getNonSimpleProperties()
          .forEach(property -> nonSimple.add(property.getNamedProperty().getIRI().getIRIString()));
      axioms.stream().filter(this::countsNonSimple).forEach(refused::add);
    }
  }

  private boolean countsNonSimple(Node node) {
    if (!node.isForeign) {
      return false;
    }
    boolean counts = NEEDS_SIMPLE_PROPERTY.matcher(node.text).matches();
    for (Node arg : node.args) {
      Node named = arg.text.equals("ObjectInverseOf") ? arg.args[0] : arg;
      if ((counts && nonSimple.contains(named.text)) || countsNonSimple(arg)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether an axiom has a datatype to which OWL 2 gives no meaning, such as xsd:date. */
  boolean hasUnknownDatatype(Node axiom) {
    return (axiom.isForeign || hasLiteral(axiom))
        && originals
            .of(axiom)
            .getAxiomWithoutAnnotations()
            .datatypesInSignature()
            .anyMatch(type -> !type.isBuiltIn() && type.getIRI().isReservedVocabulary());
  }

  private static boolean hasLiteral(Node node) {
    return node.op == Op.LITERAL || Arrays.stream(node.args).anyMatch(DlLimits::hasLiteral);
  }
}
