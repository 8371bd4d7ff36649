package dev.wherefore.internal.optimise.symmetry;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Eliminates each variable outside the items whose resolvents have two literals or fewer. The usual
 * encodings of "at most one" go through their literals in some order, which hides a symmetry that
 * the pairwise clauses show. The other variables keep their models.
 */
final class LadderElimination {
  private static final int WORK = 2_000_000;

  private final List<int[]> clauses = new ArrayList<>();
  private final Set<List<Integer>> known = new HashSet<>();
  private final BitSet removed = new BitSet();
  private final BitSet inItems = new BitSet();
  private final IntLists occurrences;
  private final IntList units = new IntList();
  private final IntList waiting = new IntList();
  private final BitSet isWaiting = new BitSet();
  private int work;

  private LadderElimination(int variables) {
    occurrences = new IntLists(2 * variables + 2);
  }

  static Instance of(Instance instance) {
    LadderElimination own = new LadderElimination(instance.variables());
    List<List<int[]>> items =
        IntStream.range(0, instance.itemCount()).mapToObj(instance::item).toList();
    for (List<int[]> item : items) {
      item.forEach(one -> Arrays.stream(one).forEach(at -> own.inItems.set(Math.abs(at))));
    }
    instance.hard().forEach(own::add);
    own.run();
    List<int[]> hard =
        IntStream.range(0, own.clauses.size())
            .filter(id -> !own.removed.get(id))
            .mapToObj(own.clauses::get)
            .toList();
    return new Instance(instance.variables(), hard, items, instance.weights());
  }

  private void run() {
    for (int next = 0; work < WORK && (next < waiting.size() || !units.isEmpty()); ) {
      if (units.isEmpty()) {
        isWaiting.clear(waiting.get(next));
        eliminate(waiting.get(next++));
      } else {
        propagate(units.pop());
      }
    }
  }

  private void add(int[] literals) {
    int[] clause = IntArrays.distinct(literals);
    if (known.add(Arrays.stream(clause).boxed().toList())) {
      for (int literal : clause) {
        occurrences.add(Clauses.index(literal), clauses.size());
      }
      clauses.add(clause);
      wake(clause);
      if (clause.length == 1) {
        units.add(clause[0]);
      }
    }
  }

  private void remove(int id) {
    removed.set(id);
    known.remove(Arrays.stream(clauses.get(id)).boxed().toList());
    wake(clauses.get(id));
  }

  private void wake(int[] clause) {
    for (int literal : clause) {
      if (!isWaiting.get(Math.abs(literal)) && !inItems.get(Math.abs(literal))) {
        isWaiting.set(Math.abs(literal));
        waiting.add(Math.abs(literal));
      }
    }
  }

  private int[] with(int literal) {
    int[] row = occurrences.row(Clauses.index(literal));
    work += row[0];
    return IntArrays.filter(Arrays.copyOfRange(row, 1, row[0]), id -> !removed.get(id));
  }

  private void propagate(int unit) {
    for (int id : with(unit)) {
      if (clauses.get(id).length > 1) {
        remove(id);
      }
    }
    for (int id : with(-unit)) {
      remove(id);
      add(IntArrays.filter(clauses.get(id), literal -> literal != -unit));
    }
  }

  private void eliminate(int variable) {
    int[] positive = with(variable);
    int[] negative = with(-variable);
    if ((long) positive.length * negative.length > Threshold.SYMMETRY_LADDER_PAIRS.get()) {
      return;
    }
    List<int[]> resolvents = new ArrayList<>();
    for (int first : positive) {
      for (int second : negative) {
        int[] both = IntArrays.concat(clauses.get(first), clauses.get(second));
        work += both.length;
        int[] resolvent =
            Clauses.normalized(IntArrays.filter(both, at -> Math.abs(at) != variable));
        if (resolvent != null) {
          if (resolvent.length > 2) {
            return;
          }
          resolvents.add(resolvent);
        }
      }
    }
    Arrays.stream(IntArrays.concat(positive, negative)).forEach(this::remove);
    resolvents.forEach(this::add);
  }
}
