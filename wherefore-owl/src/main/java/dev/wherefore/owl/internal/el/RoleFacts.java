package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Roles.Chain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a link by each role can be used for, with proofs of the role inclusions that this needs. */
final class RoleFacts {
  /** One role's ancestors, and the chains in which its links can stand. */
  static final class Role {
    BitSet ancestors = new BitSet();
    List<Chain> asLeft = List.of();
    List<Chain> asRight = List.of();
  }

  private final Roles roles;
  private final Proofs proofs;
  private final List<Chain> useful = new ArrayList<>();
  private final @Nullable Role[] known;
  private final PairMap inclusions = new PairMap();

  RoleFacts(Rules rules, Proofs proofs) {
    roles = rules.roles;
    this.proofs = proofs;
    known = new Role[roles.count()];
    BitSet wanted = (BitSet) rules.rolesInExistentials.clone();
    List<Chain> open = new ArrayList<>(roles.chains);
    for (int before = -1; before < useful.size(); ) {
      before = useful.size();
      for (Iterator<Chain> chains = open.iterator(); chains.hasNext(); ) {
        Chain chain = chains.next();
        if (roles.ancestors(chain.result()).intersects(wanted)) {
          chains.remove();
          useful.add(chain);
          wanted.set(chain.left());
          wanted.set(chain.right());
        }
      }
    }
  }

  Role of(int id) {
    Role role = known[id];
    return role != null ? role : describe(id);
  }

  private Role describe(int id) {
    Role role = new Role();
    BitSet ancestors = roles.ancestors(id);
    known[id] = role;
    role.ancestors = ancestors;
    // Transitivity is associative, so what it composed need not be its left link again.
    role.asLeft =
        useful.stream()
            .filter(c -> ancestors.get(c.left()) && !(c.transitive() && c.result() == id))
            .toList();
    role.asRight = useful.stream().filter(chain -> ancestors.get(chain.right())).toList();
    ancestors.stream()
        .filter(above -> above != id)
        .forEach(above -> inclusions.putIfAbsent(id, above, proofs.newFact()));
    ancestors.stream()
        .forEach(
            above -> {
              IntList parents = roles.parents.get(above);
              for (int i = 0; i < parents.size(); i += 2) {
                if (parents.get(i) != id) {
                  proofs.add(
                      inclusion(id, parents.get(i)),
                      parents.get(i + 1),
                      inclusion(id, above),
                      Proofs.NONE,
                      Proofs.NONE,
                      Proofs.NONE);
                }
              }
            });
    return role;
  }

  /** Returns the fact that a role lies below an ancestor, or none for the role itself. */
  int inclusion(int sub, int sup) {
    return sub == sup ? Proofs.NONE : inclusions.get(sub, sup);
  }
}
