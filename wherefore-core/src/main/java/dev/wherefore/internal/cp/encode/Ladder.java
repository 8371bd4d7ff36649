package dev.wherefore.internal.cp.encode;

import static dev.wherefore.internal.cp.graph.Flattener.TRUE;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A number in the order encoding (Tamura, Taga, Kitagawa and Banbara 2009): for each of its values,
 * a literal says that it is at least that. Literals for single values and for bits come on demand.
 */
final class Ladder {
  /** Rising. */
  final long[] values;

  /** By place among the values, and one more. The first always holds, and the last never. */
  private final int[] steps;

  /** The number that this is a multiple of, if any. It owns the literals for single values. */
  private final @Nullable Ladder base;

  private final boolean reversed;
  private int @Nullable [] singles;
  private int @Nullable [] bits;

  private Ladder(long[] values, int[] steps, @Nullable Ladder base, boolean reversed) {
    this.values = values;
    this.steps = steps;
    this.base = base;
    this.reversed = reversed;
  }

  /** Returns 1 if a literal holds, and else 0. */
  static Ladder of(int literal) {
    return new Ladder(new long[] {0, 1}, new int[] {TRUE, literal, -TRUE}, null, false);
  }

  static Ladder fresh(long[] values, Cnf cnf) {
    int[] steps = new int[values.length + 1];
    steps[0] = TRUE;
    steps[values.length] = -TRUE;
    for (int i = 1; i < values.length; i++) {
      steps[i] = cnf.newVariable();
      cnf.define(-steps[i], steps[i - 1]);
    }
    return new Ladder(values, steps, null, false);
  }

  /** Returns a number whose single values have the variables from {@code first} on. */
  static Ladder named(long[] values, int first, Cnf cnf) {
    int size = values.length;
    int[] steps = new int[size + 1];
    steps[0] = TRUE;
    steps[size] = -TRUE;
    for (int i = 1; i < size; i++) {
      steps[i] = i == 1 ? -first : i == size - 1 ? first + i : cnf.newVariable();
      cnf.define(-steps[i], steps[i - 1]);
    }
    Ladder ladder = new Ladder(values, steps, null, false);
    ladder.singles = IntArrays.map(IntArrays.range(size), i -> first + i);
    for (int i = size == 1 ? 0 : 1; i < (size <= 2 ? size : size - 1); i++) {
      ladder.defineSingle(i, first + i, cnf);
    }
    return ladder;
  }

  int size() {
    return values.length;
  }

  long min() {
    return values[0];
  }

  long max() {
    return values[values.length - 1];
  }

  /** Says that it is at least the value at a place, which may be one past the last. */
  int from(int place) {
    return steps[place];
  }

  int atLeast(long value) {
    int place = Arrays.binarySearch(values, value);
    return steps[place < 0 ? -place - 1 : place];
  }

  int is(long value, Cnf cnf) {
    int place = Arrays.binarySearch(values, value);
    return place < 0 ? -TRUE : at(place, cnf);
  }

  /** Says that it is the value at a place. */
  int at(int place, Cnf cnf) {
    if (base != null) {
      return base.at(reversed ? size() - 1 - place : place, cnf);
    }
    if (singles != null && singles[place] != 0) {
      return singles[place];
    }
    if (place == 0 || place == size() - 1) {
      return place == 0 ? -steps[1] : steps[place];
    }
    if (singles == null) {
      singles = new int[size()];
    }
    singles[place] = cnf.newVariable();
    defineSingle(place, singles[place], cnf);
    return singles[place];
  }

  private void defineSingle(int place, int single, Cnf cnf) {
    cnf.define(-single, steps[place]);
    cnf.define(-single, -steps[place + 1]);
    cnf.define(single, -steps[place], steps[place + 1]);
  }

  Ladder times(long factor) {
    if (factor == 1) {
      return this;
    }
    int size = size();
    long[] scaled = new long[size];
    int[] own = factor > 0 ? steps : new int[size + 1];
    for (int i = 0; i < size; i++) {
      scaled[i] = Math.multiplyExact(factor, values[factor > 0 ? i : size - 1 - i]);
    }
    for (int i = 0; factor < 0 && i <= size; i++) {
      own[i] = -steps[size - i];
    }
    return new Ladder(scaled, own, this, factor < 0);
  }

  /** Returns {@code (this + offset) / divisor}, rounded down. It needs no new literals. */
  Ladder divided(long offset, long divisor) {
    long[] quotients = new long[size()];
    int[] own = new int[size() + 1];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      quotients[count] = Math.floorDiv(values[i] + offset, divisor);
      if (count == 0 || quotients[count] != quotients[count - 1]) {
        own[count++] = steps[i];
      }
    }
    own[count] = -TRUE;
    return new Ladder(Arrays.copyOf(quotients, count), Arrays.copyOf(own, count + 1), null, false);
  }

  /** Returns the bits of how far it is above its least value, lowest first. */
  int[] bits(Cnf cnf) {
    if (bits == null) {
      bits = new int[Long.SIZE - Long.numberOfLeadingZeros(max() - min())];
      for (int bit = 0; bit < bits.length; bit++) {
        bits[bit] = cnf.newVariable();
        int start = 0;
        for (int i = 1; i <= size(); i++) {
          long set = ((values[start] - min()) >> bit) & 1;
          if (i == size() || (((values[i] - min()) >> bit) & 1) != set) {
            cnf.define(-steps[start], steps[i], set == 1 ? bits[bit] : -bits[bit]);
            start = i;
          }
        }
      }
    }
    return bits;
  }

  long value(Model model) {
    int low = 0;
    for (int high = size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (model.isTrue(steps[middle])) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return values[low];
  }
}
