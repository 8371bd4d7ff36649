package dev.wherefore.owl.internal.sriq;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The role inclusions as a grammar for paths: which roles recurse, and which can start another. */
final class RoleGrammar {
  final List<List<RoleBox.Inclusion>> into;

  /** Whether some chain is irregular, so that an automaton accepts too many paths. */
  final boolean isIrregular;

  private final @Nullable BitSet[] parts;
  private final @Nullable BitSet[] firsts;
  private final @Nullable BitSet[] cycles;

  RoleGrammar(List<List<RoleBox.Inclusion>> into) {
    this.into = into;
    parts = new BitSet[into.size()];
    firsts = new BitSet[into.size()];
    cycles = new BitSet[into.size()];
    isIrregular = into.stream().flatMap(List::stream).anyMatch(this::isIrregular);
  }

  /** Returns it without the irregular chains, so that its automata are exact. */
  RoleGrammar regular() {
    return !isIrregular
        ? this
        : new RoleGrammar(
            into.stream()
                .map(all -> all.stream().filter(one -> !isIrregular(one)).toList())
                .toList());
  }

  private boolean isIrregular(RoleBox.Inclusion chain) {
    int last = chain.links.length - 1;
    for (int i = 0; last > 0 && i <= last; i++) {
      int link = chain.links[i];
      if (recurses(link, chain.sup)) {
        boolean misplaced =
            i > 0 && (i < last || (last > 1 && recurses(chain.links[0], chain.sup)));
        if (misplaced || !isUnder(link, chain.sup) || !isUnder(chain.sup, link)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUnder(int sub, int sup) {
    return sub == sup || RoleBox.under(sup, into, one -> one.links.length == 1 ? 1 : 0).get(sub);
  }

  /** Tells whether a link of an inclusion is in turn built from its conclusion. */
  boolean recurses(int link, int sup) {
    return link == sup || parts(link).get(sup);
  }

  /** Returns the roles that are built from a role and that it is built from. */
  BitSet cycle(int role) {
    BitSet cycle = cycles[role];
    if (cycle == null) {
      cycle = cycles[role] = new BitSet();
      parts(role).stream().filter(part -> recurses(part, role)).forEach(cycle::set);
    }
    return cycle;
  }

  /** Tells whether a cycle's automaton stays exact whichever of its axioms are taken away. */
  boolean isExactInParts(int role) {
    BitSet cycle = cycle(role);
    return cycle.cardinality() <= 2
        && cycle.stream()
            .boxed()
            .flatMap(member -> into.get(member).stream())
            .filter(one -> one.links.length > 1)
            .noneMatch(
                chain ->
                    isIrregular(chain)
                        || IntArrays.any(
                            chain.links, link -> link != chain.sup && cycle.get(link)));
  }

  /** Returns the roles of the edges with which a path of a role can begin. */
  BitSet first(int role) {
    if (firsts[role] == null) {
      firsts[role] = RoleBox.under(role, into, one -> 1);
    }
    return requireNonNull(firsts[role]);
  }

  private BitSet parts(int role) {
    if (parts[role] == null) {
      parts[role] = RoleBox.under(role, into, one -> one.links.length);
    }
    return requireNonNull(parts[role]);
  }
}
