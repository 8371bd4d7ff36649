package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.ConceptSets.EMPTY;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Element.Edge;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds which concepts from above make a difference to an element. Most do not, and a core with
 * them all would need an element for each set of ancestors.
 *
 * <p>What any predecessor offers is followed through the rules and down the edges, all mixed. A
 * concept is wanted if it may lead to a new successor, choice, count or clash, or by a rule to
 * anything for a predecessor. Otherwise its reply is the set of concepts that a path down and back
 * up gives the predecessor. Once that has them, the offer and all that follows from it can be added
 * to a model, and it stays one, with the same concepts at its root.
 */
final class Offers {
  static final int WANTED = -1;
  private static final int REPLY = 1;
  private static final int BACK = 2;
  private static final int WIDTH = 3;

  final ConceptSets replies = new ConceptSets();
  private final Saturation saturation;
  private final Rules rules;
  private final Universals universals;
  private final boolean wantsDetours;
  private final Deque<Element> changed = new ArrayDeque<>();

  /** A reply does not say which role axioms it needs, so none is made if those are traced. */
  Offers(Saturation saturation, Universals universals, boolean tracesRoles) {
    this.saturation = saturation;
    this.universals = universals;
    wantsDetours = tracesRoles;
    rules = saturation.clauses.rules;
  }

  /** Returns the target's reply so far. If that changes, the edge is looked at again. */
  int offer(Edge edge, Element target, int concept) {
    int place = place(target, concept);
    List<Edge> askers = target.askers;
    if (place >= target.firstOpenOffer
        && (askers.isEmpty() || !askers.get(askers.size() - 1).equals(edge))) {
      askers.add(edge);
    }
    return place == Trace.ABSENT ? EMPTY : target.offers.get(place + REPLY);
  }

  private int offer(Element element, int concept) {
    int place = place(element, concept);
    return place == Trace.ABSENT ? EMPTY : element.offers.get(place + REPLY);
  }

  /** Returns {@link Trace#ABSENT} for a concept that the element has. */
  private int place(Element element, int concept) {
    assert element.role() != Element.NO_ROLE : "a root has no predecessor";
    if (element.fact(concept) != Trace.ABSENT) {
      return Trace.ABSENT;
    }
    int place = element.facts.putIfAbsent(~concept, element.offers.size());
    if (place == element.offers.size()) {
      saturation.trace.spend();
      element.offers.add(concept);
      element.offers.add(EMPTY);
      element.offers.add(EMPTY);
      enqueue(element);
    }
    return place;
  }

  /** Takes note that an element's concepts, or the roles from above, have changed. */
  void reconsider(Element element) {
    if (!element.offers.isEmpty()) {
      element.examined = 0;
      enqueue(element);
    }
  }

  /**
   * Takes note that an edge has a new role or target, or that the target's replies have changed.
   */
  void reconsider(Edge edge) {
    if (edge.source.descended > 0 && !edge.isStale) {
      edge.isStale = true;
      edge.source.staleEdges.add(edge);
      enqueue(edge.source);
    }
  }

  private void enqueue(Element element) {
    if (!element.hasOpenOffers) {
      element.hasOpenOffers = true;
      changed.add(element);
    }
  }

  /** Takes one step, and returns false if none is left. */
  boolean advance() {
    Element element = changed.poll();
    if (element != null) {
      examine(element);
    }
    return element != null;
  }

  /** Brings an element's replies up to date, and tells whether any has changed. */
  boolean examine(Element element) {
    if (!element.hasOpenOffers) {
      return false;
    }
    IntList offers = element.offers;
    element.staleEdges.forEach(this::descendAgain);
    element.staleEdges.clear();
    int oldest = Integer.MAX_VALUE;
    for (boolean again = true; again; ) {
      again = false;
      for (int i = element.examined; i < offers.size(); i += WIDTH) {
        if (update(element, i)) {
          again = true;
          oldest = Math.min(oldest, i);
        }
      }
      // Consequences come late in the list, and replies pass from them to their premises.
      for (int i = offers.size() - WIDTH; again && i >= element.examined; i -= WIDTH) {
        oldest = update(element, i) ? Math.min(oldest, i) : oldest;
      }
    }
    List<Edge> affected =
        oldest == Integer.MAX_VALUE
            ? List.of()
            : oldest < element.firstOpenOffer ? element.incoming : element.askers;
    element.hasOpenOffers = false;
    element.examined = offers.size();
    element.firstOpenOffer = offers.size();
    for (Edge edge : affected) {
      if (element.equals(edge.target)) {
        edge.passedWhenLinked = -1;
        saturation.unsettle(edge.source);
        reconsider(edge);
      }
    }
    element.askers.clear();
    return oldest != Integer.MAX_VALUE;
  }

