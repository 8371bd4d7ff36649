package dev.wherefore.owl;

import dev.wherefore.internal.logic.Ending;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Fix;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.dl.ReasonerEngine;
import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import dev.wherefore.owl.internal.syntax.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Finds why an ontology entails an axiom, and what to remove so that it does not. It works on the
 * axioms that the ontology and its imports had when it was made. Several threads may ask it at
 * once.
 *
 * <p>Without a reasoner, an entailment is a subclass, equivalent classes, disjoint classes or class
 * assertion axiom in OWL EL. Any other is an {@link IllegalArgumentException}, as is whatever a
 * given reasoner refuses. To ask why the ontology is inconsistent, ask for {@code owl:Thing
 * SubClassOf owl:Nothing}.
 *
 * <p>A result holds the ontology's own axioms, and iterates from the subclass to the superclass. Of
 * axioms that differ only in annotations, a justification holds one and a repair all. The status is
 * {@link Status#UNCERTAIN} instead of complete if {@link #axiomsNotFullyUsed} is not empty.
 */
public final class Justifier {
  private static final Set<Op> EL_QUESTIONS =
      Set.of(Op.SUB_CLASS, Op.EQUIVALENT, Op.DISJOINT, Op.TYPE);

  private final Terms terms = new Terms();
  private final OwlApiConverter converter = new OwlApiConverter(terms);
  private final Originals originals = new Originals(false);
  private final List<Node> emptyClasses;
  private final List<Node> emptyProperties;
  private final HornEngine horn;
  private final Engine engine;
  private final Set<OWLAxiom> notFullyUsed;

  private Justifier(OWLOntology ontology, @Nullable OWLReasonerFactory reasoner) {
    ontology.signature(Imports.INCLUDED).sorted().forEach(converter::declare);
    ontology
        .logicalAxioms(Imports.INCLUDED)
        .distinct()
        .sorted()
        .forEach(axiom -> originals.add(converter.convert(axiom), axiom));
    emptyClasses = Entailments.emptyClasses(terms);
    emptyProperties = Entailments.emptyProperties(terms);
    horn = new HornEngine(terms, originals.axioms(), terms.classes(), emptyProperties);
    engine = reasoner == null ? horn : new ReasonerEngine(horn, reasoner, originals, terms);
    notFullyUsed =
        own(Stream.concat(engine.leftOut().stream(), engine.partlyUsed().stream()).toList(), true);
  }

  /** Returns a justifier that reasons over OWL EL. */
  public static Justifier of(OWLOntology ontology) {
    return new Justifier(ontology, null);
  }

  /**
   * Returns a justifier that asks a reasoner wherever OWL EL is not enough. Results are as complete
   * as that reasoner is.
   */
  public static Justifier of(OWLOntology ontology, OWLReasonerFactory reasoner) {
    return new Justifier(ontology, reasoner);
  }

  /**
   * Returns the axioms outside OWL EL or, with a reasoner, those outside OWL 2 DL or its datatypes.
   */
  public Set<OWLAxiom> axiomsNotFullyUsed() {
    return notFullyUsed;
  }

  /** Returns the named classes that are found to be empty. */
  public List<OWLClass> unsatisfiableClasses() {
    return named(engine.holding(emptyClasses, unlimited()), LeanManager.DATA::getOWLClass);
  }

  /** Returns the object properties that are found to be empty. */
  public List<OWLObjectProperty> unsatisfiableProperties() {
    return named(
        engine.holding(emptyProperties, unlimited()), LeanManager.DATA::getOWLObjectProperty);
  }

  /**
   * Returns the unsatisfiable classes that are found to have a fault of their own: a justification
   * of which no smaller part makes a class unsatisfiable. An inconsistent ontology has none.
   */
  public List<OWLClass> rootUnsatisfiableClasses() {
    Context context = unlimited();
    Node inconsistency;
    synchronized (terms) {
      inconsistency = Entailments.inconsistency(terms);
    }
    if (!engine.holding(List.of(inconsistency), context).isEmpty()) {
      return List.of();
    }
    Roots roots = Roots.of(engine, engine.holding(emptyClasses, context), context);
    return named(
        roots.rootsFirst().stream().filter(roots::isRoot).toList(), LeanManager.DATA::getOWLClass);
  }

  /**
   * Finds a cheapest set of axioms without which the ontology is consistent and every class
   * satisfiable.
   *
   * @param cost what removing an axiom costs, or empty to protect it. Of copies that differ in
   *     annotations, the dearest counts
   */
  public Outcome<Set<OWLAxiom>> cheapestFix(
      Function<OWLAxiom, Optional<BigDecimal>> cost, Options options) {
    Map<Node, BigDecimal> costs = new LinkedHashMap<>();
    for (Node axiom : engine.axioms()) {
      List<Optional<BigDecimal>> ofCopies = originals.copiesOf(axiom).stream().map(cost).toList();
      if (ofCopies.stream().allMatch(Optional::isPresent)) {
        costs.put(
            axiom,
            ofCopies.stream().map(Optional::orElseThrow).reduce(BigDecimal::max).orElseThrow());
      }
    }
    costs.values().forEach(Formula.builder()::soft);
    List<Node> faults = new ArrayList<>(emptyClasses);
    synchronized (terms) {
      faults.add(Entailments.inconsistency(terms));
    }
    Outcome<List<Node>> found =
        Fix.cheapest(engine, faults, costs, Node::toString, new Context(options));
    return new Ending<>(
        doubted(found.status(), engine),
        found.best().map(fix -> own(fix, true)),
        found.count(),
        found.lowerBound(),
        found.reason(),
        found.statistics());
  }

  /** Finds a justification with the fewest axioms. */
  public Outcome<Set<OWLAxiom>> smallestJustification(OWLAxiom entailment, Options options) {
    return answer(entailment, new Goal(false, true), options, unused -> {});
  }

  /** Passes every justification to {@code each}, once, on the calling thread. */
  public Outcome<Set<OWLAxiom>> justifications(
      OWLAxiom entailment, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(entailment, Goal.ALL_JUSTIFICATIONS, options, each);
  }

  /** Finds a repair with the fewest axioms. It is empty if the axiom is not entailed. */
  public Outcome<Set<OWLAxiom>> smallestRepair(OWLAxiom entailment, Options options) {
    return answer(entailment, new Goal(true, true), options, unused -> {});
  }

  /** Passes every minimal repair to {@code each}, once, on the calling thread. */
  public Outcome<Set<OWLAxiom>> repairs(
      OWLAxiom entailment, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(entailment, new Goal(true, false), options, each);
  }

  private Outcome<Set<OWLAxiom>> answer(
      OWLAxiom entailment, Goal goal, Options options, Consumer<Set<OWLAxiom>> each) {
    Node question = question(entailment);
    Engine fitting =
        question.isForeign || horn.prover.canAnswer(question)
            ? engine
            : engine.over(engine.axioms(), List.of(question));
    Tally tally = new Tally();
    AtomicReference<Set<OWLAxiom>> smallest = new AtomicReference<>();
    Context context = new Context(options);
    Bulk.Listener listener =
        (unused, set) -> {
          Set<OWLAxiom> own = own(ReadingOrder.of(set, question), goal.repairs());
          if (tally.add(set.size())) {
            smallest.set(own);
          }
          each.accept(own);
        };
    Status status =
        doubted(
            Bulk.answer(new Answerer(fitting, goal), List.of(question), context, listener),
            fitting);
    boolean proved = status == Status.COMPLETE;
    String reason = goal.repairs() ? "it holds in every ontology" : "it is not entailed";
    return new Ending<>(
        status,
        Optional.ofNullable(smallest.get()),
        tally.count(),
        BigDecimal.valueOf(proved ? tally.smallest() : 0),
        proved && tally.count() == 0 ? Optional.of(reason) : Optional.empty(),
        context.statistics().snapshot());
  }

  /** A kind of question that the EL engine does not know is wrapped, so that it leaves it alone. */
  private Node question(OWLAxiom entailment) {
    if (!entailment.isLogicalAxiom()) {
      throw new IllegalArgumentException("cannot answer for " + entailment);
    }
    synchronized (terms) {
      Node converted = converter.convert(entailment);
      Node question =
          EL_QUESTIONS.contains(converted.op) ? converted : terms.other("Entails", converted);
      if (question.isForeign && engine instanceof HornEngine) {
        throw new IllegalArgumentException("cannot answer for " + entailment);
      }
      originals.addQuestion(question, entailment.getAxiomWithoutAnnotations());
      return question;
    }
  }

  private Status doubted(Status status, Engine used) {
    boolean doubt =
        !notFullyUsed.isEmpty() || (used instanceof HornEngine && !used.partlyUsed().isEmpty());
    return status == Status.COMPLETE && doubt ? Status.UNCERTAIN : status;
  }

  private static Context unlimited() {
    return Context.detached(Budget.unlimited());
  }

  private static <T> List<T> named(List<Node> faults, Function<String, T> entity) {
    return faults.stream().map(fault -> entity.apply(Entailments.subject(fault).text)).toList();
  }

  private Set<OWLAxiom> own(List<Node> set, boolean allCopies) {
    Set<OWLAxiom> own = new LinkedHashSet<>();
    set.forEach(
        axiom -> own.addAll(allCopies ? originals.copiesOf(axiom) : List.of(originals.of(axiom))));
    return Collections.unmodifiableSet(own);
  }
}
