package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.DiagramTooLarge;
import dev.wherefore.internal.family.SetDiagram;
import dev.wherefore.internal.family.Zdd;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The supports of one module as a ZBDD. If {@link Elimination} does not end at once, it gets a
 * growing region of the items, as {@link Saturation} does in {@link MinimalSupports}.
 */
final class RegionDiagram {
  private static final int LEADS = 100;

  /** What it costs to prepare a rule, in steps of a diagram. */
  private static final int STEPS_PER_RULE = 20;

  /** Rules that are more entangled get regions from the start. */
  private static final int FILL_PER_RULE = 2;

  private enum Phase {
    WHOLE,
    REGION,
    OUTSIDE,
    DONE
  }

  private final Inferences inferences;
  private final int firstItem;
  private final boolean dual;
  private final long wholeSteps;
  private final Context context;
  private final List<int[]> regionRules = new ArrayList<>();
  private @Nullable Region region;
  private Phase phase = Phase.WHOLE;
  private Elimination running;

  /** The last that has ended within a region. */
  private @Nullable Elimination ended;

  private int hittingSets = Zdd.NONE;
  private long earlierSteps;

  private final class Region {
    final HornMusSampler sampler = new HornMusSampler(inferences, context);
    final GrowingCone cone = new GrowingCone(inferences, regionRules::add);
    int items;

    /** Takes in half as many items again, and tells whether there were any. */
    boolean widen() {
      int before = items;
      while (items <= Math.max(before + before / 2, Threshold.HORN_FIRST_REGION.get())) {
        int[] fresh = sampler.next();
        if (fresh == null) {
          break;
        }
        cone.give(fresh);
        items += fresh.length;
      }
      return items > before;
    }
  }

  /**
   * Prepares a module.
   *
   * @param firstItem an item that must be variable 0, or -1
   * @param dual whether the result is the minimal hitting sets of the supports
   */
  RegionDiagram(Inferences module, int firstItem, boolean dual, Context context) {
    this.dual = dual;
    this.firstItem = firstItem;
    this.context = context;
    inferences = Contraction.of(module, 0, context);
    long rules = Threshold.HORN_WHOLE_RULES.get() + (long) inferences.size();
    wholeSteps = rules * Threshold.HORN_WHOLE_STEPS.get();
    int[] atoms = Elimination.orderOfAtoms(inferences, FILL_PER_RULE * rules, context);
    running = atoms == null ? sample() : start(inferences, atoms);
  }

  private Elimination start(Inferences rules, int[] atoms) {
    earlierSteps += (long) STEPS_PER_RULE * rules.size();
    int[] order = Elimination.orderOfItems(rules);
    // Contraction may have dropped an item here that the rules outside still have.
    Region own = region;
    int[] rest = IntArrays.complement(order, rules.items);
    order =
        IntArrays.concat(order, IntArrays.filter(rest, i -> own != null && own.sampler.hasSeen(i)));
    if (firstItem >= 0) {
      order = IntArrays.concat(new int[] {firstItem}, IntArrays.filter(order, i -> i != firstItem));
    }
    return new Elimination(rules, order, atoms, context);
  }

  private Elimination sample() {
    Region own = new Region();
    region = own;
    own.sampler.follow(new int[0]);
    boolean unused = own.widen();
    return inRegion();
  }

  private Elimination inRegion() {
    phase = Phase.REGION;
    context.statistics().count("regions");
    Inferences rules = Contraction.of(inferences.with(regionRules), 0, context);
    return start(rules, Elimination.orderOfAtoms(rules, context));
  }

  long steps() {
    return earlierSteps + running.zdd.steps();
  }

  /**
   * Works for at most about so many steps, and returns false once it has the whole result.
   *
   * @throws DiagramTooLarge if it cannot go on
   */
  boolean step(long steps) {
    Zdd zdd = running.zdd;
    long limit = phase == Phase.WHOLE ? wholeSteps : Long.MAX_VALUE;
    if (zdd.steps() > limit) {
      replace(sample());
      return true;
    }
    limit = Math.min(limit, zdd.steps() + steps);
    zdd.limitSteps(limit);
    try {
      if (phase == Phase.DONE) {
        hittingSets = dual ? zdd.hittingSets(running.supports()) : Zdd.NONE;
        return false;
      }
      if (running.step()) {
        return true;
      }
    } catch (DiagramTooLarge full) {
      if (zdd.steps() > limit) {
        return true;
      }
      running = ended == null ? running : ended;
      throw full;
    }
    zdd.limitSteps(Long.MAX_VALUE);
    ended = phase == Phase.OUTSIDE ? ended : running;
    nextPhase();
    return true;
  }

  private void nextPhase() {
    Region own = region;
    if (own == null
        || (phase == Phase.OUTSIDE ? !followLeads(own) : own.items == inferences.items)) {
      phase = Phase.DONE;
    } else if (own.widen()) {
      replace(inRegion());
    } else {
      phase = Phase.OUTSIDE;
      Inferences outside = inferences.assuming(item -> !own.sampler.hasSeen(item));
      earlierSteps += (long) STEPS_PER_RULE * outside.size();
      replace(running.followedBy(Contraction.of(outside, 0, context), context));
    }
  }

  private void replace(Elimination other) {
    earlierSteps += running.zdd.steps();
    running = other;
  }

  /** A lead derives the goal with items outside the region, and not without. */
  private boolean followLeads(Region own) {
    Zdd zdd = running.zdd;
    int leads = running.newSupports();
    if (leads == Zdd.NONE) {
      return false;
    }
    SetDiagram.Builder builder = new SetDiagram.Builder();
    builder
        .build(builder.add(zdd, leads, variable -> running.items[variable]))
        .sample(LEADS, own.sampler::follow);
    return true;
  }

  /** Adds the result so far. With a first item, that is the supports that hold it, without it. */
  int addTo(SetDiagram.Builder builder, IntUnaryOperator labelOf) {
    Elimination last = dual ? running : ended;
    if (last == null) {
      return Zdd.NONE;
    }
    int family = dual ? hittingSets : last.supports();
    return builder.add(
        last.zdd,
        firstItem < 0 ? family : last.zdd.having(family, 0),
        variable -> labelOf.applyAsInt(last.items[variable]));
  }
}
