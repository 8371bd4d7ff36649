package dev.wherefore.internal.quantified;

import dev.wherefore.internal.logic.ClauseSink;
import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** AND gates over a solver's variables. Equal gates exist once, and become clauses when needed. */
final class Gates {
  private static final class Inputs {
    final int[] signals;

    Inputs(int[] signals) {
      this.signals = signals;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Inputs inputs && Arrays.equals(signals, inputs.signals);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (int signal : signals) {
        hash = (hash + signal) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** The signal that is always true. Those below it are variables, and those above it gates. */
  final int truth;

  private final ClauseSink sink;
  private final Map<Inputs, Integer> known = new HashMap<>();
  private final List<int[]> inputs = new ArrayList<>();
  private final IntList literals = new IntList();

  Gates(ClauseSink sink, int variables) {
    this.sink = sink;
    truth = variables + 1;
  }

  int and(int[] signals) {
    int[] open = Clauses.normalized(IntArrays.filter(signals, signal -> signal != truth));
    if (open == null || IntArrays.contains(open, -truth)) {
      return -truth;
    }
    if (open.length < 2) {
      return open.length == 0 ? truth : open[0];
    }
    return known.computeIfAbsent(
        new Inputs(open),
        unused -> {
          inputs.add(open);
          literals.add(0);
          return truth + inputs.size();
        });
  }

  int or(int[] signals) {
    return -and(IntArrays.negated(signals));
  }

  void require(int signal) {
    if (Math.abs(signal) != truth) {
      emit(signal);
      sink.addClause(literal(signal));
    } else if (signal < 0) {
      sink.addClause();
    }
  }

  /** Returns 0 for a gate that has no clauses yet. */
  private int literal(int signal) {
    return Math.abs(signal) < truth
        ? signal
        : Integer.signum(signal) * literals.get(Math.abs(signal) - truth - 1);
  }

  private void emit(int root) {
    for (IntList open = IntList.of(root); !open.isEmpty(); ) {
      if (literal(open.last()) != 0) {
        open.pop();
        continue;
      }
      int gate = Math.abs(open.last()) - truth - 1;
      int[] missing = IntArrays.filter(inputs.get(gate), signal -> literal(signal) == 0);
      open.addAll(missing);
      if (missing.length == 0) {
        int output = sink.newVariable();
        int[] own = IntArrays.map(inputs.get(gate), this::literal);
        for (int input : own) {
          sink.addClause(-output, input);
        }
        sink.addClause(IntArrays.concat(IntArrays.negated(own), output));
        literals.set(gate, output);
      }
    }
  }
}
