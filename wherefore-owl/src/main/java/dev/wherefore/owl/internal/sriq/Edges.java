package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Saturation.NONE;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Element.Edge;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules that act between an element and its neighbours. */
final class Edges {
  private final Saturation saturation;
  private final Trace trace;
  private final DlClauses clauses;
  private final RoleAutomaton automaton;
  private final Paths paths;
  private final int[] linked;

  /** By state and target: the concept of a universal restriction that has come so far. */
  private final PairMap along = new PairMap();

  /** By concept of a universal restriction: its state and target, and the roles it moves along. */
  private int[] moving = new int[0];

  private @Nullable BitSet[] expected = new BitSet[0];

  /** By the fact that an edge passes a concept on: its source, if all inferences are kept. */
  final Map<Integer, Element> senders = new HashMap<>();

  Edges(Saturation saturation, boolean tracesRoles) {
    this.saturation = saturation;
    trace = saturation.trace;
    clauses = saturation.clauses;
    automaton = saturation.automaton;
    paths = tracesRoles ? automaton : new Subsets(automaton);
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
    int fact = note(edge, edge.fillers, 1, filler, premise, another, NONE);
    if (fact != NONE && (edge.fillers.size() > 2 || edge.equals(edge.source.loop))) {
      pass(edge, filler, fact, NONE, NONE);
    }
  }

  void addRole(Edge edge, int role, int premise, int another) {
    int fact = note(edge, edge.roles, 2, role, premise, another, NONE);
    if (fact == NONE) {
      return;
    }
    Element source = edge.source;
    saturation.unsettle(source);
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
    } else if (note(edge, edge.passed, 3, concept, first, second, third) != NONE) {
      saturation.unsettle(edge.source);
    }
  }

  /** Returns the fact that an edge has a value of one kind, or none if that is no news. */
  private int note(Edge edge, IntList list, int kind, int value, int first, int second, int third) {
    int next = trace.nextFact();
    int fact = edge.source.facts.putIfAbsent(value, 4 * edge.index + kind, next);
    if (fact == next) {
      list.add(value);
      list.add(trace.newFact());
    }
    trace.record(fact, fact == next, Rules.NO_AXIOM, first, second, third, NONE);
    return fact == next ? fact : NONE;
  }

  /** Leads an edge to the element whose core is what the edge passes on by now. */
  void link(Edge edge) {
    Edge common = edge.common;
    if (common == null || edge.passedWhenLinked == common.passed.size() + edge.passed.size()) {
      return;
    }
    edge.passedWhenLinked = common.passed.size() + edge.passed.size();
    Element target = saturation.element(edge.core());
    if (target.incoming.isEmpty() || trace.keepsAll()) {
      handOver(common, target);
      handOver(edge, target);
    }
    if (target.equals(edge.target)) {
      return;
    }
    if (trace.keepsAll()) {
      edge.source.reached.add(target);
    }
    edge.target = target;
    target.incoming.add(edge);
    for (int i = 0; i < target.universals.size(); i += 2) {
      tellParent(edge, target.universals.get(i), target.universals.get(i + 1));
    }
    if (!edge.source.checks.isEmpty() || edge.isMultiple) {
      saturation.unsettle(edge.source);
    }
  }

  private void handOver(Edge edge, Element target) {
    for (int i = 0; i < edge.passed.size(); i += 2) {
      saturation.derive(target, edge.passed.get(i), edge.passed.get(i + 1), NONE, NONE);
      if (trace.keepsAll()) {
        senders.put(edge.passed.get(i + 1), edge.source);
      }
    }
  }

  /** Takes up a concept that may say something about a neighbour. */
  void announce(Element element, int concept, int fact) {
    prepare(concept);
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

  private void prepare(int concept) {
    if (concept >= expected.length) {
      expected = Arrays.copyOf(expected, 2 * concept);
      moving = Arrays.copyOf(moving, 4 * concept);
    }
    if (expected[concept] == null) {
      Restriction restriction = saturation.restriction(concept);
      if (restriction instanceof Restriction.All all) {
        restriction = new Restriction.Along(paths.start(all.role()), all.target());
      }
      if (restriction instanceof Restriction.Along state) {
        moving[2 * concept] = state.state();
        moving[2 * concept + 1] = state.target();
        expected[concept] = paths.expected(state.state());
      }
    }
  }

  private void tellParent(Edge edge, int concept, int fact) {
    int exists = edge.roles.get(1);
    if (expected[concept] != null) {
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
    BitSet roles = expected[concept];
    if (roles != null && roles.get(outlet.role())) {
      int[] moves = paths.moves(moving[2 * concept], outlet.role());
      for (int i = 0; i < moves.length; i += 2) {
        pass(outlet.edge(), arrival(moves[i], concept), fact, outlet.fact(), moves[i + 1]);
      }
    }
  }

  private void moveUp(Edge edge, int role, int roleFact, int concept, int fact) {
    BitSet roles = expected[concept];
    if (roles != null && roles.get(role ^ 1)) {
      int[] moves = paths.moves(moving[2 * concept], role ^ 1);
      for (int i = 0; i < moves.length; i += 2) {
        saturation.derive(edge.source, arrival(moves[i], concept), fact, roleFact, moves[i + 1]);
      }
    }
  }

  private int arrival(int state, int universal) {
    int target = moving[2 * universal + 1];
    if (state == Paths.ACCEPT) {
      return target;
    }
    int concept = along.get(state, target);
    return concept != PairMap.ABSENT
        ? concept
        : along.putIfAbsent(
            state, target, saturation.concept(new Restriction.Along(state, target)));
  }
}
