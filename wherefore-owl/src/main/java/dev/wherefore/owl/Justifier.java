package dev.wherefore.owl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.logic.Ending;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.el.Prover;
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
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;

/**
 * Finds why an ontology entails an axiom, and what to remove so that it does not. It reasons over
 * OWL EL, on the axioms that the ontology and its imports had when it was made. Several threads may
 * ask it at once.
 *
 * <p>An entailment is a subclass, equivalent classes, disjoint classes or class assertion axiom;
 * any other is an {@link IllegalArgumentException}. To ask why the ontology is inconsistent, ask
 * for {@code owl:Thing SubClassOf owl:Nothing}.
 *
 * <p>A result holds the ontology's own axioms, and iterates from the subclass to the superclass. Of
 * axioms that differ only in annotations, a justification holds one and a repair all. The status is
 * {@link Status#UNCERTAIN} instead of complete if {@link #axiomsNotFullyUsed} is not empty.
 */
public final class Justifier {
  private static final Set<Op> QUESTIONS =
      Set.of(Op.SUB_CLASS, Op.EQUIVALENT, Op.DISJOINT, Op.TYPE);

  private final Terms terms = new Terms();
  private final OwlApiConverter converter = new OwlApiConverter(terms);
  private final Map<Node, List<OWLAxiom>> originals = new LinkedHashMap<>();
  private final Map<Node, OWLClass> classes = new LinkedHashMap<>();
  private final List<Node> axioms;
  private final Prover prover;
  private final Set<OWLAxiom> notFullyUsed = new LinkedHashSet<>();

  private Justifier(OWLOntology ontology) {
    ontology
        .classesInSignature(Imports.INCLUDED)
        .filter(name -> !name.isBuiltIn())
        .sorted()
        .forEach(name -> classes.put(terms.name(name.getIRI().getIRIString(), 'C'), name));
    ontology
        .logicalAxioms(Imports.INCLUDED)
        .distinct()
        .sorted()
        .forEach(
            axiom ->
                originals
                    .computeIfAbsent(converter.convert(axiom), unused -> new ArrayList<>(1))
                    .add(axiom));
    axioms = List.copyOf(originals.keySet());
    prover = new Prover(terms, axioms, classes.keySet(), List.of());
    Stream.concat(prover.leftOut().stream(), prover.partlyUsed().stream())
        .forEach(axiom -> notFullyUsed.addAll(requireNonNull(originals.get(axiom))));
  }

  public static Justifier of(OWLOntology ontology) {
    return new Justifier(ontology);
  }

  /** Returns the axioms outside OWL EL, which are left out or used only in part. */
  public Set<OWLAxiom> axiomsNotFullyUsed() {
    return Collections.unmodifiableSet(notFullyUsed);
  }

  /** Returns the named classes that are found to be empty. */
  public List<OWLClass> unsatisfiableClasses() {
    return classes.entrySet().stream()
        .filter(entry -> prover.isUnsatisfiable(entry.getKey(), Budget.unlimited()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Finds a justification with the fewest axioms. */
  public Outcome<Set<OWLAxiom>> smallestJustification(OWLAxiom entailment, Options options) {
    return answer(entailment, new Goal(false, true), options, unused -> {});
  }

  /** Passes every justification to {@code each}, once, on the calling thread. */
  public Outcome<Set<OWLAxiom>> justifications(
      OWLAxiom entailment, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(entailment, new Goal(false, false), options, each);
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
    Node question;
    Prover fitting;
    synchronized (terms) {
      question = converter.convert(entailment);
      if (question.isForeign || !QUESTIONS.contains(question.op)) {
        throw new IllegalArgumentException("cannot answer for " + entailment);
      }
      fitting =
          prover.canAnswer(question)
              ? prover
              : new Prover(terms, axioms, List.of(), List.of(question));
    }
    Tally tally = new Tally();
    AtomicReference<Set<OWLAxiom>> smallest = new AtomicReference<>();
    Context context = new Context(options);
    Bulk.Listener listener =
        (unused, set) -> {
          Set<OWLAxiom> own = originals(ReadingOrder.of(set, question), goal.repairs());
          if (tally.add(set.size())) {
            smallest.set(own);
          }
          each.accept(own);
        };
    Status status =
        Bulk.answer(
            new Answerer(fitting, goal, terms, axioms), List.of(question), context, listener);
    boolean doubt = !notFullyUsed.isEmpty() || !fitting.partlyUsed().isEmpty();
    boolean proved = status == Status.COMPLETE && !doubt;
    String reason = goal.repairs() ? "it holds in every ontology" : "it is not entailed";
    return new Ending<>(
        status == Status.COMPLETE && doubt ? Status.UNCERTAIN : status,
        Optional.ofNullable(smallest.get()),
        tally.count(),
        BigDecimal.valueOf(proved ? tally.smallest() : 0),
        proved && tally.count() == 0 ? Optional.of(reason) : Optional.empty(),
        context.statistics().snapshot());
  }

  private Set<OWLAxiom> originals(List<Node> set, boolean allCopies) {
    Set<OWLAxiom> own = new LinkedHashSet<>();
    for (Node axiom : set) {
      List<OWLAxiom> copies = requireNonNull(originals.get(axiom));
      own.addAll(allCopies ? copies : copies.subList(0, 1));
    }
    return Collections.unmodifiableSet(own);
  }
}
