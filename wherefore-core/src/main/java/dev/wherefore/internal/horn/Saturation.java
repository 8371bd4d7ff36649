package dev.wherefore.internal.horn;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Computes the minimal sets of items that derive each atom, as an ATMS propagates labels and as
 * pinpointing in EL does (Baader, Peñaloza and Suntisrivaraporn 2007). A rule joins the sets of its
 * premises. Sets are taken up by rising size, so one that has no subset at its atom is minimal for
 * good. One that holds a support of the goal can lead to no other.
 */
final class Saturation {
  private static final int NONE = -1;
  private static final int EMPTY_SET = 0;
  private static final int STEPS_PER_CHECK = 64;

  /** A rule with at most two premises that are not items. {@code base} is the set of the others. */
  private record Join(int conclusion, int base, int left, int right) {}

  private final Inferences inferences;
  private final Context context;
  private final ItemSet union;
  private final SetFamily supports;
  private final List<Join> joins = new ArrayList<>();
  private final Map<Long, Integer> pairAtoms = new HashMap<>();
  private final IntLists joinsUsing;

  /** By twice a join, plus 1 for its right premise: the sets that wait for partners. */
  private final @Nullable SetFamily[] unpaired;

  private final Partners partners;

  private final @Nullable SetFamily[] known;
  private final List<int[]> sets = new ArrayList<>();

  /** By size: a join and a set for each of its premises. */
  private final List<IntList> waiting = new ArrayList<>();

  private Predicate<int[]> allowed = set -> true;
  private Runnable pulse = () -> {};
  private final int workPerPulse = Threshold.HORN_PULSE.get();
  private int work;
  private int smallest;
  private long steps;

  /**
   * Prepares the rules.
   *
   * @param supports sets to pass over, whose signatures come from {@code scratch}
   */
  Saturation(Inferences inferences, SetFamily supports, ItemSet scratch, Context context) {
    this.context = context;
    this.inferences = inferences;
    this.supports = supports;
    union = scratch;
    int atoms = inferences.atoms;
    for (int[] rule : inferences.rules) {
      atoms += Math.max(0, rule.length - 3);
    }
    joinsUsing = new IntLists(atoms);
    known = new SetFamily[atoms];
    sets.add(new int[0]);
    inferences.rules.forEach(this::addRule);
    unpaired = new SetFamily[2 * joins.size()];
    partners = new Partners(scratch);
  }

  /** Follows up only sets that pass a test, as all subsets of such a set must. */
  void allowOnly(Predicate<int[]> test) {
    allowed = test;
  }

  /** Has it call back now and then between two steps, where supports may be added. */
  void onPulse(Runnable listener) {
    pulse = listener;
  }

  /** Returns how many sets it has taken up. */
  long steps() {
    return steps;
  }

  private void addRule(int[] rule) {
    int[] premises = IntArrays.distinct(Arrays.copyOfRange(rule, 1, rule.length));
    sets.add(IntArrays.filter(premises, atom -> atom < inferences.items));
    int base = sets.size() - 1;
    int first = sets.get(base).length;
    int left = first < premises.length ? premises[first] : NONE;
    for (int k = first + 1; k < premises.length - 1; k++) {
      int fresh = inferences.atoms + pairAtoms.size();
      Integer shared = pairAtoms.putIfAbsent((long) left * known.length + premises[k], fresh);
      if (shared == null) {
        add(new Join(fresh, EMPTY_SET, left, premises[k]));
      }
      left = shared == null ? fresh : shared;
    }
    int right = first + 1 < premises.length ? premises[premises.length - 1] : NONE;
    add(new Join(rule[0], base, left, right));
  }

  private void add(Join join) {
    int id = joins.size();
    joins.add(join);
    if (join.left() == NONE) {
      await(id, EMPTY_SET, EMPTY_SET, sets.get(join.base()).length);
    } else {
      joinsUsing.add(join.left(), id);
    }
    if (join.right() != NONE) {
      joinsUsing.add(join.right(), id);
    }
  }

