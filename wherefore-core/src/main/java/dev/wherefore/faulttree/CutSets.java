package dev.wherefore.faulttree;

import dev.wherefore.internal.cutset.CutSetSearch;
import dev.wherefore.logic.Options;
import java.util.function.Consumer;

/**
 * Asks for the minimal cut sets of a top event, its exact probability, and the importance of its
 * basic events. Immutable: each {@code with} returns a copy.
 */
public final class CutSets {
  /** How to get the figures. Later releases may add constants. */
  public enum Algorithm {
    /** Gives a decision diagram up after some seconds, and then only lists. */
    AUTO,
    /** Lets the decision diagram grow until time or memory ends. */
    BDD
  }

  private final Cone cone;
  private final int maxOrder;
  private final double cutOff;
  private final Algorithm algorithm;

  private CutSets(Cone cone, int maxOrder, double cutOff, Algorithm algorithm) {
    this.cone = cone;
    this.maxOrder = maxOrder;
    this.cutOff = cutOff;
    this.algorithm = algorithm;
  }

  /** Takes a tree that has one top event. */
  public static CutSets of(FaultTree tree) {
    if (tree.tops().size() > 1) {
      throw new IllegalArgumentException("name one of the top events " + tree.tops());
    }
    return of(tree, tree.tops().get(0));
  }

  /** Takes any event of a tree as the top event. */
  public static CutSets of(FaultTree tree, Event top) {
    return new CutSets(new Cone(tree, top), Integer.MAX_VALUE, 0, Algorithm.AUTO);
  }

  /** Lists and counts only the cut sets with at most so many events. */
  public CutSets withMaxOrder(int events) {
    if (events < 1) {
      throw new IllegalArgumentException("an order must be at least 1, not " + events);
    }
    return new CutSets(cone, events, cutOff, algorithm);
  }

  /** Lists and counts only the cut sets at least this probable. Each event needs a probability. */
  public CutSets withCutOff(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("a cut-off must be from 0 to 1, not " + probability);
    }
    if (probability > 0 && !cone.isQuantified()) {
      throw new IllegalArgumentException("there can be no cut-off, as " + lack());
    }
    return new CutSets(cone, maxOrder, probability, algorithm);
  }

  /** Sets how to get the figures. */
  public CutSets withAlgorithm(Algorithm chosen) {
    return new CutSets(cone, maxOrder, cutOff, chosen);
  }

  /**
   * Passes the minimal cut sets to {@code each} by falling probability, on the calling thread, and
   * then works out the figures. {@link Options#withMaxResults} limits the listing alone. If a basic
   * event has no probability there is a warning, and the cut sets come by rising order.
   */
  public Analysis analyse(Options options, Consumer<CutSet> each) {
    if (!cone.isQuantified()) {
      options
          .warnings()
          .accept(lack() + ", so '" + cone.top + "' has none, and its cut sets come by order");
    }
    CutSetSearch search = new CutSetSearch(cone.logic, maxOrder, cutOff);
    if (algorithm == Algorithm.BDD) {
      search.persevere();
    }
    boolean limited = maxOrder < cone.basicEvents.size() || cutOff > 0;
    return new CutSetCall(cone, options, each).run(search, limited);
  }

  private String lack() {
    int others = cone.withoutProbability.size() - 1;
    return "'"
        + cone.withoutProbability.get(0)
        + (others == 0 ? "' has" : "' and " + others + " more have")
        + " no probability";
  }
}
