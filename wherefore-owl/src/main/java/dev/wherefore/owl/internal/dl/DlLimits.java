package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.datatype.Datatype;
import dev.wherefore.owl.internal.dl.RoleHierarchy.Role;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the axioms of real ontologies that go beyond what a reasoner for OWL 2 DL can decide. */
final class DlLimits {
  /**
   * Those that count over a property with a transitive property or a chain under it, and those that
   * the reasoner turns down.
   */
  final Set<Node> refused = new HashSet<>();

  private final Originals originals;
  private final Set<Node> nonSimple = new HashSet<>();

  /**
   * @param rewritten whether the reasoner gets a {@link HermitInput}
   * @param accepts whether the reasoner loads some axioms
   */
  DlLimits(
      List<Node> axioms, Originals originals, boolean rewritten, Predicate<List<Node>> accepts) {
    this.originals = originals;
    List<Node> inclusions =
        axioms.stream().filter(axiom -> !RoleHierarchy.inclusions(axiom).isEmpty()).toList();
    RoleHierarchy hierarchy = new RoleHierarchy(inclusions);
    Set<Node> names = new HashSet<>();
    axioms.forEach(axiom -> axiom.forEachName(names::add));
    names.stream()
        .filter(name -> name.isUsedAs('R') && !hierarchy.isSimple(Role.of(name)))
        .forEach(nonSimple::add);
    Predicate<Node> counts = node -> countsNonSimple(node) && !(rewritten && countsNothing(node));
    axioms.stream().filter(axiom -> axiom.has(counts)).forEach(refused::add);
    Set<Node> irregular = hierarchy.irregularChains();
    admit(
        inclusions.stream().filter(axiom -> !irregular.contains(axiom)).toList(),
        inclusions.stream().filter(irregular::contains).toList(),
        true,
        part -> new RoleHierarchy(part).irregularChains().isEmpty());
    if (rewritten) {
      axioms.stream().filter(axiom -> axiom.has(Datatype::isIllFormed)).forEach(refused::add);
    }
    List<Node> definitions = admitDefinitions(axioms);
    Predicate<Node> suspect = node -> mayBeRefused(node) || (!rewritten && isData(node));
    admit(
        rewritten ? List.of() : admit(List.of(), definitions, true, accepts),
        axioms.stream().filter(axiom -> axiom.has(suspect) && !refused.contains(axiom)).toList(),
        false,
        accepts);
  }

  /** OWL 2 DL allows one definition for a datatype outside its map, and no cycle of them. */
  private List<Node> admitDefinitions(List<Node> axioms) {
    Map<Node, Node> waiting = new LinkedHashMap<>();
    for (Node axiom : axioms) {
      if (axiom.op == Op.DATATYPE
          && (refused.contains(axiom)
              || Datatype.isInMap(axiom.args[0].text)
              || waiting.putIfAbsent(axiom.args[0], axiom) != null)) {
        refused.add(axiom);
      }
    }
    List<Node> admitted = new ArrayList<>();
    for (int before = -1; admitted.size() > before; ) {
      before = admitted.size();
      waiting.values().stream()
          .filter(definition -> !definition.args[1].has(waiting::containsKey))
          .forEach(admitted::add);
      admitted.forEach(definition -> waiting.remove(definition.args[0]));
    }
    refused.addAll(waiting.values());
    return admitted;
  }

  /**
   * Refuses, by halving, the suspects that fail a test beside the base.
   *
   * @param cumulative whether each is also tried beside those that were admitted before it
   * @return the base for later suspects
   */
  private List<Node> admit(
      List<Node> base, List<Node> suspects, boolean cumulative, Predicate<List<Node>> accepts) {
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
        admit(base, suspects.subList(0, half), cumulative, accepts),
        suspects.subList(half, suspects.size()),
        cumulative,
        accepts);
  }

  private static boolean mayBeRefused(Node node) {
    return node.op == Op.RULE
        || node.isAnonymous()
        || node.text.equals(Terms.OWL + "topDataProperty");
  }

  private static boolean isData(Node node) {
    return node.op == Op.LITERAL ? !node.text.endsWith("^^xsd:string") : node.op == Op.FACETS;
  }

  /** Such a cardinality is an existential or universal restriction by another name. */
  private static boolean countsNothing(Node node) {
    return node.op.isCardinality()
        && Integer.parseInt(node.args[0].text) <= (node.op == Op.MIN ? 1 : 0);
  }

  private boolean countsNonSimple(Node node) {
    return node.op.needsSimpleRole() && Arrays.stream(node.args).anyMatch(this::isNonSimple);
  }

  private boolean isNonSimple(Node property) {
    return nonSimple.contains(Role.of(property).name());
  }

  /**
   * Tells whether an axiom has a datatype to which OWL 2 gives no meaning, such as xsd:date, or is
   * a rule or key, which misses the links that transitivity and chains imply, over such a property.
   */
  boolean isPartlyUsed(Node axiom) {
    if (refused.contains(axiom)) {
      return false;
    }
    if (Reasoner.bindsIndividuals(axiom)) {
      Stream<Node> properties =
          axiom.op == Op.KEY
              ? Stream.of(axiom.args[1].args)
              : Stream.of(axiom.args[0].args).map(atom -> atom.args[0]);
      if (properties.anyMatch(this::isNonSimple)) {
        return true;
      }
    }
    return axiom.has(
            node -> node.op == Op.LITERAL && DataValues.of(node).kind() == DataValues.Kind.OPAQUE)
        || (axiom.isForeign
            && originals.of(axiom).getAxiomWithoutAnnotations().getDatatypesInSignature().stream()
                .anyMatch(type -> DataEncoding.isOutsideOwl(type.getIRI().toString())));
  }
}
