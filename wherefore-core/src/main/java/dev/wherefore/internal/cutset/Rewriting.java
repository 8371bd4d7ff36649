package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cutset.FailureLogic.Gate;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Rewrites a tree into an equivalent one with fewer shared inputs and more modules: by coalescing,
 * absorption, factoring and extraction, as in Faunet (Platz and Olsen 1976).
 */
final class Rewriting {
  private static final int MAX_ROUNDS = 8;

  /** Factoring compares the inputs of a gate's inputs again after each step. */
  private static final int MAX_FACTORINGS = 100;

  /** Makes the new form of an AND gate. */
  private interface Rule {
    int apply(int[] inputs);
  }

  private final FailureLogic old;
  private final int[] fanOuts;
  private final GateTable table;

  /** By old literal: the new one. */
  private final int[] images;

  private Rewriting(FailureLogic old) {
    this.old = old;
    fanOuts = old.fanOuts();
    table = new GateTable(old.probabilities);
    images = IntArrays.range(old.literals());
  }

  static FailureLogic normalised(FailureLogic logic) {
    Rewriting plain = new Rewriting(logic);
    return plain.rebuild(gate -> true, inputs -> plain.table.and(plain.images(inputs)));
  }

  /** Takes a tree in normal form. */
  static FailureLogic simplified(FailureLogic normal, Budget budget) {
    FailureLogic logic = new Rewriting(normal).coalesced();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Stopped.check(budget);
      long before = Arrays.stream(logic.fanOuts()).sum();
      logic = new Rewriting(new Rewriting(logic).factored()).coalesced();
      if (Arrays.stream(logic.fanOuts()).sum() >= before) {
        break;
      }
    }
    return new Rewriting(logic).extracted();
  }

  private FailureLogic rebuild(IntPredicate needed, Rule rule) {
    for (int literal = old.events() + 1; literal < images.length; literal++) {
      Gate gate = old.gate(literal);
      if (fanOuts[literal] > 0 && needed.test(literal)) {
        images[literal] =
            gate.isAnd() ? rule.apply(gate.inputs) : table.atLeast(gate.least, images(gate.inputs));
      }
    }
    return table.under(images(old.top)[0]);
  }

  private int[] images(int... literals) {
    return IntArrays.map(literals, literal -> literal < 0 ? -images[-literal] : images[literal]);
  }

  private boolean isOwnAnd(int literal) {
    return literal > old.events() && fanOuts[literal] == 1 && old.gate(literal).isAnd();
  }

  /** An AND takes in the inputs of an AND that only it uses. */
  private FailureLogic coalesced() {
    BitSet merged = new BitSet();
    for (int literal = old.events() + 1; literal < images.length; literal++) {
      if (fanOuts[literal] > 0 && old.gate(literal).isAnd()) {
        Arrays.stream(old.gate(literal).inputs).filter(this::isOwnAnd).forEach(merged::set);
      }
    }
    return rebuild(
        gate -> !merged.get(gate),
        inputs -> {
          IntList flat = new IntList();
          IntList open = IntList.of(reversed(inputs));
          while (!open.isEmpty()) {
            int input = open.pop();
            if (isOwnAnd(input)) {
              open.addAll(reversed(old.gate(input).inputs));
            } else {
              flat.add(input);
            }
          }
          return table.and(images(flat.toArray()));
        });
  }

  private static int[] reversed(int[] inputs) {
    return IntArrays.map(IntArrays.range(inputs.length), i -> inputs[inputs.length - 1 - i]);
  }

  private FailureLogic factored() {
    return rebuild(
        gate -> true,
        inputs -> {
          int[] siblings = IntArrays.sorted(images(inputs));
          // Each input is the negation of an AND of these: of itself alone, unless it is an OR of
          // ours.
          List<int[]> denied = new ArrayList<>();
          for (int input : inputs) {
            int image = images(input)[0];
            int[] parts = isOwnAnd(-input) ? table.conjuncts(-image) : new int[] {-image};
            // Absorption: a and (a or b) is a.
            if (parts.length == 1
                || !IntArrays.any(parts, part -> IntArrays.contains(siblings, -part))) {
              denied.add(parts);
            }
          }
          int steps = 0;
          while (steps < MAX_FACTORINGS && factorOnce(denied)) {
            steps++;
          }
          return table.and(denied.stream().mapToInt(parts -> -table.and(parts)).toArray());
        });
  }

  /** Turns (a or b) and (a or c) into a or (b and c), for the most frequent a. */
  private boolean factorOnce(List<int[]> denied) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    int most = 1;
    for (int[] parts : denied) {
      for (int part : parts) {
        int count = counts.merge(part, 1, Integer::sum);
        best = count > most ? part : best;
        most = Math.max(most, count);
      }
    }
    int factor = best;
    List<int[]> sharing =
        denied.stream().filter(parts -> IntArrays.any(parts, part -> part == factor)).toList();
    if (sharing.isEmpty()) {
      return false;
    }
    int[] common = sharing.get(0);
    for (int[] parts : sharing) {
      int[] sorted = IntArrays.sorted(parts);
      common = IntArrays.filter(common, part -> IntArrays.contains(sorted, part));
    }
    int[] shared = IntArrays.sorted(common);
    int[] rests =
        sharing.stream()
            .mapToInt(
                parts ->
                    -table.and(IntArrays.filter(parts, part -> !IntArrays.contains(shared, part))))
            .toArray();
    int[] merged = IntArrays.concat(common, -table.and(rests));
    denied.set(denied.indexOf(sharing.get(0)), merged);
    denied.removeIf(parts -> parts != merged && IntArrays.any(parts, part -> part == factor));
    return true;
  }

  /**
   * Inputs that always occur together get a gate of their own, which is a module if they all are.
   */
  private FailureLogic extracted() {
    BitSet modules = Modules.of(old);
    // By literal: a number that two share exactly if the same ANDs take them.
    int[] classes = new int[2 * images.length];
    int next = 1;
    for (int literal = old.events() + 1; literal < images.length; literal++) {
      if (fanOuts[literal] > 0) {
        Map<Integer, Integer> split = new HashMap<>();
        for (int input : old.gate(literal).inputs) {
          int own = next++;
          int at = Clauses.index(input);
          classes[at] =
              old.gate(literal).isAnd() ? split.computeIfAbsent(classes[at], unused -> own) : own;
        }
      }
    }
    return rebuild(
        gate -> true,
        inputs -> {
          Map<Integer, IntList> groups = new LinkedHashMap<>();
          for (int input : inputs) {
            boolean free = modules.get(Math.abs(input)) && classes[Clauses.index(-input)] == 0;
            int key = free ? classes[Clauses.index(input)] : ~Clauses.index(input);
            groups.computeIfAbsent(key, unused -> new IntList()).addAll(images(input));
          }
          return table.and(
              groups.values().stream()
                  .mapToInt(group -> narrow(IntArrays.sorted(group.toArray())))
                  .toArray());
        });
  }

  /** A diagram recurses once for each variable, so a wide module is split. */
  private int narrow(int[] inputs) {
    if (inputs.length <= Threshold.MODULE_WIDTH.get()) {
      return table.and(inputs);
    }
    int half = inputs.length / 2;
    return table.and(
        narrow(Arrays.copyOf(inputs, half)),
        narrow(Arrays.copyOfRange(inputs, half, inputs.length)));
  }
}