  private void descendAgain(Edge edge) {
    edge.isStale = false;
    Element element = edge.source;
    IntList offers = element.offers;
    for (int place = 0; place < element.descended; place += WIDTH) {
      int concept = offers.get(place);
      if (offers.get(place + REPLY) != WANTED && universals.roles(concept) != null) {
        int before = offers.get(place + BACK);
        offers.set(place + BACK, descend(edge, concept, before));
        element.examined = offers.get(place + BACK) == before ? element.examined : 0;
      }
    }
  }

  private boolean update(Element element, int place) {
    IntList offers = element.offers;
    int concept = offers.get(place);
    int before = offers.get(place + REPLY);
    boolean isNew = place >= element.descended;
    element.descended = Math.max(element.descended, place + WIDTH);
    if (before == WANTED || element.fact(concept) != Trace.ABSENT) {
      return false;
    }
    int reply = before;
    if (matters(element, concept)) {
      reply = WANTED;
    } else if (element.failure == Trace.ABSENT && universals.roles(concept) != null) {
      for (int e = 0; isNew && e < element.edges.size(); e++) {
        offers.set(place + BACK, descend(element.edges.get(e), concept, offers.get(place + BACK)));
      }
      reply = onward(element, offers.get(place + BACK), isNew ? ascend(element, concept) : before);
    }
    offers.set(place + REPLY, reply);
    return reply != before;
  }

  private boolean matters(Element element, int concept) {
    if (element.failure != Trace.ABSENT) {
      // With more to go by, it may pick better.
      return saturation.hasGuessed();
    }
    if (element.wantsAll || concept == Rules.BOTTOM) {
      return true;
    }
    BitSet roles = universals.roles(concept);
    if (roles == null
        ? saturation.restriction(concept) != null
        : roles.intersects(element.mergedRoles) || (wantsDetours && movesUp(element, roles))) {
      return true;
    }
    return concept < rules.concepts && mattersByRules(element, concept);
  }

  private static boolean movesUp(Element element, BitSet roles) {
    return roles.get(element.role() ^ 1);
  }

  private boolean mattersByRules(Element element, int concept) {
    if (saturation.clauses.qualifiers.get(concept) || saturation.clauses.signs.get(concept)) {
      return true;
    }
    int[] effects = rules.effects.row(concept);
    for (int i = 1; i < effects[0]; i += 3) {
      if (offer(element, effects[i + 2]) != EMPTY) {
        return true;
      }
    }
    int[] conjunctions = rules.conjunctions.row(concept);
    for (int i = 1; i < conjunctions[0]; i += 2) {
      if (mayHold(element, conjunctions[i]) && offer(element, conjunctions[i + 1]) != EMPTY) {
        return true;
      }
    }
    return false;
  }

  /** An edge that brings a wanted concept leads to another element. */
  private static boolean mayHold(Element element, int concept) {
    int place = element.facts.get(~concept);
    return (place != Trace.ABSENT && element.offers.get(place + REPLY) != WANTED)
        || element.fact(concept) != Trace.ABSENT;
  }

  private int ascend(Element element, int universal) {
    int reply = EMPTY;
    int[] up = universals.moves(universal, element.role() ^ 1);
    for (int k = 0; k < up.length; k += 2) {
      reply = replies.with(reply, universals.arrival(up[k], universal));
    }
    return reply;
  }

  /** Adds what an edge's target replies to a universal restriction of its source. */
  private int descend(Edge edge, int universal, int before) {
    Element target = edge.target;
    int back = before;
    for (int i = 0; target != null && i < edge.roles.size(); i += 2) {
      int[] down = universals.moves(universal, edge.roles.get(i));
      for (int k = 0; k < down.length && back != WANTED; k += 2) {
        int arrival = universals.arrival(down[k], universal);
        back = union(back, edge.isFixed ? WANTED : offer(edge, target, arrival));
      }
    }
    return back;
  }

  /** Adds to a reply those to the concepts that come back from below. */
  private int onward(Element element, int back, int before) {
    if (back == WANTED) {
      return WANTED;
    }
    int reply = before;
    for (int concept : replies.members(back)) {
      reply = union(reply, offer(element, concept));
    }
    return reply;
  }

  private int union(int reply, int other) {
    return reply == WANTED || other == WANTED ? WANTED : replies.union(reply, other);
  }
}
