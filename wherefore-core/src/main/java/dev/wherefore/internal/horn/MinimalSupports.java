package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Horn MUS enumeration, or axiom pinpointing. It lists the minimal sets of items that derive the
 * goal: its supports, which are the group MUSes of the rules with the goal denied.
 *
 * <p>{@link Saturation} lists them fast, but on all items it wastes its time on atoms that no
 * minimal derivation uses. So it gets only a region: the items of supports that were sampled. A
 * second saturation takes all other items as free, which collapses their part of the rules. If that
 * reaches the goal with no new set, the listing is complete. Otherwise it leads to more samples.
 */
public final class MinimalSupports {

  private static final int THINNING = 16;
  private static final int MAX_EXTRA_RULES = 300;

  /** The sampler tries so many items while a saturation takes up one set. */
  private static final int ITEMS_PER_SET = 10;

  private final Inferences inferences;
  private final Context context;
  private final SetFamily supports = new SetFamily();
  private final ItemSet scratch;
  private final HornMusSampler sampler;
  private final List<int[]> regionRules = new ArrayList<>();
  private final GrowingCone region;
  private Runnable pulse = () -> {};
  private long lastSteps;

  private MinimalSupports(Inferences inferences, Context context) {
    this.inferences = inferences;
    this.context = context;
    scratch = new ItemSet(inferences.items);
    sampler = new HornMusSampler(inferences, context);
    region = new GrowingCone(inferences, regionRules::add);
  }

  public static void list(Inferences inferences, Context context, Consumer<int[]> each) {
    MinimalSupports search = new MinimalSupports(inferences.cone(), context);
    new SteadyListing(search.supports, search.scratch, each)
        .run(
            search::run,
            search.sampler.samples::poll,
            SupportDiagram.of(search.inferences, context),
            context);
  }

  /** Counts the supports, or some of them if time or memory runs out. */
  public static Family<Integer> count(Inferences inferences, Context context) {
    Inferences cone = inferences.cone();
    return DiagramRace.count(
        SupportDiagram.of(cone, context),
        stepsPerPulse(),
        (own, turn, each) -> new MinimalSupports(cone, own).run(turn, each),
        inferences.items,
        context);
  }

  /** Returns the steps of a diagram that take a few times as long as a pulse of a saturation. */
  public static long stepsPerPulse() {
    return Threshold.HORN_TURN.get() * (1L + Threshold.HORN_PULSE.get() / 100);
  }

  /**
   * Lists only sets that are allowed, as all subsets of an allowed set must be.
   *
   * @param samples finds such sets in another way, one a call, or returns null
   * @param diagram for the same sets
   */
  public static void listAllowed(
      Inferences inferences,
      Predicate<int[]> allowed,
      Supplier<int @Nullable []> samples,
      SupportDiagram diagram,
      Context context,
      Consumer<int[]> each) {
    SetFamily supports = new SetFamily();
    ItemSet scratch = new ItemSet(inferences.items);
    Saturation saturation =
        new Saturation(Contraction.of(inferences, 0, context), supports, scratch, context);
    saturation.allowOnly(allowed);
    new SteadyListing(supports, scratch, each)
        .run(
            (pulse, found) -> {
              saturation.onPulse(pulse);
              saturation.recordAll(found);
            },
            samples,
            diagram,
            context);
  }

  /** The same by saturation alone, which calls back after each share of its work. */
  public static void saturateAllowed(
      Inferences inferences,
      Predicate<int[]> allowed,
      Context context,
      Runnable pulse,
      Consumer<int[]> each) {
    Saturation saturation =
        new Saturation(
            Contraction.of(inferences, 0, context),
            new SetFamily(),
            new ItemSet(inferences.items),
            context);
    saturation.allowOnly(allowed);
    saturation.onPulse(pulse);
    saturation.recordAll(each);
  }

  /**
   * Returns the supports of each of some atoms, smallest first, or null if that takes more steps.
   */
  public static @Nullable List<List<int[]>> ofEach(
      Inferences inferences, int[] atoms, long maxSteps, Context context) {
    // With several atoms to serve, a support of one may not cut the others short.
    int goal = atoms.length == 1 ? atoms[0] : inferences.atoms;
    Inferences rules =
        new Inferences(inferences.items, inferences.atoms + 1, goal, inferences.rules);
    Saturation saturation =
        new Saturation(rules, new SetFamily(), new ItemSet(rules.items), context);
    // One step can queue thousands, so the limit may be out of reach long before it is met.
    while (!saturation.isDone() && saturation.stepsDue() <= maxSteps) {
      int[] unused = saturation.next(Math.min(maxSteps, saturation.steps() + 64));
    }
    return saturation.isDone() ? Arrays.stream(atoms).mapToObj(saturation::setsOf).toList() : null;
  }

  private void run(Runnable onPulse, Consumer<int[]> each) {
    pulse = onPulse;
    sampler.follow(new int[0]);
    int stride = 8;
    while (widen(stride) || (lookOutside() && widen(stride))) {
      context.statistics().count("regions");
      Saturation saturation = saturation(inferences.with(regionRules));
      saturation.recordAll(each);
      // Each round starts over, so it should be a few times the last: more would delay results.
      long steps = saturation.steps();
      if (steps < 3 * lastSteps + Threshold.HORN_FEW_STEPS.get()) {
        stride = Math.min(2 * stride, inferences.items + 1);
      } else if (steps > 6 * lastSteps) {
        stride = Math.max(1, stride / 2);
      }
      lastSteps = steps;
    }
  }

  /** Adds the items of some samples to the region, and tells whether there were any. */
  private boolean widen(int count) {
    for (int taken = 0; taken < count; taken++) {
      long perPulse = (long) ITEMS_PER_SET * Threshold.HORN_PULSE.get();
      for (; sampler.work >= perPulse; sampler.work -= perPulse) {
        pulse.run();
      }
      int[] items = sampler.next();
      if (items == null) {
        return taken > 0;
      }
      region.give(items);
    }
    return true;
  }

  /** Needs every sampled item in the region. Tells whether a support lies outside it. */
  private boolean lookOutside() {
    context.statistics().count("looks outside a region");
    Saturation outside = saturation(inferences.assuming(item -> !sampler.hasSeen(item)));
    long limit = Long.MAX_VALUE;
    int leads = 0;
    int nextToFollow = 0;
    for (int[] lead = outside.next(limit); lead != null; lead = outside.next(limit)) {
      // Thousands of leads often have one cause, so ever fewer are followed.
      if (leads++ == nextToFollow) {
        sampler.follow(lead);
        nextToFollow = leads + leads / THINNING;
      }
      // Another cause found now saves a whole round later.
      limit =
          Math.min(
              limit, Math.max(2 * outside.steps() + Threshold.HORN_FEW_STEPS.get(), lastSteps));
    }
    return leads > 0;
  }

  private Saturation saturation(Inferences rules) {
    int slack = (int) Math.min(MAX_EXTRA_RULES, lastSteps / Threshold.HORN_STEPS_PER_RULE.get());
    Saturation saturation =
        new Saturation(Contraction.of(rules, slack, context), supports, scratch, context);
    saturation.onPulse(pulse);
    return saturation;
  }
}
