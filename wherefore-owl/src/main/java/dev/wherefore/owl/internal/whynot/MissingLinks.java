package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.Part.State;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Picks the missing claims of an unfolding that an editor might state. */
public final class MissingLinks {
  private MissingLinks() {}

  /** Returns them with costs under which the fewest come first, and of those the deepest. */
  public static Map<Node, BigDecimal> costs(Claim whole) {
    Set<Node> links = new LinkedHashSet<>();
    collect(whole, links);
    long each = (long) links.size() * links.size();
    Map<Node, BigDecimal> costs = new LinkedHashMap<>();
    links.forEach(link -> costs.put(link, BigDecimal.valueOf(each + costs.size())));
    return costs;
  }

  private static void collect(Claim claim, Set<Node> links) {
    if (claim.state() == State.HOLDS || claim.state() == State.CONTRADICTED) {
      return;
    }
    for (Claim.Route route : claim.routes()) {
      if (!Unfolding.isContradicted(route)) {
        route.claims().forEach(part -> collect(part, links));
      }
    }
    if (claim.routes().stream().noneMatch(route -> saysTheSame(claim.axiom(), route))) {
      links.add(claim.axiom());
    }
  }

  /** To state such a claim outright would hide which of its parts was missing. */
  private static boolean saysTheSame(Node claim, Claim.Route route) {
    if (claim.op == Op.EQUIVALENT) {
      return true;
    }
    Node sup = claim.args[claim.op == Op.TYPE ? 0 : 1];
    return sup.op == Op.AND
        || (route.axioms().size() == 1 && sup.equals(route.axioms().get(0).definedName()));
  }
}
