package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApi;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLOntology;

/** Finds the axioms of real ontologies that go beyond what a reasoner for OWL 2 DL can decide. */
final class DlLimits {
  private static final Pattern NEEDS_SIMPLE_PROPERTY =
      Pattern.compile(
          "Object\\w+Cardinality|((Inverse)?Functional|Irreflexive|Asymmetric)ObjectProperty|DisjointObjectProperties");
  private static final Set<String> MAY_BE_REFUSED =
      Set.of(
          "DLSafeRule", "DatatypeDefinition", "DatatypeRestriction", Terms.OWL + "topDataProperty");

  /**
   * Those that count over a property with a transitive property or a chain under it, and those that
   * the reasoner turns down.
   */
  final Set<Node> refused = new HashSet<>();

  private final Originals originals;
  private final Predicate<List<Node>> accepts;
  private final Set<String> nonSimple = new HashSet<>();

  /** Takes a test of whether the reasoner loads some axioms. */
  DlLimits(List<Node> axioms, Originals originals, Predicate<List<Node>> accepts) {
    this.originals = originals;
    this.accepts = accepts;
    if (axioms.stream().anyMatch(axiom -> axiom.op == Op.TRANSITIVE || axiom.op == Op.SUB_ROLE)) {
      List<Node> roleAxioms =
          axioms.stream()
              .filter(
                  axiom -> AxiomType.RBoxAxiomTypes.contains(originals.of(axiom).getAxiomType()))
              .toList();
      OWLOntology roles =
          OwlApi.CURRENT.ontologyOf(roleAxioms.stream().map(originals::of).toList());
      OwlApi.CURRENT
          .nonSimpleProperties(roles)
          .forEach(property -> nonSimple.add(property.getNamedProperty().getIRI().toString()));
      axioms.stream().filter(axiom -> axiom.has(this::countsNonSimple)).forEach(refused::add);
      List<Node> hierarchy = roleAxioms.stream().filter(DlLimits::ordersRoles).toList();
      List<Node> cyclic = RoleOrder.cyclicChains(hierarchy);
      admit(hierarchy.stream().filter(axiom -> !cyclic.contains(axiom)).toList(), cyclic, true);
    }
    List<Node> definitions =
        axioms.stream().filter(axiom -> axiom.text.equals("DatatypeDefinition")).toList();
    admit(
        admit(List.of(), definitions, true),
        axioms.stream()
            .filter(axiom -> axiom.has(DlLimits::mayBeRefused) && !refused.contains(axiom))
            .toList(),
        false);
  }

  /**
   * Refuses, by halving, the suspects that the reasoner does not load beside the base.
   *
   * @param cumulative whether each is also tried beside those that were admitted before it
   * @return the base for later suspects
   */
  private List<Node> admit(List<Node> base, List<Node> suspects, boolean cumulative) {
    List<Node> all = Stream.concat(base.stream(), suspects.stream()).toList();
    if (suspects.isEmpty() || accepts.test(all)) {
      return cumulative ? all : base;
    }
    if (suspects.size() == 1) {
      refused.addAll(suspects);
      return base;
    }
    int half = suspects.size() / 2;
    return admit(
        admit(base, suspects.subList(0, half), cumulative),
        suspects.subList(half, suspects.size()),
        cumulative);
  }

  private static boolean ordersRoles(Node axiom) {
    return axiom.op == Op.SUB_ROLE
        || axiom.op == Op.EQUIVALENT_ROLES
        || axiom.op == Op.TRANSITIVE
        || axiom.text.equals("InverseObjectProperties")
        || axiom.text.equals("SymmetricObjectProperty");
  }

  private static boolean mayBeRefused(Node node) {
    return node.op == Op.LITERAL
        ? !node.text.endsWith("^^xsd:string")
        : MAY_BE_REFUSED.contains(node.text) || node.isAnonymous();
  }

  private boolean countsNonSimple(Node node) {
    return (node.op == Op.SELF
            || (node.op == Op.OTHER && NEEDS_SIMPLE_PROPERTY.matcher(node.text).matches()))
        && Arrays.stream(node.args).anyMatch(this::isNonSimple);
  }

  private boolean isNonSimple(Node property) {
    return nonSimple.contains(RoleOrder.named(property).text);
  }

  /**
   * Tells whether an axiom has a datatype to which OWL 2 gives no meaning, such as xsd:date, or is
   * a rule, which misses the links that transitivity and chains imply, over such a property.
   */
  boolean isPartlyUsed(Node axiom) {
    if (refused.contains(axiom)) {
      return false;
    }
    if (axiom.text.equals("DLSafeRule") && axiom.args[0].has(this::isNonSimple)) {
      return true;
    }
    return (axiom.isForeign || axiom.has(node -> node.op == Op.LITERAL))
        && originals.of(axiom).getAxiomWithoutAnnotations().getDatatypesInSignature().stream()
            .anyMatch(type -> !type.isBuiltIn() && type.getIRI().isReservedVocabulary());
  }
}
