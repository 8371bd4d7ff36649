package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import java.util.function.IntConsumer;

/**
 * Model rotation (Belov and Marques-Silva 2011) finds critical items without a solver. A model that
 * violates one item alone proves that item critical, and flipping a variable often gives another.
 *
 * <p>It is eager (Nadel, Ryvchin and Strichman 2013): it passes through items that are known, while
 * new ones keep coming. And where a flip breaks several clauses, as at a gate with fan-out, a few
 * greedy flips try to get back to one.
 */
public final class ModelRotation {
  private static final int MAX_MENDING_FLIPS = 8;
  private static final int MAX_VIOLATED = 4;

  // A step of the search: a violated clause, how many of its literals were tried, the number of
  // flips before it, and whether its item was new.
  private static final int CLAUSE = 0;
  private static final int TRIED = 1;
  private static final int FLIPS = 2;
  private static final int IS_NEW = 3;
  private static final int STEP = 4;

  private final Violations state;
  private final IntList flips = new IntList();

  /** By item: the last exploration that reached it. */
  private final long[] visits;

  /** By variable: the last move that flipped it, and must not flip it back. */
  private final long[] locks;

  private long visit;
  private long move;
  private long random;

  public ModelRotation(Instance instance) {
    state = new Violations(instance);
    visits = new long[instance.itemCount()];
    locks = new long[instance.variables() + 1];
  }

  /** Sets the unsatisfiable set within which items are critical. */
  public void restrictTo(int[] conflict) {
    state.restrictTo(conflict);
  }

  void remove(int item) {
    state.remove(item);
  }

  /** Returns critical items that are not known, from a model that violates only one item. */
  public int[] explore(Model start, boolean[] known) {
    IntList found = new IntList();
    explore(start, known, Threshold.MUS_ROTATION_TICKS.get(), found::add);
    return found.toArray();
  }

  /** Returns the assignment that violates only the item that was just found. */
  public Model model() {
    return state;
  }

  /** Passes each such item to {@code found}. With no patience, it stops at known items. */
  public void explore(Model start, boolean[] known, int patience, IntConsumer found) {
    state.moveTo(start);
    visit++;
    IntList path = new IntList();
    long lastFind = state.ticks;
    int item = state.onlyItem();
    int before = 0;
    do {
      boolean patient = state.ticks - lastFind < patience;
      if (item != Violations.SEVERAL && visits[item] != visit && (patient || !known[item])) {
        visits[item] = visit;
        path.add(state.violated[0]);
        path.add(0);
        path.add(before);
        path.add(known[item] ? 0 : 1);
        if (!known[item]) {
          found.accept(item);
          lastFind = state.ticks;
        }
      } else {
        undo(before);
      }
      int variable = nextVariable(path, patient);
      before = flips.size();
      item = variable == 0 ? Violations.SEVERAL : move(variable);
    } while (!path.isEmpty());
  }

  /** Backtracks to a step with a variable left to flip, and returns that, or 0 at the end. */
  private int nextVariable(IntList path, boolean patient) {
    for (int top = path.size() - STEP; top >= 0; top -= STEP) {
      int first = state.starts[path.get(top + CLAUSE)];
      int size = state.starts[path.get(top + CLAUSE) + 1] - first;
      int tried = path.get(top + TRIED);
      if (tried < size && (patient || path.get(top + IS_NEW) == 1)) {
        path.set(top + TRIED, tried + 1);
        return state.literals[first + (int) ((tried + visit) % size)] >> 1;
      }
      undo(path.get(top + FLIPS));
      path.truncate(top);
    }
    return 0;
  }

  /** Flips a variable and mends what that breaks. Returns the only item that is then violated. */
  private int move(int first) {
    move++;
    int variable = first;
    for (int mended = 0; variable != 0; mended++) {
      if (state.breaks[variable] > MAX_VIOLATED + state.count) {
        break;
      }
      state.flip(variable);
      flips.add(variable);
      locks[variable] = move;
      int item = state.onlyItem();
      if (item != Violations.SEVERAL && visits[item] != visit) {
        return item;
      }
      variable = mended == MAX_MENDING_FLIPS || state.count > MAX_VIOLATED ? 0 : leastBreaking();
    }
    return Violations.SEVERAL;
  }

  private int leastBreaking() {
    int best = 0;
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < state.count; i++) {
      int clause = state.violated[i];
      for (int k = state.starts[clause]; k < state.starts[clause + 1]; k++) {
        int variable = state.literals[k] >> 1;
        if (locks[variable] != move) {
          // Ties are broken at random, so that the next exploration goes another way.
          random = random * 6364136223846793005L + 1;
          long score = ((long) state.breaks[variable] << 8) + (random >>> 56);
          if (score < fewest) {
            fewest = score;
            best = variable;
          }
        }
      }
      state.ticks += state.starts[clause + 1] - state.starts[clause];
    }
    return best;
  }

  private void undo(int size) {
    while (flips.size() > size) {
      state.flip(flips.pop());
    }
  }
}
