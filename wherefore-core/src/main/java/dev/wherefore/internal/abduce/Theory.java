package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.List;

/** Answers what the theory and some of the hypotheses allow and entail. */
public final class Theory {
  private final Task task;
  private final SatOracle oracle;
  private final int[] selectors;
  private final boolean horn;

  /** Implies that some manifestation fails; 0 until it is needed. */
  private int someFails;

  public Theory(Task task, Context context) {
    this(task, context, List.of());
  }

  /** Takes further clauses as part of the theory. */
  public Theory(Task task, Context context, List<int[]> further) {
    this.task = task;
    horn = task.horn && Clauses.areHorn(further);
    oracle = context.newOracle(task.instance.variables(), horn);
    selectors = task.instance.load(oracle);
    oracle.addClauses(further);
  }

  public SatOracle oracle() {
    return oracle;
  }

  /** Returns, for each hypothesis, a literal that implies it. */
  int[] selectors(int[] hypotheses) {
    return IntArrays.select(selectors, hypotheses);
  }

  public boolean allows(int[] hypotheses) {
    return oracle.isSatisfiable(selectors(hypotheses));
  }

  boolean entails(int[] hypotheses, int[] clause) {
    return !oracle.isSatisfiable(
        IntArrays.concat(selectors(hypotheses), IntArrays.negated(clause)));
  }

  /** Tells whether all the clauses follow. It must get the same ones in every call. */
  boolean entailsAll(int[] hypotheses, List<int[]> clauses) {
    if (horn) {
      return clauses.stream()
          .noneMatch(goal -> hasCounterModel(hypotheses, IntArrays.negated(goal)));
    }
    if (someFails == 0) {
      someFails = addSomeFails(oracle, clauses);
    }
    return !hasCounterModel(hypotheses, someFails);
  }

  boolean hasCounterModel(int[] hypotheses, int... failing) {
    // A counter-model says more the fewer hypotheses it violates.
    for (int selector : selectors) {
      oracle.setPhase(selector);
    }
    return oracle.isSatisfiable(IntArrays.concat(selectors(hypotheses), failing));
  }

  /** Returns a new literal that implies that one of the clauses is false. */
  static int addSomeFails(ClauseSink sink, List<int[]> clauses) {
    IntList failures = new IntList();
    for (int[] clause : clauses) {
      List<int[]> units = new ArrayList<>();
      for (int literal : clause) {
        units.add(new int[] {-literal});
      }
      failures.add(sink.selector(units));
    }
    int guard = sink.newVariable();
    sink.addGuarded(guard, List.of(failures.toArray()));
    return guard;
  }

  /** After a call that found a model: those of the hypotheses that it violates. */
  int[] violated(int[] hypotheses) {
    return task.instance.violated(hypotheses, oracle);
  }

  /** After a call that found no model: those of its hypotheses that the proof used. */
  int[] used(int[] hypotheses) {
    int[] core = IntArrays.sorted(oracle.core());
    return IntArrays.filter(hypotheses, item -> IntArrays.contains(core, selectors[item]));
  }

  /** Drops hypotheses, costly ones first, for as long as the manifestations still follow. */
  int[] shrink(int[] explanation, List<int[]> goals) {
    int[][] proofs = new int[goals.size()][];
    int[] kept = task.weights.cheapestFirst(explanation);
    for (int goal = 0; goal < proofs.length; goal++) {
      if (!entails(kept, goals.get(goal))) {
        throw new IllegalStateException("a manifestation does not follow from an explanation");
      }
      proofs[goal] = IntArrays.sorted(used(kept));
    }
    for (int i = kept.length - 1; i >= 0; i--) {
      int dropped = kept[i];
      int[] rest = IntArrays.filter(kept, item -> item != dropped);
      boolean spare = true;
      for (int goal = 0; goal < proofs.length && spare; goal++) {
        if (IntArrays.contains(proofs[goal], dropped)) {
          spare = entails(rest, goals.get(goal));
          proofs[goal] = spare ? IntArrays.sorted(used(rest)) : proofs[goal];
        }
      }
      kept = spare ? rest : kept;
    }
    return IntArrays.sorted(kept);
  }
}
