package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Saturation.NONE;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Element.Edge;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules that act between an element and its neighbours. */
final class Edges {
  private final Saturation saturation;
  private final Trace trace;
  private final DlClauses clauses;
  private final RoleAutomaton automaton;
  private final Universals universals;
  private final Offers offers;
  private final int[] linked;
  private final IntList wanted = new IntList();

  /** By the fact that an edge passes a concept on: its source, if all inferences are kept. */
  final Map<Integer, Element> senders = new HashMap<>();

  Edges(Saturation saturation, Universals universals) {
    this.saturation = saturation;
    trace = saturation.trace;
    clauses = saturation.clauses;
    automaton = saturation.automaton;
    this.universals = universals;
    offers = saturation.offers;
    linked = new int[clauses.roles.into.size()];
    Arrays.fill(linked, NONE);
    clauses.linked.forEach((role, concept) -> linked[role] = concept);
  }

  /** Returns the concept of having a link by a role, or none if nothing depends on that. */
  int linked(int role) {
    return linked[role];
  }

  void add(Element source, Restriction.Some some, int fact) {
    boolean toIndividual = saturation.restriction(some.filler()) instanceof Restriction.Nominal;
    // The individual itself has these edges, and gives its copies what comes of them. With fewer
    // axioms, though, this may be no copy.
    if (source.isCopy && !trace.keepsAll() && (toIndividual || saturation.isUpper)) {
      return;
    }
    Edge edge =
        new Edge(
            source,
            some.count(),
            toIndividual && source.isIndividual ? saturation.root(some.filler()) : null);
    source.edges.add(edge);
    edge.common = edge.isFixed ? null : common(source, some.role());
    addFiller(edge, some.filler(), fact, NONE);
    addRole(edge, some.role(), fact, NONE);
  }

  /**
   * All successors by one role get the same from the universal restrictions, so that is done once.
   */
  private Edge common(Element source, int role) {
    for (int i = 0; i < source.outlets.size(); i++) {
      Element.Outlet outlet = source.outlets.get(i);
      if (outlet.role() == role && outlet.fact() == NONE) {
        return outlet.edge();
      }
    }
    Edge common = new Edge(source, 1, null);
    open(new Element.Outlet(common, role, NONE));
    return common;
  }

  private void open(Element.Outlet outlet) {
    Element source = outlet.edge().source;
    source.outlets.add(outlet);
    for (int i = 0; i < source.universals.size(); i += 2) {
      moveDown(outlet, source.universals.get(i), source.universals.get(i + 1));
    }
  }

  void addLoop(Element element, int role, int fact) {
    if (element.loop == null) {
      element.loop = new Edge(element, 1, element);
      element.edges.add(element.loop);
    }
    addRole(element.loop, role, fact, NONE);
  }

  void addFiller(Edge edge, int filler, int premise, int another) {
    int fact = note(edge.fillers, filler, premise, another);
    if (fact != NONE && (edge.fillers.size() > 2 || edge.equals(edge.source.loop))) {
      pass(edge, filler, fact, NONE, NONE);
    }
  }

  void addRole(Edge edge, int role, int premise, int another) {
    int fact = note(edge.roles, role, premise, another);
    if (fact == NONE) {
      return;
    }
    Element source = edge.source;
    saturation.unsettle(source);
    offers.reconsider(edge);
    if (linked[role] != NONE) {
      saturation.derive(source, linked[role], fact, NONE, NONE);
    }
    if (edge.isFixed || edge.roles.size() > 2) {
      open(new Element.Outlet(edge, role, fact));
    }
    checkApart(edge, role, fact);
    if (edge.equals(source.loop)) {
      closeLoop(edge, role, fact);
    } else if (edge.isFixed) {
      pass(
          edge,
          saturation.concept(new Restriction.Some(role ^ 1, source.filler(), 1)),
          fact,
          NONE,
          NONE);
    } else if (edge.roles.size() > 2) {
      if (linked[role ^ 1] != NONE) {
        pass(edge, linked[role ^ 1], fact, NONE, NONE);
      }
      if (edge.target != null) {
        allowUpward(edge.target, role);
      }
      IntList below = edge.target == null ? new IntList() : edge.target.universals;
      for (int i = 0; i < below.size(); i += 2) {
        moveUp(edge, role, fact, below.get(i), below.get(i + 1));
      }
    }
  }

