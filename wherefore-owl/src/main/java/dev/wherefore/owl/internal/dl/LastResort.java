package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * What one query does about questions that the bounds leave open: it asks HermiT, if that is on the
 * class path, for a limited time, and notes the axioms in the way of what stays undecided.
 */
final class LastResort {
  /** Thrown for a question that could not be decided. */
  static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undecided() {
      super(null, null, false, false);
    }
  }

  /** HermiT cannot be stopped while it loads the automata, which grow exponentially in chains. */
  private static final int MAX_CHAINS = 12;

  private static final int MAX_AXIOMS = 5_000;

  /** The axioms in the way are looked for behind this many questions, as each takes a module. */
  private static final int MAX_TRACED = 20;

  final Allowance forAnswers;

  /** Less, since a root that is not ruled out leaves the answer complete. */
  final Allowance forRoots;

  private final Originals originals;
  private final Terms terms;

  final Doubts doubts = new Doubts();

  LastResort(Originals originals, Terms terms, Duration allowance) {
    forAnswers = new Allowance(allowance);
    forRoots = new Allowance(allowance.dividedBy(5));
    this.originals = originals;
    this.terms = terms;
  }

  /** A class of its own, so that most runs never look for HermiT. */
  private static final class Hermit {
    static final Optional<OWLReasonerFactory> FACTORY = find();

    private static Optional<OWLReasonerFactory> find() {
      try {
        return Optional.of(
            Class.forName("org.semanticweb.HermiT.ReasonerFactory")
                .asSubclass(OWLReasonerFactory.class)
                .getConstructor()
                .newInstance());
      } catch (ReflectiveOperationException | LinkageError absent) {
        return Optional.empty();
      }
    }
  }

  /** Notes a question, and which of some axioms are beyond OWL EL. */
  void giveUp(Node question, Supplier<List<Node>> suspects) {
    int undecided = doubts.add(question);
    if (undecided == 0 || undecided > MAX_TRACED) {
      return;
    }
    HornEngine el = new HornEngine(terms, suspects.get(), List.of(), List.of());
    doubts.blame(el.leftOut());
    doubts.blame(el.partlyUsed());
    if (el.isComplete()) {
      doubts.blame(List.of(question));
    }
  }

  /** Tries first some axioms from which it may well follow, as the whole module is much harder. */
  boolean follows(Node question, List<Node> axioms, List<Node> likely, Context context) {
    List<Node> questions = List.of(question);
    if (!likely.isEmpty()
        && 2 * likely.size() < axioms.size()
        && suits(likely)
        && !reasoner(likely).holding(likely, questions, new Doubts(), context).isEmpty()) {
      return true;
    }
    return !holding(questions, axioms, context).isEmpty();
  }

  List<Node> holding(List<Node> questions, List<Node> axioms, Context context) {
    List<Node> module = Locality.module(axioms, questions);
    Reasoner reasoner = reasoner(module);
    Doubts own = new Doubts();
    List<Node> holding = reasoner.holding(module, questions, own, context);
    if (holding.size() < questions.size()
        && !(isComplete(reasoner, module) && own.inTheWay().isEmpty())) {
      throw new Undecided();
    }
    return holding;
  }

  List<Node> superClasses(Node name, Node emptiness, List<Node> axioms, Context context) {
    List<Node> module = Locality.bottomModule(axioms, List.of(emptiness));
    Reasoner reasoner = reasoner(module);
    if (!isComplete(reasoner, module)) {
      throw new Undecided();
    }
    Doubts own = new Doubts();
    List<Node> above = reasoner.superClasses(module, List.of(name), own, context).get(name);
    if (!own.inTheWay().isEmpty()) {
      throw new Undecided();
    }
    return requireNonNull(above);
  }

  private static boolean isComplete(Reasoner reasoner, List<Node> module) {
    return reasoner.limits.refused.isEmpty()
        && module.stream().noneMatch(reasoner.limits::isPartlyUsed);
  }

  private static boolean suits(List<Node> axioms) {
    return axioms.size() <= MAX_AXIOMS
        && axioms.stream()
                .filter(axiom -> axiom.op == Op.SUB_ROLE && axiom.args[0].op == Op.CHAIN)
                .count()
            <= MAX_CHAINS;
  }

  private Reasoner reasoner(List<Node> axioms) {
    if (!suits(axioms) || Hermit.FACTORY.isEmpty()) {
      throw new Undecided();
    }
    return new Reasoner(Hermit.FACTORY.get(), originals, terms, axioms);
  }
}
