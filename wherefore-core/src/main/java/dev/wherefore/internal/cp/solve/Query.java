package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import java.util.Arrays;

/** A question to an oracle, about conditions of a model by their places. */
public final class Query {
  /** These must hold, and a core need not name them. */
  public final int[] given;

  /** These must hold, and a core is among them. */
  public final int[] open;

  /** If there are any, at least one of these must fail. */
  public final int[] failing;

  public Query(int[] given, int[] open, int... failing) {
    this.given = given;
    this.open = open;
    this.failing = failing;
  }

  public int[] holding() {
    return IntArrays.concat(given, open);
  }

  /** Returns the condition that one of the failing ones fails. */
  public Node failure(Network network) {
    return Conditions.not(
        Conditions.and(Arrays.stream(failing).mapToObj(network::condition).toList()));
  }
}
