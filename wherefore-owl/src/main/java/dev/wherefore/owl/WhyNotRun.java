package dev.wherefore.owl;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import dev.wherefore.owl.internal.whynot.Additions;
import dev.wherefore.owl.internal.whynot.Claim;
import dev.wherefore.owl.internal.whynot.MissingLinks;
import dev.wherefore.owl.internal.whynot.Modules;
import dev.wherefore.owl.internal.whynot.Unfolding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The stages of {@link Query#whyNot}. */
final class WhyNotRun implements Findings {
  private static final int SUGGESTIONS = 3;
  private static final int MAX_OBSTACLES = 3;

  private final LoadedOntology ontology;
  private final List<Node> axioms;
  private final Query query;
  private final Node question;
  private final QueryListener listener;
  private final Context context;
  private final Modules modules;
  private final Map<Node, BigDecimal> costs = new LinkedHashMap<>();

  /** The candidates, each as its own ontology has it. */
  private final Map<Node, Axiom> added = new HashMap<>();

  private final List<Incompleteness> incompleteness = new ArrayList<>();
  private final Tally tally = new Tally();
  private Status status = Status.COMPLETE;
  private long entailed;
  private long notEntailed;

  private WhyNotRun(
      LoadedOntology ontology,
      Engines engines,
      Query query,
      Options options,
      QueryListener listener) {
    this.ontology = ontology;
    this.query = query;
    this.listener = listener;
    axioms = List.copyOf(ontology.content.axioms.keySet());
    question = ontology.node(query.given.get(0));
    context = new Context(options);
    if (query.candidates != null) {
      query.candidates.forEach(this::offer);
    }
    modules = engines.modules(costs.keySet(), query.allowance);
  }

  private void offer(Axiom candidate, BigDecimal cost) {
    Node node = ontology.copies(List.of(candidate.node)).get(0);
    if (!ontology.content.axioms.containsKey(node)
        && cost.compareTo(costs.getOrDefault(node, cost)) <= 0) {
      costs.put(node, cost);
      added.put(node, candidate);
    }
  }

  static Findings run(
      LoadedOntology ontology,
      Engines engines,
      Query query,
      Options options,
      QueryListener listener) {
    if (query.older != null || query.costs != null || query.equivalences) {
      throw new IllegalArgumentException(
          "Query.whyNot takes no fix, older version or equivalences");
    }
    WhyNotRun run = new WhyNotRun(ontology, engines, query, options, listener);
    Status ending = run.context.run(run::search);
    run.end(ending == Status.COMPLETE ? run.status : ending, engines.isOnlyEl());
    return run;
  }

  private void search(Context own) {
    boolean follows;
    if (query.candidates == null) {
      Claim whole = new Unfolding(ontology.terms, axioms, modules, own).of(question);
      follows = whole.state() == Part.State.HOLDS;
      costs.putAll(MissingLinks.costs(whole));
      costs.keySet().forEach(link -> added.put(link, ontology.wrap(link)));
      listener.parts(part(whole));
    } else {
      follows = modules.follows(axioms, question, own);
    }
    if (follows) {
      entailed = 1;
      report(List.of());
      warnIfVacuous(own);
    } else {
      notEntailed = 1;
      findAdditions(own);
    }
  }

  private void warnIfVacuous(Context own) {
    Node sub = question.args[0];
    if (isEmpty(ontology.terms.thing, own)) {
      listener.inconsistent();
    } else if (question.op == Op.SUB_CLASS && sub.op == Op.NAME && isEmpty(sub, own)) {
      own.options()
          .warnings()
          .accept(
              ontology.content.display(sub) + " is unsatisfiable, so it lies under every class");
    }
  }

  private boolean isEmpty(Node name, Context own) {
    Node claim;
    synchronized (ontology.terms) {
      claim = ontology.terms.of(Op.SUB_CLASS, name, ontology.terms.nothing);
    }
    return modules.follows(axioms, claim, own);
  }

  private void findAdditions(Context own) {
    Additions additions = new Additions(ontology.terms, axioms, question, costs, modules, own);
    long limit = own.options().maxResults();
    if (!query.allAdditions) {
      long wanted = Math.min(limit, query.candidates == null ? SUGGESTIONS : 1);
      additions.byCost(set -> report(set) < wanted);
    } else {
      if (query.candidates == null || limit < Long.MAX_VALUE) {
        additions.byCost(set -> report(set) < limit);
      } else {
        additions.all(set -> report(set) < limit);
      }
      status = tally.count() == limit ? Status.RESULT_LIMIT : status;
    }
    additions.harms.stream()
        .limit(tally.count() == 0 ? MAX_OBSTACLES : 0)
        .map(harm -> set(harm.emptiness(), harm.justification(), AxiomSet.Kind.JUSTIFICATION))
        .forEach(listener::obstacle);
  }

  private long report(List<Node> addition) {
    tally.add(addition.size());
    listener.found(set(question, addition, AxiomSet.Kind.ADDITION));
    return tally.count();
  }

  private AxiomSet set(Node entailment, List<Node> members, AxiomSet.Kind kind) {
    return new AxiomSet(ontology.wrap(entailment), members, kind, added, null);
  }

  private Part part(Claim claim) {
    return new Part(
        ontology.wrap(claim.axiom()),
        claim.state(),
        ontology.wrap(ReadingOrder.of(claim.reasons(), claim.axiom())),
        claim.routes().stream()
            .map(
                route ->
                    new Part.Route(
                        ontology.wrap(route.axioms()),
                        route.claims().stream().map(this::part).toList()))
            .toList());
  }

  private void end(Status ending, boolean onlyEl) {
    // That it follows is proved, whatever was left out.
    if (entailed == 0) {
      incompleteness.addAll(
          Incompleteness.of(ontology, wrap(modules.leftOut), wrap(modules.partlyUsed), onlyEl));
      (query.candidates == null ? Stream.<Axiom>of() : query.candidates.keySet().stream())
          .map(axiom -> axiom.owner)
          .distinct()
          .filter(other -> !other.equals(ontology))
          .flatMap(other -> other.unread().stream())
          .forEach(reason -> incompleteness.add(reason.in("the candidates")));
      if (!modules.inTheWay().isEmpty()) {
        incompleteness.add(Incompleteness.undecided(wrap(modules.inTheWay())));
      }
    }
    incompleteness.forEach(listener::incomplete);
    status = ending == Status.COMPLETE && !incompleteness.isEmpty() ? Status.UNCERTAIN : ending;
    listener.answered(new Answer(ontology.wrap(question), status, tally.count(), tally.smallest()));
  }

  private List<Axiom> wrap(Collection<Node> nodes) {
    return nodes.stream().map(node -> added.getOrDefault(node, ontology.wrap(node))).toList();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public List<Incompleteness> incompleteness() {
    return List.copyOf(incompleteness);
  }

  @Override
  public List<Fault> faults() {
    return List.of();
  }

  @Override
  public long entailed() {
    return entailed;
  }

  @Override
  public long notEntailed() {
    return notEntailed;
  }

  @Override
  public long count() {
    return tally.count();
  }

  @Override
  public List<Findings.Impact> impact() {
    return List.of();
  }

  @Override
  public Optional<Outcome<List<Axiom>>> fix() {
    return Optional.empty();
  }

  @Override
  public Map<String, Long> statistics() {
    return context.statistics().snapshot();
  }
}
