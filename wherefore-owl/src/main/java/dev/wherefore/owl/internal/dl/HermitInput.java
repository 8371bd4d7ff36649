package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Axioms and questions, rewritten into the part of OWL 2 in which HermiT is reliable. It errs on
 * facets, on its automata for chains, on the built-in properties, and on what it adds to an
 * ontology to test an entailment. So it gets none of these, and is only asked about named classes.
 * What follows from the result follows from the axioms, and the reverse unless one is weakened.
 */
final class HermitInput {
  private final Draft draft = new Draft();
  private final Terms terms = draft.terms;
  private final Map<Node, Node> builtIn = new HashMap<>();
  final List<Node> axioms;

  /** By question: a named class that is unsatisfiable if it follows. */
  final List<Node> counterexamples;

  HermitInput(
      List<Node> given, List<Node> questions, boolean hasIndividuals, Runnable checkBudget) {
    given.forEach(axiom -> draft.add(terms.copy(axiom)));
    Counterexamples failures = new Counterexamples(draft);
    counterexamples =
        questions.stream().map(question -> named(failures.of(terms.copy(question)))).toList();
    defineBuiltInProperties(hasIndividuals);
    ClassRewriting.apply(draft, checkBudget);
    DataEncoding.apply(draft, checkBudget);
    axioms = draft.take();
  }

  /** Tells whether one of the given axioms or questions may not be used in full. */
  boolean weakens(Node given) {
    return !draft.weakened.isEmpty() && renamed(terms.copy(given)).has(draft.weakened::contains);
  }

  private Node named(Node type) {
    if (type.op == Op.NAME) {
      return type;
    }
    Node name = draft.fresh();
    draft.imply(name, type);
    return name;
  }

  /** Any two elements are linked by way of one hub, to which all have an edge. */
  private void defineBuiltInProperties(boolean hasIndividuals) {
    Node noValue = terms.name(Terms.OWL + "bottomDataProperty");
    Node top = draft.fresh();
    Node bottom = draft.fresh();
    Node bottomData = draft.fresh();
    builtIn.putAll(Map.of(terms.topRole, top, terms.bottomRole, bottom, noValue, bottomData));
    List<Node> all = draft.take().stream().filter(axiom -> !isUnderTop(axiom)).toList();
    boolean needsHub = mentions(all, terms.topRole);
    // Rules and keys bind only named individuals, and the hub must not become the first.
    boolean unbound =
        needsHub && !hasIndividuals && terms.names().stream().noneMatch(name -> name.isUsedAs('I'));
    all.stream()
        .filter(axiom -> !(unbound && Reasoner.bindsIndividuals(axiom)))
        .forEach(axiom -> draft.add(renamed(axiom)));
    if (needsHub) {
      Node toHub = draft.fresh();
      draft.imply(terms.thing, terms.of(Op.VALUE, toHub, draft.fresh()));
      draft.add(terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, toHub, draft.inverse(toHub)), top));
    }
    if (mentions(all, terms.bottomRole)) {
      draft.imply(draft.some(bottom, terms.thing), terms.nothing);
    }
    if (mentions(all, noValue)) {
      draft.imply(draft.someValue(bottomData, draft.anyValue), terms.nothing);
    }
  }

  private static boolean mentions(List<Node> axioms, Node name) {
    return axioms.stream().anyMatch(axiom -> axiom.has(name::equals));
  }

  private static boolean isUnderTop(Node axiom) {
    List<RoleHierarchy.Inclusion> inclusions = RoleHierarchy.inclusions(axiom);
    return inclusions.isEmpty()
        ? axiom.op == Op.SUB_DATA && axiom.args[1].text.equals(Terms.OWL + "topDataProperty")
        : inclusions.stream().allMatch(inclusion -> inclusion.sup().isUniversal());
  }

  private Node renamed(Node node) {
    return node.op == Op.NAME ? builtIn.getOrDefault(node, node) : draft.map(node, this::renamed);
  }
}
