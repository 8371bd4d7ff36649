package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.dl.RoleHierarchy.Inclusion;
import dev.wherefore.owl.internal.dl.RoleHierarchy.Role;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites class expressions by their polarity, so that no chain, transitivity or huge cardinality
 * is left, and keys and rules have only named classes.
 */
final class ClassRewriting {
  /** HermiT takes steps quadratic in a cardinality, during which it cannot be stopped. */
  private static final int MAX_AT_LEAST = 500;

  private static final int MAX_AT_MOST = 100;

  private final Draft draft;
  private final Terms terms;
  private final RoleHierarchy hierarchy;
  private final ChainElimination chains;

  /** Takes the place of a huge lower bound, and still clashes with each upper bound that stays. */
  private int enough = 3;

  private final List<Node> lowered = new ArrayList<>();
  private boolean boundsAbove;

  private ClassRewriting(Draft draft, RoleHierarchy hierarchy, Runnable checkBudget) {
    this.draft = draft;
    this.hierarchy = hierarchy;
    terms = draft.terms;
    chains = new ChainElimination(draft, hierarchy, checkBudget);
  }

  static void apply(Draft draft, Runnable checkBudget) {
    List<Node> axioms = draft.take();
    RoleHierarchy hierarchy = new RoleHierarchy(axioms);
    // Part of a regular hierarchy need not be regular.
    Set<Node> irregular = hierarchy.irregularChains();
    if (!irregular.isEmpty()) {
      draft.weakened.addAll(irregular);
      hierarchy = new RoleHierarchy(axioms.stream().filter(a -> !irregular.contains(a)).toList());
    }
    ClassRewriting rewriting = new ClassRewriting(draft, hierarchy, checkBudget);
    axioms.forEach(rewriting::noteCounts);
    for (Node axiom : axioms) {
      checkBudget.run();
      rewriting.add(axiom);
    }
    // Unless something limits their number, the elements of a model can be copied at will.
    if (!rewriting.lowered.isEmpty()
        && (rewriting.boundsAbove
            || axioms.stream().anyMatch(axiom -> axiom.has(ClassRewriting::singlesOut)))) {
      draft.weakened.addAll(rewriting.lowered);
    }
  }

  private static boolean singlesOut(Node node) {
    return node.op == Op.ONE_OF
        || node.op == Op.VALUE
        || node.op == Op.FUNCTIONAL
        || node.op == Op.INVERSE_FUNCTIONAL;
  }

  private static int count(Node cardinality) {
    return Integer.parseInt(cardinality.args[0].text);
  }

  private void noteCounts(Node node) {
    if (node.op.isCardinality() && count(node) <= MAX_AT_MOST) {
      enough = Math.max(enough, count(node) + 1);
    }
    for (Node arg : node.args) {
      noteCounts(arg);
    }
  }

  private void add(Node axiom) {
    List<Inclusion> inclusions = RoleHierarchy.inclusions(axiom);
    if (!inclusions.isEmpty()) {
      if (!inclusions.get(0).isComplex()) {
        draft.add(axiom);
      }
      return;
    }
    Node[] args = axiom.args;
    switch (axiom.op) {
      case SUB_CLASS -> imply(args[0], args[1]);
      case EQUIVALENT -> equate(List.of(args));
      case DISJOINT -> separate(List.of(args));
      case DISJOINT_UNION -> {
        List<Node> parts = List.of(args).subList(1, args.length);
        equate(List.of(args[0], draft.or(parts)));
        separate(parts);
      }
      case DOMAIN -> imply(draft.some(args[0], terms.thing), args[1]);
      case RANGE -> imply(terms.thing, draft.only(args[0], args[1]));
      case DATA_DOMAIN -> imply(draft.someValue(args[0], draft.anyValue), args[1]);
      case TYPE -> assertType(args[0], args[1]);
      case NEGATIVE_FACT -> assertType(draft.not(terms.of(Op.VALUE, args[0], args[2])), args[1]);
      case NEGATIVE_DATA_FACT ->
          assertType(draft.not(terms.of(Op.DATA_VALUE, args[0], args[2])), args[1]);
      case KEY -> draft.add(terms.with(axiom, named(args[0], false), args[1], args[2]));
      case RULE -> draft.add(terms.with(axiom, atoms(args[0], false), atoms(args[1], true)));
      default -> draft.add(axiom);
    }
  }