  private void closeLoop(Edge edge, int role, int fact) {
    addRole(edge, role ^ 1, fact, NONE);
    clauses.loops.forEach(
        (sup, loop) -> {
          int inclusion = automaton.inclusion(role, sup);
          if (inclusion != Trace.ABSENT) {
            saturation.derive(edge.source, loop, fact, inclusion, NONE);
          }
        });
  }

  private void checkApart(Edge edge, int role, int fact) {
    for (DlClauses.Apart pair : clauses.apart) {
      int first = automaton.inclusion(role, pair.first());
      for (int i = 0; first != Trace.ABSENT && i < edge.roles.size(); i += 2) {
        int second = automaton.inclusion(edge.roles.get(i), pair.second());
        if (second != Trace.ABSENT) {
          saturation.infer(
              edge.source, Rules.BOTTOM, pair.axiom(), fact, first, edge.roles.get(i + 1), second);
        }
      }
    }
  }

  /** Has the other end of an edge get a concept. */
  void pass(Edge edge, int concept, int first, int second, int third) {
    if (edge.isFixed) {
      saturation.derive(requireNonNull(edge.target), concept, first, second, third);
      return;
    }
    if (edge.passedFacts == null) {
      edge.passedFacts = new Facts(4);
    }
    int fact = edge.passedFacts.putIfAbsent(concept, trace.nextFact());
    if (note(edge.passed, concept, fact, first, second, third) != NONE) {
      saturation.unsettle(edge.source);
    }
  }

  /** Returns the fact that an edge has a role or filler, or none if that is no news. */
  private int note(IntList list, int value, int first, int second) {
    int fact = trace.nextFact();
    for (int i = 0; i < list.size(); i += 2) {
      fact = list.get(i) == value ? list.get(i + 1) : fact;
    }
    return note(list, value, fact, first, second, NONE);
  }

  private int note(IntList list, int value, int fact, int first, int second, int third) {
    boolean isNew = fact == trace.nextFact();
    if (isNew) {
      list.add(value);
      list.add(trace.newFact());
    }
    trace.record(fact, isNew, Rules.NO_AXIOM, first, second, third, NONE);
    return isNew ? fact : NONE;
  }

  /** Leads an edge to the element whose core is what matters of what the edge passes on by now. */
  void link(Edge edge) {
    Edge common = edge.common;
    if (common == null || edge.passedWhenLinked == common.passed.size() + edge.passed.size()) {
      return;
    }
    Element target = trace.keepsAll() ? withAll(edge, common) : withWanted(edge, common);
    edge.passedWhenLinked = common.passed.size() + edge.passed.size();
    assert target.role() == edge.roles.get(0) && target.filler() == edge.fillers.get(0);
    if (target.equals(edge.target)) {
      return;
    }
    if (trace.keepsAll()) {
      edge.source.reached.add(target);
    }
    assert edge.target == null || target.core.values.length > edge.target.core.values.length
        : "the core of a successor only grows";
    edge.target = target;
    target.incoming.add(edge);
    offers.reconsider(edge);
    for (int i = 2; i < edge.roles.size(); i += 2) {
      allowUpward(target, edge.roles.get(i));
    }
    for (int i = 0; i < target.universals.size(); i += 2) {
      tellParent(edge, target.universals.get(i), target.universals.get(i + 1));
    }
    if (!edge.source.checks.isEmpty() || edge.isMultiple) {
      saturation.unsettle(edge.source);
    }
  }

