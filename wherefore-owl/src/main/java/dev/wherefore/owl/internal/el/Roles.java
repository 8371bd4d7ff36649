package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The role hierarchy and the chains, split into pairs. Each pair gets a role of its own for the
 * links that it composes, which an axiom then makes a sub-role of its conclusion.
 */
final class Roles {
  /** Links by {@code left} and then {@code right} compose to one by {@code result}. */
  record Chain(int left, int right, int result, boolean transitive) {}

  private final Map<Node, Integer> ids = new HashMap<>();

  /** By role: pairs of a direct super-role and the axiom that says so. */
  final List<IntList> parents = new ArrayList<>();

  final List<Chain> chains = new ArrayList<>();
  final BitSet composed = new BitSet();
  private final List<@Nullable BitSet> ancestors = new ArrayList<>();

  int id(Node role) {
    Integer id = ids.get(role);
    if (id == null) {
      id = fresh();
      ids.put(role, id);
    }
    return id;
  }

  int count() {
    return parents.size();
  }

  private int fresh() {
    parents.add(new IntList());
    ancestors.add(null);
    return parents.size() - 1;
  }

  void include(int sub, int sup, int axiom) {
    parents.get(sub).add(sup);
    parents.get(sub).add(axiom);
  }

  void includeChain(Node[] links, Node conclusion, int axiom) {
    int result = id(links[links.length - 1]);
    boolean transitive =
        links.length == 2 && links[0].equals(conclusion) && links[1].equals(conclusion);
    for (int i = links.length - 2; i >= 0; i--) {
      Chain chain = new Chain(id(links[i]), result, fresh(), transitive);
      chains.add(chain);
      result = chain.result();
      composed.set(result);
    }
    include(result, id(conclusion), axiom);
  }

  /** Returns a role and all above it. The hierarchy must be complete. */
  BitSet ancestors(int role) {
    BitSet known = ancestors.get(role);
    if (known == null) {
      known = new BitSet();
      for (IntList open = IntList.of(role); !open.isEmpty(); ) {
        int next = open.pop();
        if (!known.get(next)) {
          known.set(next);
          for (int i = 0; i < parents.get(next).size(); i += 2) {
            open.add(parents.get(next).get(i));
          }
        }
      }
      ancestors.set(role, known);
    }
    return known;
  }
}
