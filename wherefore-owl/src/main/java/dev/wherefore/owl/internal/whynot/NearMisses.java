package dev.wherefore.owl.internal.whynot;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.dl.Locality;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what a class has in place of an existential restriction that it lacks: the property with
 * another filler, a path of two steps, or the filler by another property. These are guesses at what
 * was meant, so the EL engine is enough for them.
 */
final class NearMisses {
  private static final int MAX_FILLERS = 2;

  private final Subsumption goal;
  private final Terms terms;
  private final Node role;
  private final Node wanted;
  private final List<Node> ontology;
  private final List<Node> module;
  private final Context context;
  private final Set<Node> fillers = new LinkedHashSet<>();
  private final Set<Node> roles = new LinkedHashSet<>();

  private NearMisses(Subsumption goal, List<Node> ontology, Context context) {
    this.goal = goal;
    this.ontology = ontology;
    this.context = context;
    terms = goal.terms();
    role = goal.sup().args[0];
    wanted = goal.sup().args[1];
    module = Locality.bottomModule(ontology, List.of(goal.axiom()));
    collect(goal.sub());
    module.forEach(this::collect);
    fillers.removeIf(filler -> filler.isForeign || filler.equals(terms.thing));
    roles.removeIf(other -> other.isForeign || other.equals(role));
  }

  /** Takes a claim whose superclass is an existential restriction. */
  static List<Plan> of(Subsumption goal, List<Node> ontology, Context context) {
    return goal.sub().isForeign || goal.sup().args[0].isForeign
        ? List.of()
        : new NearMisses(goal, ontology, context).plans();
  }

  private void collect(Node node) {
    if (node.op == Op.SOME || node.op == Op.VALUE || node.op == Op.FACT) {
      Node end = node.args[node.args.length - 1];
      roles.add(node.args[0]);
      fillers.add(node.op == Op.SOME ? end : goal.make(Op.ONE_OF, end));
    }
    for (Node arg : node.args) {
      collect(arg);
    }
  }

  private List<Plan> plans() {
    Set<Node> links = holding(fillers.stream().map(filler -> goal.linked(role, filler)).toList());
    List<Node> had =
        fillers.stream().filter(one -> links.contains(goal.linked(role, one))).toList();
    List<Node> questions = new ArrayList<>();
    for (Node filler : had) {
      had.forEach(other -> questions.add(below(filler, other)));
      questions.addAll(
          List.of(
              below(wanted, filler),
              below(filler, goal.sup()),
              new Subsumption(terms, filler, wanted).denial()));
    }
    roles.forEach(other -> questions.add(goal.linked(other, wanted)));
    roles.forEach(other -> questions.add(goal.make(Op.SUB_ROLE, role, other)));
    Set<Node> holds = holding(questions);

    List<Plan> plans = new ArrayList<>();
    had.stream()
        .filter(filler -> holds.contains(below(filler, goal.sup())))
        .limit(1)
        .filter(unused -> mayGrow())
        .forEach(
            step -> {
              Node transitive = goal.make(Op.TRANSITIVE, role);
              plans.add(plan(goal.linked(role, step), below(step, goal.sup()), transitive));
            });
    for (Node filler : nearest(had, holds)) {
      plans.add(plan(goal.linked(role, filler), below(filler, wanted)));
    }
    roles.stream()
        .filter(other -> holds.contains(goal.linked(other, wanted)))
        .filter(other -> !holds.contains(goal.make(Op.SUB_ROLE, role, other)))
        .limit(1)
        .filter(unused -> !wanted.equals(terms.thing) && mayGrow())
        .forEach(
            other ->
                plans.add(plan(goal.linked(other, wanted), goal.make(Op.SUB_ROLE, other, role))));
    return plans;
  }

  /** An axiom on the property must not take the ontology out of OWL 2 DL. */
  private boolean mayGrow() {
    return !SimpleRoles.mustStaySimple(role, ontology);
  }

  /** Returns the most specific fillers that share the most superclasses with the wanted one. */
  private List<Node> nearest(List<Node> had, Set<Node> holds) {
    List<Node> possible = new ArrayList<>(had);
    possible.removeIf(
        filler ->
            holds.contains(below(wanted, filler))
                || holds.contains(new Subsumption(terms, filler, wanted).denial())
                || had.stream()
                    .anyMatch(
                        other ->
                            holds.contains(below(other, filler))
                                && !holds.contains(below(filler, other))));
    if (possible.size() < 2) {
      return possible;
    }
    Set<Node> names = new LinkedHashSet<>();
    module.forEach(axiom -> axiom.forEachName(names::add));
    names.removeIf(name -> !name.isUsedAs('C'));
    Set<Node> ofWanted = holding(names.stream().map(name -> below(wanted, name)).toList());
    names.removeIf(name -> !ofWanted.contains(below(wanted, name)));
    Set<Node> alike =
        holding(
            possible.stream()
                .flatMap(filler -> names.stream().map(name -> below(filler, name)))
                .toList());
    Map<Node, Long> shared = new HashMap<>();
    for (Node filler : possible) {
      shared.put(
          filler, names.stream().filter(name -> alike.contains(below(filler, name))).count());
    }
    Long most = shared.values().stream().max(Comparator.naturalOrder()).orElseThrow();
    return possible.stream()
        .filter(one -> most.equals(shared.get(one)))
        .limit(MAX_FILLERS)
        .toList();
  }

  private Node below(Node sub, Node sup) {
    return new Subsumption(terms, sub, sup).axiom();
  }

  private static Plan plan(Node... claims) {
    return new Plan(List.of(), List.of(claims));
  }

  private Set<Node> holding(List<Node> questions) {
    List<Node> own = questions.stream().filter(Node::isElQuestion).toList();
    return new HashSet<>(new HornEngine(terms, module, List.of(), own).holding(own, context));
  }
}
