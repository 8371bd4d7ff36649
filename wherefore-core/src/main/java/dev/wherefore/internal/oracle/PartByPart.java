package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the cheapest set of items as the union of the cheapest in each component.
 *
 * <p>Small components are solved one by one. The others stay together and come last, so that a time
 * limit still leaves a result for the whole.
 */
public final class PartByPart {
  private static final int SMALL_VARIABLES = 100;

  /** Offers sets of a component's items to its bounds, and closes them. */
  public interface Search {
    Status run(Component part, Bounds<int[]> bounds, Context context);
  }

  private PartByPart() {}

  /** Tells whether there are enough small components to gain from taking them apart. */
  public static boolean pays(List<Component> parts) {
    return parts.stream().filter(PartByPart::isSmall).count() >= Threshold.PARTS_TO_SPLIT.get();
  }

  private static boolean isSmall(Component part) {
    return part.places().length <= Threshold.PART_ITEMS.get()
        && part.instance().variables() <= SMALL_VARIABLES;
  }

  /** Passes sets of the whole's items to {@code offer}, and closes {@code total}. */
  public static Status minimize(
      List<Component> parts,
      Bounds<?> total,
      Consumer<int[]> offer,
      Context context,
      Search search) {
    context.statistics().counter("independent parts").set(parts.size());
    Context alone = context.alone();
    List<Component> large = new ArrayList<>();
    IntList chosen = new IntList();
    BigInteger cost = BigInteger.ZERO;
    for (Component part : parts) {
      if (!isSmall(part)) {
        large.add(part);
        continue;
      }
      Bounds<int[]> bounds = new Bounds<>(part.instance().weights(), new Progress() {});
      Status status = search.run(part, bounds, alone);
      int[] best = bounds.best();
      if (!bounds.isClosed()) {
        total.raise(cost.add(bounds.lower()));
        return status;
      }
      if (best == null) {
        total.close();
        return Status.COMPLETE;
      }
      chosen.addAll(IntArrays.select(part.places(), best));
      cost = cost.add(bounds.upper());
    }
    total.raise(cost);
    Rest rest = new Rest(Component.union(large, total.weights()), chosen.toArray(), total, offer);
    Status status = search.run(rest.part, rest.bounds, context);
    if (rest.bounds.isClosed()) {
      // A second thread closes the bounds before it has passed its result on.
      rest.passBestOn();
      total.close();
    }
    return status;
  }

  /** Turns the progress on the large components into progress on the whole. */
  private static final class Rest implements Progress {
    final Component part;
    final Bounds<int[]> bounds;
    private final int[] chosen;
    private final BigInteger cost;
    private final Bounds<?> total;
    private final Consumer<int[]> offer;

    Rest(Component part, int[] chosen, Bounds<?> total, Consumer<int[]> offer) {
      this.part = part;
      this.chosen = chosen;
      this.total = total;
      this.offer = offer;
      cost = total.weights().sum(chosen);
      bounds = new Bounds<>(part.instance().weights(), this);
    }

    void passBestOn() {
      int[] best = bounds.best();
      if (best != null) {
        offer.accept(
            IntArrays.sorted(IntArrays.concat(chosen, IntArrays.select(part.places(), best))));
      }
    }

    @Override
    public void improved(BigDecimal unused) {
      passBestOn();
    }

    @Override
    public void lowerBound(BigDecimal unused) {
      total.raise(cost.add(bounds.lower()));
    }
  }
}