  /** Passes on every new minimal set of the goal, and adds it to the supports. */
  void recordAll(Consumer<int[]> each) {
    for (int[] set = next(Long.MAX_VALUE, true); set != null; set = next(Long.MAX_VALUE, true)) {
      each.accept(set);
    }
  }

  /** Returns a new minimal set of the goal, or null if there is none or the steps are used up. */
  int @Nullable [] next(long maxSteps) {
    return next(maxSteps, false);
  }

  private int @Nullable [] next(long maxSteps, boolean record) {
    while (steps < maxSteps && !isDone()) {
      if (++steps % STEPS_PER_CHECK == 0) {
        context.checkBudget();
      }
      if (++work >= workPerPulse) {
        work = 0;
        pulse.run();
      }
      IntList queue = waiting.get(smallest);
      union.clear();
      union.addAll(sets.get(queue.pop()));
      union.addAll(sets.get(queue.pop()));
      Join join = joins.get(queue.pop());
      union.addAll(sets.get(join.base()));
      int atom = join.conclusion();
      if (isSubsumed(atom)) {
        continue;
      }
      int[] set = union.toArray();
      (atom == inferences.goal && record ? supports : familyOf(atom))
          .add(0, set, union.low, union.high);
      if (allowed.test(set)) {
        if (atom == inferences.goal) {
          return set;
        }
        propagate(atom, set);
      }
    }
    return null;
  }

  /** Returns the minimal sets of an atom so far, smallest first. */
  List<int[]> setsOf(int atom) {
    List<int[]> found = new ArrayList<>();
    familyOf(atom).addTo(found);
    found.sort((a, b) -> Integer.compare(a.length, b.length));
    return found;
  }

  boolean isDone() {
    while (smallest < waiting.size() && waiting.get(smallest).isEmpty()) {
      waiting.set(smallest++, new IntList());
    }
    return smallest == waiting.size();
  }

  /** Returns the steps so far and those that wait: the fewest after which it can be done. */
  long stepsDue() {
    long due = steps;
    for (int size = smallest; size < waiting.size(); size++) {
      due += waiting.get(size).size() / 3;
    }
    return due;
  }

  private SetFamily familyOf(int atom) {
    SetFamily family = known[atom];
    if (family == null) {
      family = known[atom] = new SetFamily();
    }
    return family;
  }

  private boolean derivesAlready(int atom) {
    SetFamily family = known[atom];
    return family != null && family.holdsSubsetOf(union);
  }

  private boolean isSubsumed(int atom) {
    return derivesAlready(atom)
        || supports.holdsSubsetOf(union)
        || (atom != inferences.goal && derivesAlready(inferences.goal));
  }

  private void propagate(int atom, int[] set) {
    int id = sets.size();
    sets.add(set);
    long low = union.low;
    long high = union.high;
    int[] row = joinsUsing.row(atom);
    for (int i = 1; i < row[0]; i++) {
      combine(row[i], atom, id);
      union.restore(set.length, low, high);
    }
  }

  /** Queues what a join makes of one premise's set, which is the current union. */
  private void combine(int id, int premise, int set) {
    Join join = joins.get(id);
    boolean isLeft = join.left() == premise;
    int other = isLeft ? join.right() : join.left();
    union.addAll(sets.get(join.base()));
    if (other == NONE || derivesAlready(other)) {
      // Any partner could only make it larger.
      await(id, set, EMPTY_SET, union.size);
    } else if (!isSubsumed(join.conclusion())) {
      SetFamily others = unpaired[2 * id + (isLeft ? 1 : 0)];
      if (others != null) {
        partners.choose(
            others, partner -> await(id, set, partner, union.sizeWith(sets.get(partner))));
      }
      int own = 2 * id + (isLeft ? 0 : 1);
      if (unpaired[own] == null) {
        unpaired[own] = new SetFamily();
      }
      requireNonNull(unpaired[own]).add(set, sets.get(set), union.low, union.high);
    }
  }

  private void await(int join, int first, int second, int size) {
    while (waiting.size() <= size) {
      waiting.add(new IntList());
    }
    work++;
    IntList queue = waiting.get(size);
    queue.add(join);
    queue.add(first);
    queue.add(second);
  }
}
