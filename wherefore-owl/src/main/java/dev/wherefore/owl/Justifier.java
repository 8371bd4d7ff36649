package dev.wherefore.owl;

import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.dl.AutoEngine;
import dev.wherefore.owl.internal.read.OwlApi;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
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
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Finds why an ontology entails an axiom, and what to remove so that it does not. It works on the
 * axioms that the ontology and its imports had when it was made. Several threads may ask it at
 * once.
 *
 * <p>{@link #ask} answers a {@link Query} about many entailments at once. The other methods answer
 * one question each, in {@link Axiom}s or in OWL API's objects, as they were asked.
 *
 * <p>Any logical axiom is a question. What a given reasoner refuses is an {@link
 * IllegalArgumentException}. To ask why the ontology is inconsistent, ask for {@code owl:Thing
 * SubClassOf owl:Nothing}.
 *
 * <p>A result holds the ontology's own axioms, and iterates from the subclass to the superclass. Of
 * axioms that differ only in annotations, a justification holds one and a repair all. The status is
 * {@link Status#UNCERTAIN} instead of complete if the reasoning may have missed something.
 */
public final class Justifier {
  private final LoadedOntology ontology;
  final Engines engines;

  private Justifier(LoadedOntology ontology, @Nullable OWLReasonerFactory reasoner) {
    this(ontology, new Engines(ontology, reasoner, false));
  }

  private Justifier(LoadedOntology ontology, Engines engines) {
    this.ontology = ontology;
    this.engines = engines;
  }

  /**
   * Returns a justifier that reasons by its own means, and asks HermiT last if that is on the class
   * path.
   */
  public static Justifier of(OWLOntology ontology) {
    return new Justifier(LoadedOntology.of(ontology), (OWLReasonerFactory) null);
  }

  /**
   * Returns a justifier that asks a reasoner wherever OWL EL is not enough. Results are as complete
   * as that reasoner is.
   */
  public static Justifier of(OWLOntology ontology, OWLReasonerFactory reasoner) {
    return new Justifier(LoadedOntology.of(ontology), reasoner);
  }

  /**
   * Reads an ontology and its imports, for reasoning as {@link #of(OWLOntology)} does. Bad input is
   * an {@link dev.wherefore.logic.InputException}.
   */
  public static Justifier load(OntologySource source) throws IOException {
    return new Justifier(source.load(), (OWLReasonerFactory) null);
  }

  /** As {@link #load(OntologySource)}, and passes the warnings of the reading to the options. */
  public static Justifier load(OntologySource source, Options options) throws IOException {
    return load(source).warning(options);
  }

  /** As {@link #load(OntologySource, OWLReasonerFactory)}, with the warnings passed on. */
  public static Justifier load(OntologySource source, OWLReasonerFactory reasoner, Options options)
      throws IOException {
    return load(source, reasoner).warning(options);
  }

  private Justifier warning(Options options) {
    ontology.warnings().forEach(options.warnings());
    ontology.unread().forEach(gap -> options.warnings().accept("left out " + gap));
    return this;
  }

  /** Reads an ontology and its imports, and asks a reasoner wherever OWL EL is not enough. */
  public static Justifier load(OntologySource source, OWLReasonerFactory reasoner)
      throws IOException {
    return new Justifier(source.load(), reasoner);
  }

  /** Returns a justifier for the same ontology that leaves out what is beyond OWL EL. */
  public Justifier withinEl() {
    return new Justifier(ontology, new Engines(ontology, null, true));
  }

  /** Returns its axioms, and the means to put questions to it and to write it. */
  public LoadedOntology ontology() {
    return ontology;
  }

  /** Tells whether a query may hold this entailment. Only {@link #withinEl} refuses any. */
  public boolean canAnswer(Axiom entailment) {
    return !engines.isOnlyEl() || ontology.node(entailment).isElQuestion();
  }

  /** Answers a query, on as many threads and within the budget that the options give. */
  public Findings ask(Query query, Options options, QueryListener listener) {
    for (Axiom entailment : query.given) {
      if (!canAnswer(entailment)) {
        throw new IllegalArgumentException("cannot answer for " + entailment.toOwlApi());
      }
    }
    if (query.topic == Query.Topic.WHY_NOT) {
      return WhyNotRun.run(ontology, engines, query, options, listener);
    } else if (query.candidates != null || query.allAdditions) {
      throw new IllegalArgumentException("candidates and additions need Query.whyNot");
    }
    return QueryRun.run(ontology, engines, query, options, listener);
  }

  /**
   * Returns the inferences in OWL EL behind a query's one entailment, as a Horn formula whose
   * minimal unsatisfiable subsets are the justifications. Each item is named by its axiom.
   */
  public Outcome<Formula> hornFormula(Query query, Options options) {
    List<Node> questions = QueryRun.candidates(query, ontology);
    if (questions.size() != 1 || !questions.get(0).isElQuestion()) {
      throw new IllegalArgumentException("a Horn formula is for one entailment in OWL EL");
    }
    HornEngine horn = engines.horn(questions);
    Context context = new Context(options);
    List<Formula> made = new ArrayList<>();
    Status status =
        context.run(own -> made.add(horn.prover.cone(questions, own.budget()).toFormula()));
    boolean doubt = status == Status.COMPLETE && !Incompleteness.of(ontology, horn).isEmpty();
    return Ending.of(
        doubt ? Status.UNCERTAIN : status,
        made.stream().findFirst(),
        BigDecimal.ZERO,
        "",
        context.statistics());
  }

  /**
   * Returns the axioms in the way of finding all unsatisfiable classes. {@link #withinEl} has those
   * outside OWL EL, and a given reasoner those outside OWL 2 DL or its datatypes.
   */
  public Set<OWLAxiom> axiomsNotFullyUsed() {
    Engine engine = engines.prepared(List.of(), Duration.ZERO);
    List<Incompleteness> reasons =
        engine instanceof AutoEngine
            ? ask(
                    Query.unsatisfiableClasses().finding(Query.Goal.NONE),
                    Options.defaults(),
                    unused -> {})
                .incompleteness()
            : Incompleteness.of(ontology, engine);
    return own(reasons.stream().flatMap(reason -> reason.axioms().stream()).toList(), true);
  }

  /** Returns the named classes that are found to be empty. */
  public List<OWLClass> unsatisfiableClasses() {
    return named(
        faults(Query.unsatisfiableClasses()), iri -> OwlApi.DATA.getOWLClass(IRI.create(iri)));
  }

  /** Returns the object properties that are found to be empty. */
  public List<OWLObjectProperty> unsatisfiableProperties() {
    return named(
        faults(Query.unsatisfiableClassesAndProperties())
            .filter(fault -> fault.entailment().node.args[0].op == Op.SOME),
        iri -> OwlApi.DATA.getOWLObjectProperty(IRI.create(iri)));
  }

  /**
   * Returns the unsatisfiable classes that are found to have a fault of their own: a justification
   * of which no smaller part makes a class unsatisfiable. An inconsistent ontology has none.
   */
  public List<OWLClass> rootUnsatisfiableClasses() {
    return named(
        faults(Query.unsatisfiableClasses().withRootCauses(true))
            .filter(fault -> fault.origin() == Fault.Origin.ROOT),
        iri -> OwlApi.DATA.getOWLClass(IRI.create(iri)));
  }

  /**
   * Finds a cheapest set of axioms without which the ontology is consistent and every class
   * satisfiable.
   *
   * @param cost what removing an axiom costs, or empty to protect it. Of copies that differ in
   *     annotations, the highest cost counts
   */
  public Outcome<Set<OWLAxiom>> cheapestFix(
      Function<OWLAxiom, Optional<BigDecimal>> cost, Options options) {
    Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
    for (Axiom axiom : ontology.axioms()) {
      List<Optional<BigDecimal>> ofCopies =
          ontology.originals.copiesOf(axiom.node).stream().map(cost).toList();
      if (ofCopies.stream().allMatch(Optional::isPresent)) {
        costs.put(
            axiom,
            ofCopies.stream().map(Optional::orElseThrow).reduce(BigDecimal::max).orElseThrow());
      }
    }
    return fix(costs, options, fix -> own(fix, true));
  }

  /**
   * Finds a cheapest set of axioms without which the ontology is consistent and every class
   * satisfiable.
   *
   * @param costs what removing each axiom costs. The others are protected
   */
  public Outcome<Set<Axiom>> cheapestFix(Map<Axiom, BigDecimal> costs, Options options) {
    return fix(costs, options, Justifier::inOrder);
  }

  private <T> Outcome<T> fix(
      Map<Axiom, BigDecimal> costs, Options options, Function<List<Axiom>, T> form) {
    Findings findings =
        ask(
            Query.unsatisfiableClasses().finding(Query.Goal.NONE).withFix(costs),
            options,
            unused -> {});
    Outcome<List<Axiom>> found =
        findings
            .fix()
            .orElseGet(
                () ->
                    new Ending<>(
                        findings.status(),
                        Optional.empty(),
                        0,
                        BigDecimal.ZERO,
                        Optional.empty(),
                        findings.statistics()));
    return new Ending<>(
        found.status(),
        found.best().map(form),
        found.count(),
        found.lowerBound(),
        found.reason(),
        found.statistics());
  }

  /** Finds a justification with the fewest axioms. */
  public Outcome<Set<OWLAxiom>> smallestJustification(OWLAxiom entailment, Options options) {
    return answer(entailment, Query.Goal.SMALLEST_JUSTIFICATION, options, unused -> {});
  }

  /** Passes every justification to {@code each}, once, on the calling thread. */
  public Outcome<Set<OWLAxiom>> justifications(
      OWLAxiom entailment, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(entailment, Query.Goal.ALL_JUSTIFICATIONS, options, each);
  }

  /** Finds a repair with the fewest axioms. It is empty if the axiom is not entailed. */
  public Outcome<Set<OWLAxiom>> smallestRepair(OWLAxiom entailment, Options options) {
    return answer(entailment, Query.Goal.SMALLEST_REPAIR, options, unused -> {});
  }

  /** Passes every minimal repair to {@code each}, once, on the calling thread. */
  public Outcome<Set<OWLAxiom>> repairs(
      OWLAxiom entailment, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(entailment, Query.Goal.ALL_REPAIRS, options, each);
  }

  /** Finds a justification with the fewest axioms. */
  public Outcome<Set<Axiom>> smallestJustification(Axiom entailment, Options options) {
    return answer(entailment, Query.Goal.SMALLEST_JUSTIFICATION, options, unused -> {});
  }

  /** Passes every justification to {@code each}, once, on the calling thread. */
  public Outcome<Set<Axiom>> justifications(
      Axiom entailment, Options options, Consumer<Set<Axiom>> each) {
    return answer(entailment, Query.Goal.ALL_JUSTIFICATIONS, options, each);
  }

  /** Finds a repair with the fewest axioms. It is empty if the axiom is not entailed. */
  public Outcome<Set<Axiom>> smallestRepair(Axiom entailment, Options options) {
    return answer(entailment, Query.Goal.SMALLEST_REPAIR, options, unused -> {});
  }

  /** Passes every minimal repair to {@code each}, once, on the calling thread. */
  public Outcome<Set<Axiom>> repairs(Axiom entailment, Options options, Consumer<Set<Axiom>> each) {
    return answer(entailment, Query.Goal.ALL_REPAIRS, options, each);
  }

  private Outcome<Set<Axiom>> answer(
      Axiom entailment, Query.Goal goal, Options options, Consumer<Set<Axiom>> each) {
    return answer(entailment, goal, options, set -> inOrder(set.axioms()), each);
  }

  private Outcome<Set<OWLAxiom>> answer(
      OWLAxiom entailment, Query.Goal goal, Options options, Consumer<Set<OWLAxiom>> each) {
    return answer(
        ontology.question(entailment),
        goal,
        options,
        set -> own(set.axioms(), set.isRepair()),
        each);
  }

  private <T> Outcome<T> answer(
      Axiom entailment,
      Query.Goal goal,
      Options options,
      Function<AxiomSet, T> form,
      Consumer<T> each) {
    Query query = Query.of(List.of(entailment)).finding(goal);
    Tally tally = new Tally();
    AtomicReference<T> smallest = new AtomicReference<>();
    Findings findings =
        ask(
            query,
            options,
            set -> {
              T own = form.apply(set);
              if (tally.add(set.axioms().size())) {
                smallest.set(own);
              }
              each.accept(own);
            });
    boolean proved = findings.status() == Status.COMPLETE;
    String reason = query.findsRepairs() ? "it holds in every ontology" : "it is not entailed";
    return new Ending<>(
        findings.status(),
        Optional.ofNullable(smallest.get()),
        tally.count(),
        BigDecimal.valueOf(proved ? tally.smallest() : 0),
        proved && tally.count() == 0 ? Optional.of(reason) : Optional.empty(),
        findings.statistics());
  }

  /** These lists have no status to say that they are cut short, so they outlast an interrupt. */
  private Stream<Fault> faults(Query query) {
    Findings findings;
    boolean interrupted = false;
    do {
      interrupted |= Thread.interrupted();
      findings = ask(query.finding(Query.Goal.NONE), Options.defaults(), unused -> {});
    } while (findings.status() == Status.OUT_OF_TIME && Thread.currentThread().isInterrupted());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (findings.status() == Status.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    if (findings.status() == Status.OUT_OF_TIME) {
      throw new IllegalStateException("the reasoner was stopped");
    }
    return findings.faults().stream()
        .filter(fault -> !fault.entailment().node.args[0].equals(ontology.terms.thing));
  }

  private static <T> List<T> named(Stream<Fault> faults, Function<String, T> entity) {
    return faults.map(fault -> entity.apply(fault.entity().iri())).toList();
  }

  private static Set<Axiom> inOrder(List<Axiom> axioms) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(axioms));
  }

  private Set<OWLAxiom> own(List<Axiom> set, boolean allCopies) {
    Set<OWLAxiom> own = new LinkedHashSet<>();
    set.forEach(
        axiom ->
            own.addAll(
                allCopies ? ontology.originals.copiesOf(axiom.node) : List.of(axiom.toOwlApi())));
    return Collections.unmodifiableSet(own);
  }
}
