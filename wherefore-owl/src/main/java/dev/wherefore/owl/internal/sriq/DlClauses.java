package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An ontology in normal form. A guess is a rule that only the upper bound uses: it makes true what
 * the rules cannot decide, or fails where they cannot vouch for a model.
 */
final class DlClauses {
  /** Two roles that no edge has together. */
  record Apart(int first, int second, int axiom) {}

  /** A data range that is recognised in a data value. */
  record DataTest(Node range, int concept) {}

  final Rules rules = new Rules();
  final RoleBox roles = new RoleBox();

  /** What Thing is to objects, this is to data values. */
  final int literal = rules.fresh();

  /** An individual or a literal, of which there cannot be several. */
  final int single = rules.fresh();

  final Map<Node, Integer> individuals = new LinkedHashMap<>();

  /** By role: the concept of having a link by it, where anything depends on that. */
  final Map<Integer, Integer> linked = new LinkedHashMap<>();

  /** By role: the concept of having a link by it to oneself, likewise. */
  final Map<Integer, Integer> loops = new LinkedHashMap<>();

  final List<Apart> apart = new ArrayList<>();
  final List<DataTest> dataTests = new ArrayList<>();
  final List<Restriction.AtMost> limits = new ArrayList<>();
  final BitSet qualifiers = new BitSet();

  /** The concepts that show some option of a disjunction to hold. */
  final BitSet signs = new BitSet();

  /** The concepts of the literals whose values can be told apart. */
  final BitSet knownValues = new BitSet();

  /** The concept of any other data value, or none if no key asks for it. */
  int unknownValue = Saturation.NONE;

  final Map<Restriction, Integer> concepts = new HashMap<>();
  private final PairMap existentials = new PairMap();

  DlClauses() {
    qualifiers.set(single);
  }

  void guess(int concept, int consequence, int axiom) {
    rules.link(concept, 0, consequence, axiom);
  }

  int of(Restriction restriction) {
    Integer known = concepts.get(restriction);
    if (known != null) {
      return known;
    }
    int concept = rules.fresh();
    concepts.put(restriction, concept);
    if (restriction instanceof Restriction.Some some) {
      roles.useOnEdges(some.role());
    } else if (restriction instanceof Restriction.Self self) {
      roles.useOnEdges(self.role());
    } else if (restriction instanceof Restriction.AtMost atMost) {
      limits.add(atMost);
      qualifiers.set(atMost.filler());
    } else if (restriction instanceof Restriction.Choice choice) {
      choice.signs().forEach(signs::set);
    }
    return concept;
  }

  /** Returns the concept that is derived wherever a path of a role leads to a filler. */
  int some(int role, int filler) {
    if (filler == Rules.TOP || filler == literal) {
      return linked.computeIfAbsent(role, unused -> rules.fresh());
    }
    int some = existentials.putIfAbsent(role, filler, rules.concepts);
    if (some == rules.concepts) {
      rules.fresh();
      rules.imply(filler, of(new Restriction.All(role ^ 1, some)), Rules.NO_AXIOM);
    }
    return some;
  }

  int some(int[] path, int filler) {
    int concept = filler;
    for (int i = path.length - 1; i >= 0; i--) {
      concept = some(path[i], concept);
    }
    return concept;
  }

  int loop(int role) {
    return loops.computeIfAbsent(role & ~1, unused -> rules.fresh());
  }

  /** Adds what follows from the role axioms, once all else is in. */
  void finish() {
    BitSet productive = roles.keepProductive();
    loops.forEach(
        (role, loop) -> {
          if (productive.get(role)) {
            individuals
                .values()
                .forEach(one -> rules.imply(rules.and(one, some(role, one)), loop, Rules.NO_AXIOM));
            // A longer loop goes out and comes back, which no edge shows.
            for (RoleBox.Inclusion chain : roles.chainsUnder(role)) {
              int[] links = chain.links;
              guess(
                  rules.and(some(links, Rules.TOP), some(links[links.length - 1] ^ 1, Rules.TOP)),
                  loop,
                  chain.axiom);
            }
          }
        });
    apart.removeIf(pair -> !productive.get(pair.first()) || !productive.get(pair.second()));
    apart.forEach(this::keepApart);
    limits.forEach(this::limitLongPaths);
    deriveLinks();
  }

  /** An edge shows a clash of two roles, unless it ends in an individual or is part of a path. */
  private void keepApart(Apart pair) {
    for (int one : individuals.values()) {
      rules.imply(
          rules.and(some(pair.first(), one), some(pair.second(), one)), Rules.BOTTOM, pair.axiom());
    }
    if (roles.data.get(pair.first())) {
      guess(
          rules.and(some(pair.first(), literal), some(pair.second(), literal)),
          Rules.BOTTOM,
          pair.axiom());
    }
    for (RoleBox.Inclusion chain : roles.chainsUnder(pair.first())) {
      guess(
          rules.and(some(chain.links, Rules.TOP), some(pair.second(), Rules.TOP)),
          Rules.BOTTOM,
          pair.axiom());
    }
  }

  /** Only neighbours are counted, so no longer path may lead to the filler. */
  private void limitLongPaths(Restriction.AtMost atMost) {
    for (RoleBox.Inclusion chain : roles.chainsUnder(atMost.role())) {
      guess(rules.and(of(atMost), some(chain.links, atMost.filler())), Rules.BOTTOM, chain.axiom);
    }
  }

  /** Domains and ranges need no automaton: a role has a link where one of its inclusions starts. */
  private void deriveLinks() {
    BitSet done = new BitSet();
    while (done.cardinality() < linked.size()) {
      for (int role : List.copyOf(linked.keySet())) {
        if (!done.get(role)) {
          done.set(role);
          for (RoleBox.Inclusion inclusion : roles.into.get(role)) {
            if (inclusion.links[0] != role) {
              rules.imply(some(inclusion.links, Rules.TOP), some(role, Rules.TOP), inclusion.axiom);
            }
          }
        }
      }
    }
  }
}