  private void imply(Node sub, Node sup) {
    draft.imply(rewrite(sub, false), rewrite(sup, true));
  }

  private void equate(List<Node> types) {
    for (int i = 0; i < types.size(); i++) {
      imply(types.get(i), types.get((i + 1) % types.size()));
    }
  }

  private void separate(List<Node> types) {
    if (types.size() > 1
        && types.stream().filter(type -> type.op == Op.NAME).distinct().count() == types.size()) {
      draft.add(terms.of(Op.DISJOINT, types.toArray(new Node[0])));
      return;
    }
    for (int i = 0; i < types.size(); i++) {
      for (Node other : types.subList(0, i)) {
        imply(types.get(i), draft.not(other));
      }
    }
  }

  private void assertType(Node type, Node individual) {
    draft.add(terms.of(Op.TYPE, rewrite(type, true), individual));
  }

  private Node atoms(Node atoms, boolean positive) {
    return draft.map(
        atoms,
        atom ->
            atom.op == Op.CLASS_ATOM
                ? terms.with(atom, named(atom.args[0], positive), atom.args[1])
                : atom);
  }

  private Node named(Node type, boolean positive) {
    if (type.op == Op.NAME) {
      return type;
    }
    Node name = draft.fresh();
    imply(positive ? name : type, positive ? type : name);
    return name;
  }

  /** Where an expression is positive it is demanded, and elsewhere it is to be recognised. */
  private Node rewrite(Node type, boolean positive) {
    Node[] args = type.args;
    return switch (type.op) {
      case MIN, DATA_MIN -> bound(type, true, positive);
      case MAX, DATA_MAX -> bound(type, false, positive);
      case EXACT, DATA_EXACT ->
          draft.and(bound(type, true, positive), bound(type, false, positive));
      case AND, OR -> draft.map(type, arg -> rewrite(arg, positive));
      case NOT -> draft.not(rewrite(args[0], !positive));
      case VALUE ->
          positive || isSimple(args[0])
              ? type
              : rewrite(draft.some(args[0], draft.nominal(args[1])), false);
      case SOME ->
          positive || isSimple(args[0])
              ? draft.some(args[0], rewrite(args[1], positive))
              : draft.not(chains.only(Role.of(args[0]), draft.not(rewrite(args[1], false))));
      case ALL ->
          positive
              ? chains.only(Role.of(args[0]), rewrite(args[1], true))
              : draft.only(args[0], rewrite(args[1], false));
      case SELF -> {
        if (!positive && !isSimple(args[0])) {
          draft.weakened.add(type);
        }
        yield type;
      }
      default -> type;
    };
  }

  private Node bound(Node cardinality, boolean lower, boolean positive) {
    Node property = cardinality.args[1];
    boolean data = cardinality.op.isOnData();
    int count = count(cardinality);
    if (lower && count == 0) {
      return terms.thing;
    }
    if (!data && count == (lower ? 1 : 0)) {
      Node some = draft.some(property, cardinality.args[2]);
      return rewrite(lower ? some : draft.not(some), positive);
    }
    boolean demandsMany = lower == positive;
    boundsAbove |= !data && !demandsMany;
    if (count > (demandsMany ? MAX_AT_LEAST : MAX_AT_MOST)) {
      (demandsMany && !data ? lowered : draft.weakened).add(cardinality);
      if (!demandsMany) {
        return positive ? terms.thing : terms.nothing;
      }
      count = enough;
    } else if (!data && !demandsMany && !isSimple(property)) {
      draft.weakened.add(cardinality);
    }
    return draft.counted(
        data ? (lower ? Op.DATA_MIN : Op.DATA_MAX) : (lower ? Op.MIN : Op.MAX),
        count,
        property,
        data ? cardinality.args[2] : rewrite(cardinality.args[2], demandsMany));
  }

  private boolean isSimple(Node property) {
    return hierarchy.isSimple(Role.of(property));
  }
}
