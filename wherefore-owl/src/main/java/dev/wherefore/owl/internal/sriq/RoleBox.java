package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Role inclusions and chains, each beside its mirror image. The inverse of role r is r ^ 1. */
final class RoleBox {
  /** A chain, or with one link a plain inclusion. */
  static final class Inclusion {
    final int[] links;
    final int sup;
    final int axiom;

    Inclusion(int[] links, int sup, int axiom) {
      this.links = links;
      this.sup = sup;
      this.axiom = axiom;
    }
  }

  /** By role: the inclusions that conclude it. */
  final List<List<Inclusion>> into = new ArrayList<>();

  final BitSet data = new BitSet();

  /** The roles that an existential restriction can put on an edge, in either direction. */
  private final BitSet onEdges = new BitSet();

  private final Map<Node, Integer> objectIds = new HashMap<>();
  private final Map<Node, Integer> dataIds = new HashMap<>();

  int id(Node property, boolean isData) {
    if (property.op == Op.INVERSE) {
      return id(property.args[0], false) ^ 1;
    }
    int id = (isData ? dataIds : objectIds).computeIfAbsent(property, unused -> into.size());
    if (id == into.size()) {
      into.add(new ArrayList<>());
      into.add(new ArrayList<>());
      data.set(id, isData);
    }
    return id;
  }

  void include(int[] links, int sup, int axiom) {
    into.get(sup).add(new Inclusion(links, sup, axiom));
    int[] mirrored = new int[links.length];
    Arrays.setAll(mirrored, i -> links[links.length - 1 - i] ^ 1);
    into.get(sup ^ 1).add(new Inclusion(mirrored, sup ^ 1, axiom));
  }

  void useOnEdges(int role) {
    onEdges.set(role);
    onEdges.set(role ^ 1);
  }

  /** Returns the chains whose conclusion is a role or lies under it. A simple role has none. */
  List<Inclusion> chainsUnder(int role) {
    return under(role, into, inclusion -> inclusion.links.length == 1 ? 1 : 0).stream()
        .boxed()
        .flatMap(sub -> into.get(sub).stream())
        .filter(inclusion -> inclusion.links.length > 1)
        .toList();
  }

  /** Drops the inclusions that no path can match, and returns the roles that some path can. */
  BitSet keepProductive() {
    BitSet productive = (BitSet) onEdges.clone();
    Predicate<Inclusion> matches =
        inclusion -> !IntArrays.any(inclusion.links, link -> !productive.get(link));
    for (int before = -1; productive.cardinality() > before; ) {
      before = productive.cardinality();
      for (int role = 0; role < into.size(); role++) {
        if (!productive.get(role) && into.get(role).stream().anyMatch(matches)) {
          productive.set(role);
        }
      }
    }
    into.forEach(inclusions -> inclusions.removeIf(matches.negate()));
    return productive;
  }

  /**
   * Returns a role and all that it is built from, through so many first links of each inclusion.
   */
  static BitSet under(int role, List<List<Inclusion>> into, ToIntFunction<Inclusion> links) {
    BitSet reached = new BitSet();
    for (IntList open = IntList.of(role); !open.isEmpty(); ) {
      int next = open.pop();
      if (!reached.get(next)) {
        reached.set(next);
        for (Inclusion inclusion : into.get(next)) {
          for (int i = links.applyAsInt(inclusion) - 1; i >= 0; i--) {
            open.add(inclusion.links[i]);
          }
        }
      }
    }
    return reached;
  }
}
