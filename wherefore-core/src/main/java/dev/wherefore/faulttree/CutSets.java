package dev.wherefore.faulttree;

import dev.wherefore.logic.Options;
import java.util.function.Consumer;

/** The minimal cut sets of a fault tree, its exact probability, and its events' importance. */
public final class CutSets {
  private CutSets() {}

  /** Analyses a tree that has one top event, with no limit on the order or the probability. */
  public static Analysis all(FaultTree tree, Options options, Consumer<CutSet> each) {
    if (tree.tops().size() > 1) {
      throw new IllegalArgumentException("name one of the top events " + tree.tops());
    }
    return all(tree, tree.tops().get(0), Integer.MAX_VALUE, 0, options, each);
  }

  /**
   * Passes the minimal cut sets to {@code each} by falling probability, on the calling thread, and
   * then works out the figures. {@link Options#withMaxResults} limits the listing alone. If a basic
   * event has no probability there is a warning, and the cut sets come by rising order.
   *
   * @param top any event of the tree
   * @param maxOrder the most events of a cut set that is listed and counted
   * @param cutOff the least probability of one. Above 0, every basic event needs a probability
   */
  public static Analysis all(
      FaultTree tree,
      Event top,
      int maxOrder,
      double cutOff,
      Options options,
      Consumer<CutSet> each) {
    if (maxOrder < 0) {
      throw new IllegalArgumentException("maxOrder cannot be negative: " + maxOrder);
    }
    if (!(cutOff >= 0 && cutOff <= 1)) {
      throw new IllegalArgumentException("cutOff must be from 0 to 1, not " + cutOff);
    }
    Cone cone = new Cone(tree, top);
    if (!cone.isQuantified()) {
      int others = cone.withoutProbability.size() - 1;
      String lack =
          "'"
              + cone.withoutProbability.get(0)
              + (others == 0 ? "' has" : "' and " + others + " more have")
              + " no probability";
      if (cutOff > 0) {
        throw new IllegalArgumentException("there can be no cut-off, as " + lack);
      }
      options.warnings().accept(lack + ", so '" + top + "' has none; its cut sets come by order");
    }
    return new CutSetCall(cone, options, each).run(maxOrder, cutOff, tree.leftOut().isEmpty());
  }
}
