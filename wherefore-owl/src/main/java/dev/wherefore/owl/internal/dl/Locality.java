package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Syntactic locality modules (Cuenca Grau, Horrocks, Kazakov and Sattler 2008). An axiom is local
 * if it holds once every name outside a signature is read as empty, or once each is read as
 * everything. Whatever is not recognised as local stays in the module, which is always safe.
 */
public final class Locality {
  private final BitSet signature = new BitSet();
  private final boolean asEmpty;

  private final boolean awayFromIndividuals;

  private Locality(boolean asEmpty, boolean awayFromIndividuals) {
    this.awayFromIndividuals = awayFromIndividuals;
    this.asEmpty = asEmpty;
  }

  /**
   * Returns a part of the axioms, in their order, that holds all their justifications of the
   * questions.
   */
  public static List<Node> module(List<Node> axioms, List<Node> questions) {
    List<Node> module = new Locality(true, false).extract(axioms, questions);
    for (boolean asEmpty = false; ; asEmpty = !asEmpty) {
      List<Node> smaller = new Locality(asEmpty, false).extract(module, questions);
      if (smaller.size() == module.size()) {
        return module;
      }
      module = smaller;
    }
  }

  /** Returns a part of the axioms that keeps all superclasses of what the questions mention. */
  public static List<Node> bottomModule(List<Node> axioms, List<Node> questions) {
    return new Locality(true, false).extract(axioms, questions);
  }

  /**
   * As {@link #module}, for part of a consistent ontology without the universal property. A model
   * of that can stand beside any counterexample which needs no named individual. So if the module
   * for elements without a name speaks of no individual, all assertions can go.
   */
  static List<Node> moduleOfConsistent(List<Node> axioms, List<Node> questions) {
    if (questions.stream()
        .allMatch(question -> isAboutClasses(question) && !hasIndividual(question))) {
      List<Node> unnamed = new Locality(true, true).extract(axioms, questions);
      if (unnamed.stream().noneMatch(Locality::hasIndividual)) {
        return module(unnamed, questions);
      }
    }
    return module(axioms, questions);
  }

  private static boolean isAboutClasses(Node question) {
    return question.op == Op.SUB_CLASS
        || question.op == Op.EQUIVALENT
        || question.op == Op.DISJOINT;
  }

  static boolean hasIndividual(Node node) {
    return node.has(part -> part.op == Op.ONE_OF || part.op == Op.VALUE || isAssertion(part));
  }

  private static boolean isAssertion(Node axiom) {
    return switch (axiom.op) {
      case TYPE, FACT, DATA_FACT, NEGATIVE_FACT, NEGATIVE_DATA_FACT, SAME, DIFFERENT, KEY, RULE ->
          true;
      default -> false;
    };
  }

  private List<Node> extract(List<Node> axioms, List<Node> questions) {
    Consumer<Node> mention = name -> signature.set(name.id);
    questions.forEach(question -> question.forEachName(mention));
    boolean[] taken = new boolean[axioms.size()];
    // Sweeps in turn from either end follow a chain of axioms in whichever order it was written.
    for (int sweep = 0, before = -1; signature.cardinality() > before; sweep++) {
      before = signature.cardinality();
      for (int k = 0; k < taken.length; k++) {
        int i = sweep % 2 == 0 ? k : taken.length - 1 - k;
        if (!taken[i] && !isLocal(axioms.get(i))) {
          taken[i] = true;
          axioms.get(i).forEachName(mention);
        }
      }
    }
    return IntStream.range(0, taken.length).filter(i -> taken[i]).mapToObj(axioms::get).toList();
  }

  private boolean isLocal(Node axiom) {
    if (awayFromIndividuals && isAssertion(axiom)) {
      return true;
    }
    Node[] args = axiom.args;
    return switch (axiom.op) {
      case SUB_CLASS, SUB_ROLE, DOMAIN, RANGE, DATA_DOMAIN -> isEmpty(args[0]) || isFull(args[1]);
      case EQUIVALENT, EQUIVALENT_ROLES, INVERSE_ROLES ->
          count(args, true) == args.length || count(args, false) == args.length;
      case DISJOINT -> count(args, true) >= args.length - 1;
      case DISJOINT_ROLES, DISJOINT_DATA -> args.length > 1 && count(args, true) >= args.length - 1;
      case DISJOINT_UNION, EQUIVALENT_DATA -> count(args, true) == args.length;
      case TRANSITIVE, SYMMETRIC -> isEmpty(args[0]) || isFull(args[0]);
      case TYPE, FACT, REFLEXIVE -> isFull(args[0]);
      case FUNCTIONAL,
          INVERSE_FUNCTIONAL,
          IRREFLEXIVE,
          ASYMMETRIC,
          DATA_FUNCTIONAL,
          DATA_RANGE,
          SUB_DATA ->
          isEmpty(args[0]);
      case RULE ->
          Arrays.stream(args[0].args)
              .anyMatch(atom -> atom.op.isEntityAtom() && isEmpty(atom.args[0]));
      default -> false;
    };
  }

  private int count(Node[] nodes, boolean empty) {
    int count = 0;
    for (Node node : nodes) {
      count += (empty ? isEmpty(node) : isFull(node)) ? 1 : 0;
    }
    return count;
  }

  /** Takes a class or a property. */
  private boolean isEmpty(Node node) {
    Node[] args = node.args;
    return switch (node.op) {
      case NAME ->
          isBuiltIn(node)
              ? node.text.equals(Terms.OWL + "Nothing")
              : asEmpty && !signature.get(node.id);
      case AND, SOME, CHAIN -> count(args, true) > 0;
      case OR -> count(args, true) == args.length;
      case NOT -> isFull(args[0]);
      case ONE_OF -> awayFromIndividuals;
      case VALUE -> awayFromIndividuals || isEmpty(args[0]);
      case SELF, DATA_VALUE, INVERSE, DATA_SOME -> isEmpty(args[0]);
      case MIN, EXACT, DATA_MIN, DATA_EXACT -> !isZero(args[0]) && countsNothing(node);
      default -> false;
    };
  }

  private boolean isFull(Node node) {
    Node[] args = node.args;
    return switch (node.op) {
      case NAME ->
          isBuiltIn(node)
              ? node.text.equals(Terms.OWL + "Thing")
              : !asEmpty && !signature.get(node.id);
      case AND, SOME -> count(args, false) == args.length;
      case OR -> count(args, false) > 0;
      case NOT -> isEmpty(args[0]);
      case VALUE, SELF, INVERSE -> isFull(args[0]);
      case ALL -> isEmpty(args[0]) || isFull(args[1]);
      case DATA_ALL -> isEmpty(args[0]);
      case MAX, DATA_MAX -> countsNothing(node);
      default -> false;
    };
  }

  private boolean countsNothing(Node cardinality) {
    Node[] args = cardinality.args;
    return isEmpty(args[1]) || (!cardinality.op.isOnData() && isEmpty(args[2]));
  }

  private static boolean isZero(Node number) {
    return number.text.chars().allMatch(digit -> digit == '0');
  }

  private static boolean isBuiltIn(Node name) {
    return name.text.startsWith(Terms.OWL);
  }
}
