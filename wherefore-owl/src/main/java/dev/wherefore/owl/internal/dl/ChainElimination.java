package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.dl.RoleHierarchy.Inclusion;
import dev.wherefore.owl.internal.dl.RoleHierarchy.Role;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells out a universal restriction along every path that implies its role, so that chains and
 * transitivity can be dropped (Demri and de Nivelle 2005; Simančík 2012). Each role of a cycle has
 * a class for before it and one for after it, which is exact for a regular hierarchy.
 */
final class ChainElimination {
  /** The states grow exponentially in the depth of chains, and loading them cannot be stopped. */
  private static final int MAX_STATES = 20_000;

  private record Universal(Role role, Node filler) {}

  private final Draft draft;
  private final RoleHierarchy hierarchy;
  private final Runnable checkBudget;
  private final Map<Universal, Node> known = new HashMap<>();
  private int states;

  ChainElimination(Draft draft, RoleHierarchy hierarchy, Runnable checkBudget) {
    this.draft = draft;
    this.hierarchy = hierarchy;
    this.checkBudget = checkBudget;
  }

  /** Returns a class whose members reach only the filler by a role. */
  Node only(Role role, Node filler) {
    Node direct = draft.only(draft.property(role), filler);
    if (hierarchy.isSimple(role)) {
      return direct;
    }
    if (states > MAX_STATES) {
      draft.weakened.add(role.name());
      return direct;
    }
    Universal universal = new Universal(role, filler);
    Node start = known.get(universal);
    if (start == null) {
      start = automaton(role, filler);
      known.put(universal, start);
    }
    return start;
  }

  private Node automaton(Role role, Node filler) {
    checkBudget.run();
    List<Role> cycle = hierarchy.cycle(role);
    Map<Role, Node> before = new HashMap<>();
    Map<Role, Node> after = new HashMap<>();
    for (Role member : cycle) {
      before.put(member, state(filler));
      after.put(member, state(filler));
    }
    for (Role member : cycle) {
      Node start = requireNonNull(before.get(member));
      Node end = requireNonNull(after.get(member));
      draft.imply(start, draft.only(draft.property(member), end));
      for (Inclusion inclusion : hierarchy.into(member)) {
        // The reasoner itself sees an edge of a role under this one as an edge of this one.
        if (!inclusion.isComplex() && hierarchy.isSimple(inclusion.links().get(0))) {
          continue;
        }
        Node rest = end;
        for (int i = inclusion.links().size() - 1; i >= 0; i--) {
          Role link = inclusion.links().get(i);
          if (before.containsKey(link)) {
            draft.imply(requireNonNull(after.get(link)), rest);
            rest = requireNonNull(before.get(link));
          } else {
            rest = only(link, rest);
          }
        }
        draft.imply(start, rest);
      }
    }
    draft.imply(requireNonNull(after.get(role)), filler);
    return requireNonNull(before.get(role));
  }

  /** A negative filler gets negative states, which keeps Horn axioms free of choices. */
  private Node state(Node filler) {
    states++;
    Node last = filler;
    while (last.op == Op.ALL) {
      last = last.args[1];
    }
    return last.op == Op.NOT || last.equals(draft.terms.nothing)
        ? draft.not(draft.fresh())
        : draft.fresh();
  }
}
