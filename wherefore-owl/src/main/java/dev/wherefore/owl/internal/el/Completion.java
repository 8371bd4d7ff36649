package dev.wherefore.owl.internal.el;

import static dev.wherefore.owl.internal.el.Proofs.NONE;
import static dev.wherefore.owl.internal.el.Rules.NO_AXIOM;
import static dev.wherefore.owl.internal.el.Rules.NO_ROLE;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.el.Roles.Chain;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saturates the concepts that questions start from, and those that they link to, and records every
 * inference. A fact is that a start has a concept, or a link by a role to another start.
 *
 * <p>A rule with two premises fires once, when the later of them is taken up.
 */
final class Completion {
  private final int fewConjunctions = Threshold.EL_CONJUNCTIONS.get();

  /** The facts of one start. The lists hold only those that were taken up. */
  private static final class Scope {
    final PairMap facts = new PairMap();
    final IntList concepts = new IntList();

    /** Pairs of a concept and its fact, for concepts that stand in a conjunction. */
    final IntList conjuncts = new IntList();

    /** Triples of a role, the concept of a link to here by that role, and the fact behind it. */
    final IntList offers = new IntList();

    /**
     * Triples of a role, the other end and the fact. Outgoing ones only if a chain can use them.
     */
    final IntList incoming = new IntList();

    final IntList outgoing = new IntList();
    int failure = NONE;
  }

  final Proofs proofs = new Proofs();
  private final Rules rules;
  private final RoleFacts roles;
  private final @Nullable Scope[] scopes;
  private final BitSet takenUp = new BitSet();

  /** Quadruples of a start, a role or none, a target and the fact. */
  private final IntList waiting = new IntList();

  Completion(Rules rules) {
    this.rules = rules;
    roles = new RoleFacts(rules, proofs);
    scopes = new Scope[rules.concepts];
  }

  boolean isSaturated(int start) {
    return scopes[start] != null && waiting.isEmpty();
  }

  /** If the budget ends first, a later call goes on from there. */
  void saturate(int start, Budget budget) {
    scope(start);
    for (int steps = 1; !waiting.isEmpty(); steps++) {
      if (steps % 4096 == 0) {
        Stopped.check(budget);
      }
      int fact = waiting.pop();
      int target = waiting.pop();
      int role = waiting.pop();
      int source = waiting.pop();
      if (role == NO_ROLE) {
        takeUpConcept(source, target, fact);
      } else {
        takeUpLink(source, role, target, fact);
      }
    }
  }

  /** Returns the fact that a saturated start has a concept, or {@link Proofs#NONE}. */
  int fact(int start, int concept) {
    return scope(start).facts.get(concept, NO_ROLE);
  }

  int[] concepts(int start) {
    return scope(start).concepts.toArray();
  }

  private Scope scope(int start) {
    Scope scope = scopes[start];
    if (scope == null) {
      scope = scopes[start] = new Scope();
      derive(start, start, NONE, NONE, NONE);
      derive(start, Rules.TOP, NONE, NONE, NONE);
    }
    return scope;
  }

  private int note(int start, int role, int target) {
    int next = proofs.latest.size();
    int fact = requireNonNull(scopes[start]).facts.putIfAbsent(target, role, next);
    if (fact == next) {
      waiting.add(start);
      waiting.add(role);
      waiting.add(target);
      waiting.add(proofs.newFact());
    }
    return fact;
  }

  private void derive(int start, int concept, int first, int second, int third) {
    proofs.add(note(start, NO_ROLE, concept), NO_AXIOM, first, second, third, NONE);
  }

