package dev.wherefore.owl.internal.whynot;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.Part.State;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.dl.Locality;
import dev.wherefore.owl.internal.syntax.Claims;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Takes a claim apart along the definitions of its superclass, down to the links that are missing.
 * The state of every claim is decided by the engine; only the choice of routes is a heuristic.
 */
public final class Unfolding {
  private static final int MAX_ROUTES = 3;

  /** Definitions may branch at every level, and nobody reads a longer tree. */
  private static final int MAX_UNFOLDED = 30;

  private final Terms terms;
  private final List<Node> ontology;
  private final Modules modules;
  private final Context context;
  private final Definitions definitions;

  /** By claim: the engine that decided it. */
  private final Map<Node, Engine> engines = new HashMap<>();

  private final Set<Node> holding = new HashSet<>();
  private final Set<Node> path = new HashSet<>();
  private final Map<Node, Claim> known = new HashMap<>();
  private int unfolded;

  public Unfolding(Terms terms, List<Node> ontology, Modules modules, Context context) {
    this.terms = terms;
    this.ontology = ontology;
    this.modules = modules;
    this.context = context;
    definitions = new Definitions(ontology, terms);
  }

  public Claim of(Node axiom) {
    Claim claim = known.get(axiom);
    if (claim == null) {
      decide(List.of(axiom));
      claim = holding.contains(axiom) ? proved(axiom, State.HOLDS, axiom) : missing(axiom);
      known.put(axiom, claim);
    }
    return claim;
  }

  private Claim missing(Node axiom) {
    List<Claim.Route> routes = new ArrayList<>();
    path.add(axiom);
    for (Plan plan : unfolded < MAX_UNFOLDED ? nearest(axiom) : List.<Plan>of()) {
      unfolded++;
      routes.add(new Claim.Route(plan.axioms(), plan.claims().stream().map(this::of).toList()));
    }
    path.remove(axiom);
    Subsumption sides = Subsumption.of(axiom, terms);
    if (sides != null) {
      // A guess that cannot be true is no help.
      routes.removeIf(route -> isContradicted(route) && !isDefinition(sides, route));
      if (holding.contains(sides.denial()) && !sides.sup().equals(terms.nothing)) {
        routes.removeIf(route -> !isContradicted(route));
        return routes.isEmpty()
            ? proved(axiom, State.CONTRADICTED, sides.denial())
            : new Claim(axiom, State.CONTRADICTED, List.of(), routes);
      }
    }
    Engine engine = requireNonNull(engines.get(axiom));
    boolean undecided =
        engine instanceof HornEngine ? !axiom.isElQuestion() : engine.gaveUpOn(axiom);
    return new Claim(axiom, undecided ? State.UNDECIDED : State.MISSING, List.of(), routes);
  }

  private static boolean isDefinition(Subsumption sides, Claim.Route route) {
    return sides.sup().op == Op.AND
        || (route.axioms().size() == 1 && sides.sup().equals(route.axioms().get(0).definedName()));
  }

  static boolean isContradicted(Claim.Route route) {
    return route.claims().stream().anyMatch(claim -> claim.state() == State.CONTRADICTED);
  }

  private Claim proved(Node axiom, State state, Node entailment) {
    List<Node> reasons = new ArrayList<>();
    Goal goal = Goal.ALL_JUSTIFICATIONS.smallestJustification();
    Stopped.unlessComplete(
        new Answerer(requireNonNull(engines.get(entailment)), goal)
            .alone(entailment, 1, context.fork(context.budget()), reasons::addAll));
    return new Claim(axiom, state, reasons, List.of());
  }

