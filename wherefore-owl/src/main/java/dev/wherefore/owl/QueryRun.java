package dev.wherefore.owl;

import dev.wherefore.internal.logic.Ending;
import dev.wherefore.internal.logic.Rescue;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.AxiomUses;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Fix;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stages of one query. Once one is stopped, the later ones do nothing. */
final class QueryRun implements Findings, Bulk.Listener {
  private final LoadedOntology ontology;
  private final Query query;
  private final QueryListener listener;
  private final Context context;
  private final Engine engine;
  private final List<Incompleteness> incompleteness;
  private final Map<Node, Fault> faults = new LinkedHashMap<>();
  private final AxiomUses uses = new AxiomUses();
  private List<Node> questions;
  private Status status = Status.COMPLETE;

  /** Whether the questions are known to follow. */
  private boolean allFollow;

  private boolean inconsistent;
  private @Nullable Outcome<List<Axiom>> fix;
  private Tally tally = new Tally();
  private long count;
  private long entailed;
  private long notEntailed;

  private QueryRun(
      LoadedOntology ontology,
      Engines engines,
      Query query,
      Options options,
      QueryListener listener) {
    this.ontology = ontology;
    this.query = query;
    this.listener = listener;
    Options own = options.withProgress(Rescue.decoding(options.progress(), this::withAxioms));
    context = new Context(query.goal == Query.Goal.ANY_JUSTIFICATION ? own.withMaxResults(1) : own);
    questions = candidates(query, ontology);
    engine = engines.prepared(questions, query.allowance);
    incompleteness = new ArrayList<>(Incompleteness.of(ontology, engine));
  }

  static Findings run(
      LoadedOntology ontology,
      Engines engines,
      Query query,
      Options options,
      QueryListener listener) {
    QueryRun run = new QueryRun(ontology, engines, query, options, listener);
    run.incompleteness.forEach(listener::incomplete);
    if (query.topic != Query.Topic.INCONSISTENCY) {
      run.stage(run::checkConsistency);
    }
    switch (query.topic) {
      case CLASSES, CLASSES_AND_PROPERTIES -> run.stage(run::findFaults);
      case SUBSUMPTIONS -> run.stage(run::classify);
      case GIVEN, INCONSISTENCY -> {}
    }
    if (query.goal != Query.Goal.NONE && !run.isStopped()) {
      run.explain();
    }
    if (query.costs != null) {
      run.findFix(query.costs);
    }
    if (!run.engine.inTheWay().isEmpty()) {
      Incompleteness undecided = Incompleteness.undecided(ontology.wrap(run.engine.inTheWay()));
      run.incompleteness.add(undecided);
      listener.incomplete(undecided);
    }
    return run;
  }

  /** Returns the entailments that may hold, as far as they are known without reasoning. */
  static List<Node> candidates(Query query, LoadedOntology ontology) {
    Terms terms = ontology.terms;
    synchronized (terms) {
      return switch (query.topic) {
        case GIVEN -> ontology.nodes(query.given);
        case INCONSISTENCY -> List.of(Entailments.inconsistency(terms));
        case CLASSES -> Entailments.emptiness(terms, ontology.classes(), List.of());
        case CLASSES_AND_PROPERTIES ->
            Entailments.emptiness(terms, ontology.classes(), ontology.objectProperties());
        case SUBSUMPTIONS -> List.of();
      };
    }
  }

  private void stage(Consumer<Context> work) {
    if (!isStopped()) {
      Status ending = context.run(work);
      status = ending == Status.COMPLETE ? status : ending;
    }
  }

  private boolean isStopped() {
    return status != Status.COMPLETE && status != Status.RESULT_LIMIT;
  }

  private void checkConsistency(Context own) {
    inconsistent = !engine.holding(candidates(Query.inconsistency(), ontology), own).isEmpty();
    if (inconsistent) {
      listener.inconsistent();
    }
  }

  private void classify(Context own) {
    questions = Entailments.strictSubsumptions(engine, ontology.terms, ontology.classes(), own);
    allFollow = true;
  }

  private void findFaults(Context own) {
    List<Node> claims = engine.holding(questions, own);
    if (inconsistent && claims.isEmpty()) {
      claims = candidates(Query.inconsistency(), ontology);
    }
    // Should the search for roots be stopped, these are known all the same.
    keep(Fault.of(claims, null, ontology));
    if (query.rootCauses && !inconsistent) {
      Roots roots = Roots.of(engine, claims, own);
      keep(Fault.of(roots.rootsFirst(), roots, ontology));
    }
    listener.faults(faults());
    keep(query.selection.apply(faults()));
  }