  private void allowUpward(Element target, int role) {
    if (!target.mergedRoles.get(role ^ 1)) {
      target.mergedRoles.set(role ^ 1);
      offers.reconsider(target);
    }
  }

  /** With fewer axioms, any concept may matter. */
  private Element withAll(Edge edge, Edge common) {
    IntList concepts = new IntList();
    for (IntList passed : List.of(common.passed, edge.passed)) {
      for (int i = 0; i < passed.size(); i += 2) {
        concepts.add(passed.get(i));
        senders.put(passed.get(i + 1), edge.source);
      }
    }
    return handOver(edge, common, saturation.element(edge.bareCore().with(concepts)));
  }

  private Element withWanted(Edge edge, Edge common) {
    Element target = edge.target != null ? edge.target : saturation.element(edge.bareCore());
    while (true) {
      wanted.clear();
      offer(edge, common.passed, target);
      offer(edge, edge.passed, target);
      if (!wanted.isEmpty()) {
        target = saturation.element(target.core.with(wanted));
        if (target.incoming.isEmpty()) {
          handOver(edge, common, target);
        }
      } else if (!target.hasPicked || !offers.examine(target)) {
        // What it picked without the offers must not reach this source, if they matter.
        return target;
      }
    }
  }

  private void offer(Edge edge, IntList passed, Element target) {
    for (int i = 0; i < passed.size(); i += 2) {
      int reply = offers.offer(edge, target, passed.get(i));
      if (reply == Offers.WANTED) {
        wanted.add(passed.get(i));
      } else if (reply != ConceptSets.EMPTY) {
        for (int concept : offers.replies.members(reply)) {
          saturation.derive(edge.source, concept, passed.get(i + 1), edge.roles.get(1), NONE);
        }
      }
    }
  }

  private Element handOver(Edge edge, Edge common, Element target) {
    for (IntList passed : List.of(common.passed, edge.passed)) {
      for (int i = 0; i < passed.size(); i += 2) {
        if (target.core.has(passed.get(i))) {
          saturation.derive(target, passed.get(i), passed.get(i + 1), NONE, NONE);
        }
      }
    }
    return target;
  }

  /** Takes up a concept that may say something about a neighbour. */
  void announce(Element element, int concept, int fact) {
    universals.roles(concept);
    element.universals.add(concept);
    element.universals.add(fact);
    for (int i = 0; i < element.outlets.size(); i++) {
      moveDown(element.outlets.get(i), concept, fact);
    }
    for (int e = 0; e < element.incoming.size(); e++) {
      if (element.equals(element.incoming.get(e).target)) {
        tellParent(element.incoming.get(e), concept, fact);
      }
    }
  }

  private void tellParent(Edge edge, int concept, int fact) {
    int exists = edge.roles.get(1);
    if (universals.roles(concept) != null) {
      for (int i = 0; i < edge.roles.size(); i += 2) {
        moveUp(edge, edge.roles.get(i), edge.roles.get(i + 1), concept, fact);
      }
    } else if (saturation.restriction(concept) instanceof Restriction.ParentLinks links) {
      addRole(edge, links.role(), exists, fact);
    } else {
      int upward =
          saturation.restriction(concept) instanceof Restriction.ParentHas has
              ? has.concept()
              : Rules.BOTTOM;
      saturation.derive(edge.source, upward, exists, fact, NONE);
    }
  }

  private void moveDown(Element.Outlet outlet, int concept, int fact) {
    int[] moves = universals.moves(concept, outlet.role());
    for (int i = 0; i < moves.length; i += 2) {
      pass(outlet.edge(), universals.arrival(moves[i], concept), fact, outlet.fact(), moves[i + 1]);
    }
  }

  private void moveUp(Edge edge, int role, int roleFact, int concept, int fact) {
    int[] moves = universals.moves(concept, role ^ 1);
    for (int i = 0; i < moves.length; i += 2) {
      saturation.derive(
          edge.source, universals.arrival(moves[i], concept), fact, roleFact, moves[i + 1]);
    }
  }
}
