package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.syntax.Claims.forNeighbours;

import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.syntax.Claims;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns axioms and questions into {@link DlClauses}. The caller must have the terms to itself. */
final class Clausifier {
  /** A claim holds if its start leads to its goal. */
  record Test(int start, int goal) {}

  final DlClauses clauses = new DlClauses();
  final KeyClauses keys;
  private final Rules rules = clauses.rules;
  private final Terms terms;
  private final Expressions expressions;

  /** Axioms are numbered by their places in the list. */
  Clausifier(Terms terms, List<Node> axioms) {
    this.terms = terms;
    expressions = new Expressions(terms, clauses);
    keys = new KeyClauses(clauses, expressions);
    for (Node axiom : axioms) {
      Node name = axiom.definedName();
      if (name != null && !name.text.startsWith(Terms.OWL) && Expressions.isMonotone(axiom)) {
        expressions.definitions.putIfAbsent(name, axiom);
      }
    }
    Set<Node> datatypes = new HashSet<>();
    for (int i = 0; i < axioms.size(); i++) {
      expressions.axiom = i;
      Node axiom = axioms.get(i);
      if (axiom.op != Op.DATATYPE) {
        add(axiom);
      } else if (!datatypes.add(axiom.args[0])
          || isBuiltIn(axiom.args[0])
          || axiom.args[1].has(part -> part.op == Op.NAME && !isBuiltIn(part))) {
        // One plain definition can always be met, and its datatype is not vouched for anywhere.
        expressions.giveUp(Rules.TOP);
      }
    }
    expressions.axiom = Rules.NO_AXIOM;
  }

  private static boolean isBuiltIn(Node name) {
    return name.text.startsWith("http://www.w3.org/");
  }

  /** Takes a subclass axiom or a class assertion. */
  Test test(Node claim) {
    Node[] args = claim.args;
    int start = claim.op == Op.TYPE ? expressions.individual(args[1]) : expressions.demand(args[0]);
    return new Test(start, expressions.recognise(args[claim.op == Op.TYPE ? 0 : 1], start));
  }

  /** Returns the start and the concept of a named class. */
  Test ofClass(Node name) {
    return new Test(expressions.demand(name), expressions.marker(name));
  }

  private void add(Node axiom) {
    Node[] args = axiom.args;
    boolean isData = axiom.op.isOnData();
    switch (axiom.op) {
      case SUB_CLASS -> imply(recognise(args[0]), args[1]);
      case EQUIVALENT -> addEquivalence(axiom);
      case DISJOINT -> rules.exclude(Expressions.map(args, this::recognise), expressions.axiom);
      case DIFFERENT ->
          rules.exclude(Expressions.map(args, expressions::individual), expressions.axiom);
      case SAME ->
          forNeighbours(
              args, (one, next) -> imply(expressions.individual(one), terms.of(Op.ONE_OF, next)));
      case SUB_ROLE, SUB_DATA ->
          include(args[0].op == Op.CHAIN ? args[0].args : new Node[] {args[0]}, args[1], isData);
      case TRANSITIVE -> include(new Node[] {args[0], args[0]}, args[0], false);
      case EQUIVALENT_ROLES, EQUIVALENT_DATA ->
          forNeighbours(args, (one, next) -> include(new Node[] {one}, next, isData));
      case DOMAIN -> imply(clauses.some(expressions.role(args[0], false), Rules.TOP), args[1]);
      case RANGE -> imply(clauses.some(expressions.role(args[0], false) ^ 1, Rules.TOP), args[1]);
      case TYPE -> imply(expressions.individual(args[1]), args[0]);
      case REFLEXIVE -> imply(Rules.TOP, terms.of(Op.SELF, args[0]));
      case INVERSE_ROLES ->
          forNeighbours(
              args, (one, next) -> include(new Node[] {Claims.inverse(one, terms)}, next, false));
      case SYMMETRIC -> include(new Node[] {Claims.inverse(args[0], terms)}, args[0], false);
      case ASYMMETRIC ->
          keepApart(expressions.role(args[0], false), expressions.role(args[0], false) ^ 1);
      case DISJOINT_ROLES, DISJOINT_DATA ->
          keepApart(Expressions.map(args, arg -> expressions.role(arg, isData)));
      case DATA_RANGE ->
          rules.imply(
              clauses.some(expressions.role(args[0], true) ^ 1, Rules.TOP),
              expressions.demandData(args[1]),
              expressions.axiom);
      case KEY -> keys.add(args, anyNamed());
      case RULE -> expressions.giveUp(body(List.of(args[0].args)));
      default -> addAsClaims(axiom);
    }
  }

