package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.Part.State;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Picks the missing claims of an unfolding that an editor might state. */
public final class MissingLinks {
  private MissingLinks() {}

  /** Returns them with costs under which the fewest come first, and of those the deepest. */
  public static Map<Node, BigDecimal> costs(Claim whole) {
    Set<Node> links = new LinkedHashSet<>();
    collect(whole, true, links);
    if (links.size() > 1 && whole.routes().stream().anyMatch(route -> defines(route, whole))) {
      // Whoever asks about a defined class knows that it could be stated.
      links.remove(whole.axiom());
    }
    long each = (long) links.size() * links.size();
    Map<Node, BigDecimal> costs = new LinkedHashMap<>();
    links.forEach(link -> costs.put(link, BigDecimal.valueOf(each + costs.size())));
    return costs;
  }

  /** Takes whether the claim itself may be a link, or only those under it. */
  private static void collect(Claim claim, boolean itself, Set<Node> links) {
    if (claim.state() == State.HOLDS || claim.state() == State.CONTRADICTED) {
      return;
    }
    for (Claim.Route route : claim.routes()) {
      for (Claim part : Unfolding.isContradicted(route) ? List.<Claim>of() : route.claims()) {
        // The name of a union says the same, and more briefly.
        boolean named = defines(route, claim) && route.claims().size() == 1;
        collect(part, !(named && superclass(part).op == Op.OR), links);
      }
    }
    if (itself && claim.routes().stream().noneMatch(route -> hides(claim, route))) {
      links.add(claim.axiom());
    }
  }

  /** Tells whether to state a claim outright would hide which of these parts was missing. */
  private static boolean hides(Claim claim, Claim.Route route) {
    return claim.axiom().op == Op.EQUIVALENT
        || superclass(claim).op == Op.AND
        || (defines(route, claim)
            && route.claims().stream().anyMatch(part -> part.state() == State.HOLDS));
  }

  private static boolean defines(Claim.Route route, Claim claim) {
    return route.axioms().size() == 1
        && superclass(claim).equals(route.axioms().get(0).definedName());
  }

  private static Node superclass(Claim claim) {
    return claim.axiom().args[claim.axiom().op == Op.TYPE ? 0 : 1];
  }
}