  private void takeUpConcept(int start, int concept, int fact) {
    Scope scope = scope(start);
    scope.concepts.add(concept);
    int[] effects = rules.effects.row(concept);
    for (int i = 1; i < effects[0]; i += 3) {
      int target = effects[i + 2] == Rules.ITSELF ? start : effects[i + 2];
      proofs.add(note(start, effects[i + 1], target), effects[i], fact, NONE, NONE, NONE);
    }
    conjoin(start, scope, concept, fact);
    int[] existentials = rules.existentials.row(concept);
    IntList incoming = scope.incoming;
    for (int i = 1; i < existentials[0]; i += 2) {
      add(scope.offers, existentials[i], existentials[i + 1], fact);
      for (int k = 0; k < incoming.size(); k += 3) {
        int role = incoming.get(k);
        if (roles.of(role).ancestors.get(existentials[i])) {
          derive(
              incoming.get(k + 1),
              existentials[i + 1],
              incoming.get(k + 2),
              roles.inclusion(role, existentials[i]),
              fact);
        }
      }
    }
    if (concept == Rules.BOTTOM) {
      scope.failure = fact;
      for (int k = 0; k < incoming.size(); k += 3) {
        inheritFailure(incoming.get(k + 1), incoming.get(k), incoming.get(k + 2), fact);
      }
    }
  }

  private void inheritFailure(int source, int role, int link, int failure) {
    if (failure != NONE && !rules.roles.composed.get(role)) {
      derive(source, Rules.BOTTOM, link, failure, NONE);
    }
  }

  /** Goes through the concept's conjunctions or the start's conjuncts, whichever are fewer. */
  private void conjoin(int start, Scope scope, int concept, int fact) {
    int[] row = rules.conjunctions.row(concept);
    if (row[0] == 1) {
      return;
    }
    if (row[0] <= Math.max(fewConjunctions, scope.conjuncts.size())) {
      for (int i = 1; i < row[0]; i += 2) {
        int other = scope.facts.get(row[i], NO_ROLE);
        if (other != PairMap.ABSENT && takenUp.get(other)) {
          derive(start, row[i + 1], other, fact, NONE);
        }
      }
    } else {
      for (int i = 0; i < scope.conjuncts.size(); i += 2) {
        int other = scope.conjuncts.get(i);
        int both = rules.conjunction(concept, other);
        if (both != PairMap.ABSENT) {
          derive(start, both, scope.conjuncts.get(i + 1), fact, NONE);
        }
      }
    }
    scope.conjuncts.add(concept);
    scope.conjuncts.add(fact);
    takenUp.set(fact);
  }

  private void takeUpLink(int source, int roleId, int target, int fact) {
    RoleFacts.Role role = roles.of(roleId);
    Scope to = scope(target);
    IntList offers = to.offers;
    for (int i = 0; i < offers.size(); i += 3) {
      if (role.ancestors.get(offers.get(i))) {
        derive(
            source,
            offers.get(i + 1),
            fact,
            roles.inclusion(roleId, offers.get(i)),
            offers.get(i + 2));
      }
    }
    inheritFailure(source, roleId, fact, to.failure);
    add(to.incoming, roleId, source, fact);
    for (int c = 0; c < role.asLeft.size(); c++) {
      Chain chain = role.asLeft.get(c);
      IntList next = to.outgoing;
      for (int i = 0; i < next.size(); i += 3) {
        if (roles.of(next.get(i)).ancestors.get(chain.right())) {
          compose(chain, source, roleId, fact, next.get(i), next.get(i + 2), next.get(i + 1));
        }
      }
    }
    if (!role.asRight.isEmpty()) {
      Scope from = scope(source);
      add(from.outgoing, roleId, target, fact);
      IntList before = from.incoming;
      for (int i = 0; i < before.size(); i += 3) {
        List<Chain> chains = roles.of(before.get(i)).asLeft;
        for (int c = 0; c < chains.size(); c++) {
          if (role.ancestors.get(chains.get(c).right())) {
            compose(
                chains.get(c),
                before.get(i + 1),
                before.get(i),
                before.get(i + 2),
                roleId,
                fact,
                target);
          }
        }
      }
    }
  }

  private void compose(
      Chain chain, int source, int leftRole, int left, int rightRole, int right, int target) {
    int link = note(source, chain.result(), target);
    proofs.add(
        link,
        NO_AXIOM,
        left,
        roles.inclusion(leftRole, chain.left()),
        right,
        roles.inclusion(rightRole, chain.right()));
  }

  private static void add(IntList triples, int first, int second, int third) {
    triples.add(first);
    triples.add(second);
    triples.add(third);
  }
}
