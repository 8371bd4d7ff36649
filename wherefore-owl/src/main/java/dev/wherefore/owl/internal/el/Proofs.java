package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/** Numbered facts and every inference that derives each, in flat arrays. */
public final class Proofs {
  public static final int NONE = -1;

  // An inference is the one before it for the same fact, its axiom, and its premises after their
  // count.
  public static final int AXIOM = 1;
  public static final int COUNT = 2;
  public static final int PREMISES = 3;

  public int[] data = new int[1024];
  private int end;

  /** By fact: its latest inference. */
  public final IntList latest = new IntList();

  public int newFact() {
    latest.add(NONE);
    return latest.size() - 1;
  }

  /** Records an inference. A premise of {@link #NONE} is left out. */
  public void add(int fact, int axiom, int first, int second, int third, int fourth) {
    if (end + PREMISES + 4 > data.length) {
      if (end > Integer.MAX_VALUE / 2) {
        throw new OutOfMemoryError("too many inferences");
      }
      data = Arrays.copyOf(data, end + end / 2);
    }
    int start = end;
    data[start] = latest.get(fact);
    data[start + AXIOM] = axiom;
    end += PREMISES;
    premise(first);
    premise(second);
    premise(third);
    premise(fourth);
    data[start + COUNT] = end - start - PREMISES;
    latest.set(fact, start);
  }

  private void premise(int fact) {
    data[end] = fact;
    end += fact == NONE ? 0 : 1;
  }
}
