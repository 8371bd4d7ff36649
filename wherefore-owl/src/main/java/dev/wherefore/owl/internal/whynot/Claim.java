package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.Part;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;

/** A {@link Part} in nodes. */
public record Claim(Node axiom, Part.State state, List<Node> reasons, List<Route> routes) {
  /** A {@link Part.Route} in nodes. */
  public record Route(List<Node> axioms, List<Claim> claims) {}
}