  private void addAsClaims(Node axiom) {
    List<Node> claims = Claims.of(axiom, terms);
    if (claims == null) {
      expressions.giveUp(Rules.TOP);
    } else {
      claims.forEach(this::add);
    }
  }

  private void addEquivalence(Node axiom) {
    forNeighbours(
        axiom.args,
        (one, next) -> {
          if (axiom.equals(expressions.definitions.get(one))) {
            imply(expressions.demand(one), next);
          } else if (axiom.equals(expressions.definitions.get(next))) {
            rules.imply(recognise(one), expressions.marker(next), expressions.axiom);
          } else {
            imply(recognise(one), next);
          }
        });
  }

  private int recognise(Node node) {
    return expressions.recognise(node, Rules.TOP);
  }

  private void imply(int concept, Node node) {
    if (node.op == Op.AND) {
      Arrays.stream(node.args).forEach(arg -> imply(concept, arg));
    } else {
      rules.imply(concept, expressions.demand(node), expressions.axiom);
    }
  }

  private void include(Node[] links, Node sup, boolean isData) {
    if (!sup.text.startsWith(Terms.OWL + "top")) {
      clauses.roles.include(
          Expressions.map(links, link -> expressions.role(link, isData)),
          expressions.role(sup, isData),
          expressions.axiom);
    }
  }

  private void keepApart(int... roles) {
    for (int i = 0; i < roles.length; i++) {
      for (int k = 0; k < roles.length; k++) {
        if (i != k) {
          clauses.apart.add(new DlClauses.Apart(roles[i], roles[k], expressions.axiom));
          clauses.apart.add(new DlClauses.Apart(roles[i] ^ 1, roles[k] ^ 1, expressions.axiom));
        }
      }
    }
  }

  /** Returns a concept that some element has wherever the body of a rule matches. */
  private int body(List<Node> atoms) {
    return atoms.stream()
        .filter(atom -> atom.op.isEntityAtom())
        .findFirst()
        .map(atom -> rolledUp(atom.args[1], new ArrayList<>(atoms)))
        .orElse(Rules.TOP);
  }

  /** Takes the atoms that it uses out of the list, so that a cycle is cut open. */
  private int rolledUp(Node term, List<Node> left) {
    int concept = term.op == Op.VARIABLE ? anyNamed() : expressions.individual(term);
    for (Node atom : List.copyOf(left)) {
      int place = List.of(atom.args).indexOf(term);
      if (place < 1 || !left.remove(atom)) {
        continue;
      }
      int part =
          switch (atom.op) {
            case CLASS_ATOM -> expressions.recognise(atom.args[0], clauses.single);
            case ROLE_ATOM ->
                clauses.some(
                    expressions.role(atom.args[0], false) ^ (place - 1),
                    rolledUp(atom.args[3 - place], left));
            case DATA_ATOM -> clauses.some(expressions.role(atom.args[0], true), Rules.TOP);
            default -> Rules.TOP; // Leaving a condition out only makes the body match more.
          };
      concept = expressions.and(concept, part);
    }
    return concept;
  }

  /** Rules and keys also apply to individuals that no axiom mentions. One stands for them all. */
  private int anyNamed() {
    expressions.individual(terms.unknown("AnyIndividual"));
    return expressions.named;
  }
}
