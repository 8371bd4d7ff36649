package dev.wherefore.owl;

import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.AxiomUses;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Equivalences;
import dev.wherefore.owl.internal.answer.Fix;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.dl.Locality;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages of one query. Once one is stopped, the later ones do nothing. */
final class QueryRun implements Findings, Bulk.Listener {
  private final LoadedOntology ontology;
  private final Query query;
  private final QueryListener listener;
  private final Context context;
  private final Engines engines;
  private final @Nullable Baseline baseline;
  private final Map<Node, Axiom> added = new HashMap<>();

  /** The engines that were asked before the present one. */
  private final List<Engine> earlier = new ArrayList<>();

  private final List<Incompleteness> incompleteness;
  private final Map<Node, Fault> faults = new LinkedHashMap<>();
  private final AxiomUses uses = new AxiomUses();
  private Engine engine;
  private List<Node> questions;

  /** By the equivalence of two classes: all that are equivalent to them. */
  private Map<Node, List<Node>> pairs = Map.of();

  private Status status = Status.COMPLETE;

  /** Whether the questions are known to follow. */
  private boolean allFollow;

  private boolean inconsistent;
  private @Nullable Outcome<List<Axiom>> fix;
  private Tally tally = new Tally();
  private long count;
  private long entailed;
  private long notEntailed;
  private long notNew;

  private QueryRun(
      LoadedOntology ontology,
      Engines engines,
      Query query,
      Options options,
      QueryListener listener) {
    this.ontology = ontology;
    this.engines = engines;
    this.query = query;
    this.listener = listener;
    Options own = options.withProgress(Rescue.decoding(options.progress(), this::withAxioms));
    context = new Context(query.goal == Query.Goal.ANY_JUSTIFICATION ? own.withMaxResults(1) : own);
    questions = candidates(query, ontology);
    engine = engines.prepared(questions, query.allowance);
    incompleteness = new ArrayList<>(Incompleteness.of(ontology, engine));
    baseline = query.older == null ? null : new Baseline(query.older, ontology, query.allowance);
    if (baseline != null) {
      baseline.added.forEach(axiom -> added.put(axiom, ontology.wrap(axiom)));
    }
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
    if (query.equivalences) {
      // First, as the models that it builds also show which classes are satisfiable.
      run.stage(run::findEquivalences);
    }
    switch (query.topic) {
      case CLASSES, CLASSES_AND_PROPERTIES -> run.stage(run::findFaults);
      case SUBSUMPTIONS -> run.stage(run::classify);
      default -> run.stage(run::dropOldQuestions);
    }
    if (query.equivalences) {
      run.stage(unused -> run.addEquivalences());
    }
    if (query.goal != Query.Goal.NONE && !run.isStopped()) {
      run.explain();
    }
    if (query.costs != null) {
      run.findFix(query.costs);
    }
    if (!run.inTheWay().isEmpty()) {
      run.doubt(Incompleteness.undecided(ontology.wrap(run.inTheWay())));
    }
    return run;
  }

  private void doubt(Incompleteness reason) {
    if (incompleteness.stream().noneMatch(known -> known.toString().equals(reason.toString()))) {
      incompleteness.add(reason);
      listener.incomplete(reason);
    }
  }

  private List<Node> inTheWay() {
    return Stream.concat(earlier.stream(), Stream.of(engine))
        .flatMap(one -> one.inTheWay().stream())
        .distinct()
        .toList();
  }

  /** Returns the entailments that may hold, as far as they are known without reasoning. */
  static List<Node> candidates(Query query, LoadedOntology ontology) {
    Terms terms = ontology.terms;
    synchronized (terms) {
      return switch (query.topic) {
        case GIVEN, WHY_NOT -> ontology.nodes(query.given);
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
    questions =
        onlyNew(
            Entailments.strictSubsumptions(engine, ontology.terms, ontology.classes(), own), own);
    allFollow = true;
  }

  private void dropOldQuestions(Context own) {
    if (baseline != null) {
      List<Node> holding = engine.holding(questions, own);
      Set<Node> old = new HashSet<>(holding);
      onlyNew(holding, own).forEach(old::remove);
      questions = questions.stream().filter(question -> !old.contains(question)).toList();
    }
  }

  private List<Node> onlyNew(List<Node> entailments, Context own) {
    if (baseline == null) {
      return entailments;
    }
    Set<Node> old = baseline.shared(entailments, own);
    baseline.incompleteness.forEach(this::doubt);
    notNew += old.size();
    return entailments.stream().filter(entailment -> !old.contains(entailment)).toList();
  }

  private void findEquivalences(Context own) {
    if (!inconsistent) {
      Engine forNames = engines.prepared(List.of(), query.allowance);
      earlier.add(forNames);
      Map<Node, List<Node>> all =
          Equivalences.unstated(forNames, ontology.terms, ontology.classes(), own);
      Map<Node, List<Node>> kept = new LinkedHashMap<>();
      onlyNew(List.copyOf(all.keySet()), own).forEach(pair -> kept.put(pair, all.get(pair)));
      pairs = kept;
    }
  }

  private void addEquivalences() {
    listener.equivalentClasses(equivalentClasses());
    allFollow |= questions.isEmpty();
    if (!pairs.isEmpty()) {
      questions = Stream.concat(questions.stream(), pairs.keySet().stream()).distinct().toList();
      // The pairs are questions of a kind that the engine was not prepared for.
      earlier.add(engine);
      engine = engine.over(Locality.module(engine.axioms(), questions), questions);
    }
  }

  private void findFaults(Context own) {
    List<Node> claims = engine.holding(questions, own);
    if (inconsistent && (claims.isEmpty() || query.equivalences)) {
      claims = candidates(Query.inconsistency(), ontology);
    }
    claims = onlyNew(claims, own);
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
            ? engine instanceof HornEngine || baseline != null
            : query.goal == Query.Goal.SMALLEST_JUSTIFICATION
                || query.goal == Query.Goal.SMALLEST_REPAIR;
    Set<Node> avoided = query.findsRepairs() ? Set.of() : added.keySet();
    Answerer answerer = new Answerer(engine, new Goal(query.findsRepairs(), smallest, avoided));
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
    if (baseline != null) {
      costs.keySet().retainAll(baseline.added);
    }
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
    counted(1, axioms.size());
    AxiomSet.Kind kind = query.findsRepairs() ? AxiomSet.Kind.REPAIR : AxiomSet.Kind.JUSTIFICATION;
    AxiomSet set = new AxiomSet(ontology.wrap(question), axioms, kind, added, faults.get(question));
    if (query.impact && !set.isRepair()) {
      uses.add(question, set.ordered());
    }
    listener.found(set);
  }

  @Override
  public boolean takesCounts() {
    return query.countsOnly && !query.impact;
  }

  @Override
  public void counted(long sets, int smallest) {
    tally.add(sets, smallest);
    count = Math.min(count, Long.MAX_VALUE - sets) + sets;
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
    return doubted(ending, !inTheWay().isEmpty());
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
  public long notNew() {
    return notNew;
  }

  @Override
  public List<List<Entity>> equivalentClasses() {
    List<List<Entity>> groups = new ArrayList<>();
    Set<Node> firsts = new HashSet<>();
    for (List<Node> group : pairs.values()) {
      if (firsts.add(group.get(0))) {
        groups.add(group.stream().map(name -> new Entity(name, ontology.content)).toList());
      }
    }
    return List.copyOf(groups);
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
