package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.BitSet;

/** Finds the gates below which nothing is reached from elsewhere (Dutuit and Rauzy 1996). */
final class Modules {
  private Modules() {}

  /** Returns those gates and the basic events, as far as they are under the top. */
  static BitSet of(FailureLogic logic) {
    int[] first = new int[logic.literals()];
    int[] left = new int[first.length];
    int[] last = new int[first.length];
    IntList open = IntList.of(Math.abs(logic.top));
    for (int date = 1; !open.isEmpty(); date++) {
      int literal = open.pop();
      last[Math.abs(literal)] = date;
      if (literal < 0) {
        left[-literal] = date;
      } else if (first[literal] == 0) {
        first[literal] = date;
        open.add(-literal);
        if (!logic.isEvent(literal)) {
          open.addAll(IntArrays.map(logic.gate(literal).inputs, Math::abs));
        }
      }
    }
    BitSet modules = new BitSet();
    for (int literal = 1; literal < first.length; literal++) {
      if (first[literal] > 0) {
        int earliest = Integer.MAX_VALUE;
        int latest = 0;
        for (int input : logic.isEvent(literal) ? new int[0] : logic.gate(literal).inputs) {
          earliest = Math.min(earliest, first[Math.abs(input)]);
          latest = Math.max(latest, last[Math.abs(input)]);
        }
        modules.set(literal, earliest > first[literal] && latest < left[literal]);
        // From here on, the dates are those of all that lies below.
        first[literal] = Math.min(first[literal], earliest);
        last[literal] = Math.max(last[literal], latest);
      }
    }
    return modules;
  }
}