  private void keep(List<Fault> kept) {
    faults.clear();
    kept.forEach(fault -> faults.put(ontology.node(fault.entailment()), fault));
    questions = List.copyOf(faults.keySet());
    allFollow = true;
  }

  private void explain() {
    boolean any = query.goal == Query.Goal.ANY_JUSTIFICATION;
    // For the EL engine, a smallest justification costs little more than any.
    boolean smallest =
        any
            ? engine instanceof HornEngine
            : query.goal == Query.Goal.SMALLEST_JUSTIFICATION
                || query.goal == Query.Goal.SMALLEST_REPAIR;
    Answerer answerer = new Answerer(engine, new Goal(query.findsRepairs(), smallest));
    status = asWanted(Bulk.answer(answerer, questions, query.timeLimitEach, context, this));
  }

  private Status asWanted(Status ending) {
    return ending == Status.RESULT_LIMIT && query.goal == Query.Goal.ANY_JUSTIFICATION
        ? Status.COMPLETE
        : ending;
  }

  private void findFix(Map<Axiom, BigDecimal> prices) {
    if (!allFollow) {
      stage(
          own -> {
            questions = engine.holding(questions, own);
            allFollow = true;
          });
    }
    if (isStopped()) {
      return;
    }
    Map<Node, BigDecimal> costs = new LinkedHashMap<>();
    prices.forEach((axiom, cost) -> costs.put(ontology.node(axiom), cost));
    Outcome<List<Node>> found =
        Fix.cheapest(
            engine, questions, costs, fault -> Manchester.of(fault, ontology.content), context);
    status = found.status() == Status.COMPLETE ? status : found.status();
    fix = withAxioms(found);
  }

  private Outcome<List<Axiom>> withAxioms(Outcome<?> ofFix) {
    Optional<List<Axiom>> axioms =
        ofFix
            .best()
            .map(
                nodes ->
                    ((List<?>) nodes).stream().map(node -> ontology.wrap((Node) node)).toList());
    return new Ending<>(
        doubted(ofFix.status()),
        axioms,
        ofFix.count(),
        ofFix.lowerBound(),
        ofFix.reason(),
        ofFix.statistics());
  }

  @Override
  public void set(Node question, List<Node> axioms) {
    tally.add(axioms.size());
    count++;
    AxiomSet set =
        new AxiomSet(ontology.wrap(question), axioms, query.findsRepairs(), faults.get(question));
    if (query.impact && !set.isRepair()) {
      uses.add(question, set.ordered());
    }
    listener.found(set);
  }

  @Override
  public void end(Node question, Status ending) {
    boolean holds = tally.count() > 0;
    if (query.findsRepairs()) {
      // What is not entailed has the empty repair, and a tautology has none.
      holds = holds ? tally.smallest() > 0 : ending == Status.COMPLETE;
    }
    entailed += holds ? 1 : 0;
    notEntailed += !holds && ending == Status.COMPLETE ? 1 : 0;
    listener.answered(
        new Answer(
            ontology.wrap(question),
            doubted(asWanted(ending), engine.gaveUpOn(question)),
            tally.count(),
            tally.smallest()));
    tally = new Tally();
  }

  private Status doubted(Status ending) {
    return doubted(ending, !engine.inTheWay().isEmpty());
  }

  private Status doubted(Status ending, boolean gaveUp) {
    return ending == Status.COMPLETE && (gaveUp || !incompleteness.isEmpty())
        ? Status.UNCERTAIN
        : ending;
  }

  @Override
  public Status status() {
    return doubted(status);
  }

  @Override
  public List<Incompleteness> incompleteness() {
    return List.copyOf(incompleteness);
  }

  @Override
  public List<Fault> faults() {
    return List.copyOf(faults.values());
  }

  @Override
  public long entailed() {
    return allFollow ? questions.size() : entailed;
  }

  @Override
  public long notEntailed() {
    return notEntailed;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public List<Findings.Impact> impact() {
    return uses.ranked().stream()
        .map(
            entry ->
                new Findings.Impact(
                    ontology.wrap(entry.axiom), entry.entailments(), entry.justifications()))
        .toList();
  }

  @Override
  public Optional<Outcome<List<Axiom>>> fix() {
    return Optional.ofNullable(fix);
  }

  @Override
  public Map<String, Long> statistics() {
    return context.statistics().snapshot();
  }
}