  /** Returns the routes that lack the fewest claims. */
  private List<Plan> nearest(Node axiom) {
    context.checkBudget();
    List<Plan> plans = new ArrayList<>(plans(axiom));
    plans.removeIf(plan -> plan.claims().stream().anyMatch(path::contains));
    decide(plans.stream().flatMap(plan -> plan.claims().stream()).toList());
    // A general axiom of which nothing holds is no nearer than any subclass.
    if (plans.size() > MAX_ROUTES) {
      plans.removeIf(
          plan ->
              lacking(plan) == plan.claims().size()
                  && plan.axioms().stream().anyMatch(one -> one.op == Op.SUB_CLASS));
    }
    plans.sort(
        Comparator.<Plan>comparingInt(plan -> plan.axioms().size())
            .thenComparingLong(this::lacking));
    return plans.subList(0, Math.min(MAX_ROUTES, plans.size()));
  }

  private long lacking(Plan plan) {
    return plan.claims().stream().filter(claim -> !holding.contains(claim)).count();
  }

  private List<Plan> plans(Node axiom) {
    Subsumption goal = Subsumption.of(axiom, terms);
    if (goal == null) {
      synchronized (terms) {
        return axiom.op == Op.EQUIVALENT
            ? List.of(new Plan(List.of(), requireNonNull(Claims.of(axiom, terms))))
            : List.of();
      }
    }
    Node sup = goal.sup();
    return switch (sup.op) {
      case AND -> List.of(new Plan(List.of(), goal.underEach(sup)));
      // Nothing tells which of several undefined classes was meant.
      case OR ->
          Arrays.stream(sup.args)
              .filter(one -> one.op != Op.NAME || !definitions.of(one).isEmpty())
              .map(one -> new Plan(List.of(), goal.underEach(one)))
              .toList();
      case SOME -> NearMisses.of(goal, ontology, context);
      case NAME -> sup.equals(terms.nothing) ? List.of() : toName(goal);
      default -> List.of();
    };
  }

  private List<Plan> toName(Subsumption goal) {
    List<Definitions.Definition> own = definitions.of(goal.sup());
    List<Plan> plans = new ArrayList<>();
    Stream.concat(own.stream(), throughSubclasses(goal).stream())
        .forEach(one -> plans.add(new Plan(one.axioms(), goal.underEach(one.expression()))));
    boolean placedByHand = own.stream().allMatch(one -> one.expression().op == Op.OR);
    for (Node top : placedByHand ? definitions.orphans(goal.sub(), goal.sup()) : List.<Node>of()) {
      plans.add(
          new Plan(List.of(), List.of(goal.under(top), goal.make(Op.SUB_CLASS, top, goal.sup()))));
    }
    return plans;
  }

  /** Returns the definitions of subclasses whose named conjuncts, their genus, all hold. */
  private List<Definitions.Definition> throughSubclasses(Subsumption goal) {
    List<Definitions.Definition> all = definitions.ofSubclasses(goal.sup());
    if (all.isEmpty() || goal.sub().isForeign) {
      return List.of();
    }
    List<Node> questions =
        all.stream().flatMap(one -> genus(goal, one).stream()).distinct().toList();
    List<Node> module = Locality.bottomModule(ontology, List.of(goal.under(terms.thing)));
    Set<Node> holds =
        new HashSet<>(
            new HornEngine(terms, module, List.of(), questions).holding(questions, context));
    return all.stream()
        .filter(one -> !genus(goal, one).isEmpty() && holds.containsAll(genus(goal, one)))
        .limit(MAX_UNFOLDED)
        .toList();
  }

  private static List<Node> genus(Subsumption goal, Definitions.Definition definition) {
    return Subsumption.conjuncts(definition.expression()).stream()
        .filter(part -> part.op == Op.NAME)
        .map(goal::under)
        .toList();
  }

  /** Decides the claims and their denials, all with one engine. */
  private void decide(List<Node> claims) {
    List<Node> questions = new ArrayList<>();
    for (Node claim :
        claims.stream().distinct().filter(one -> !engines.containsKey(one)).toList()) {
      questions.add(claim);
      Subsumption sides = Subsumption.of(claim, terms);
      if (sides != null) {
        questions.add(sides.denial());
      }
    }
    if (!questions.isEmpty()) {
      Engine engine = modules.of(ontology, questions);
      holding.addAll(engine.holding(questions, context));
      questions.forEach(question -> engines.put(question, engine));
    }
  }
}
