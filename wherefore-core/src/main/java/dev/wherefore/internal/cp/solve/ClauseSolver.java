package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cp.encode.ClauseEncoder;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Narrowing;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A model on an incremental SAT solver. A condition is encoded when a call first has it. */
final class ClauseSolver {
  /** A native solver keeps its budget, so it returns this often to look at that of the call. */
  private static final int NATIVE_SLICE = 5000;

  /** In looks at the budget, which an encoder takes every 20,000 literals. */
  private static final int MAX_OVERDUE = 10;

  private final Network network;
  private final SatOracle oracle;
  private final boolean embedded;
  private final ClauseEncoder encoder;
  private final List<Node> hard;
  private final int[] selectors;
  private final BitSet settled = new BitSet();
  private final AtomicLong conflicts;
  private long lastConflicts;
  private int lastFailure;
  private int hardEncoded;
  private int encoded;
  private int overdue;
  private Budget call;

  /** Takes it that all calls have the {@code kept} conditions. */
  ClauseSolver(Network network, int[] kept, Style style, long maxLiterals, Context context) {
    this.network = network;
    oracle = context.newOracle(0);
    embedded = context.options().satLibrary().isEmpty();
    call = context.budget();
    conflicts = context.statistics().counter("SAT conflicts");
    selectors = new int[network.items().size()];
    // To stop within a condition spoils the encoding, so it may go on a little after its call.
    Budget whole = context.budget().until(() -> call.isSpent() && ++overdue > MAX_OVERDUE);
    hard = hard(kept);
    Arrays.stream(kept).forEach(settled::set);
    encoded = kept.length;
    Narrowing narrowing =
        style == Style.EXACT ? new Narrowing() : new Narrowing(network.graph(), hard);
    encoder = new ClauseEncoder(network, style, narrowing, oracle, whole, maxLiterals);
  }

  private List<Node> hard(int[] kept) {
    List<Node> all = new ArrayList<>(network.hard());
    Arrays.stream(kept).forEach(condition -> all.add(network.condition(condition)));
    return all;
  }

  /** Tells whether it is worth what has been learned to encode anew with these conditions hard. */
  boolean gainsBy(int[] kept) {
    return encoder.shareLeft(new Narrowing(network.graph(), hard(kept))) < 0.5;
  }

  /** Returns null after about {@code maxConflicts}. */
  @Nullable Verdict solve(Query query, long maxConflicts, Budget budget) {
    call = budget;
    overdue = 0;
    while (hardEncoded < hard.size()) {
      Stopped.check(budget);
      encoder.require(hard.get(hardEncoded++));
      encoder.finish();
    }
    int[] all = IntArrays.filter(query.holding(), item -> !settled.get(item));
    int[] assumptions = IntArrays.map(all, this::selector);
    int failure = 0;
    if (query.failing.length > 0) {
      if (lastFailure != 0) {
        oracle.addClause(-lastFailure);
      }
      failure = oracle.newVariable();
      lastFailure = failure;
      encoder.require(query.failure(network), -failure);
      encoder.finish();
      assumptions = IntArrays.concat(assumptions, failure);
    }
    long before = conflicts.get();
    Answer answer;
    if (embedded) {
      oracle.setBudget(budget);
      answer = oracle.solve(assumptions, maxConflicts);
    } else {
      answer = Answer.UNKNOWN;
      for (long left = maxConflicts; left > 0 && answer == Answer.UNKNOWN; left -= NATIVE_SLICE) {
        Stopped.check(budget);
        answer = oracle.solve(assumptions, Math.min(left, NATIVE_SLICE));
      }
    }
    lastConflicts = conflicts.get() - before;
    return switch (answer) {
      case UNKNOWN -> null;
      case SATISFIABLE -> Verdict.solved(encoder.decode(oracle));
      case UNSATISFIABLE -> {
        int[] core = IntArrays.sorted(oracle.core());
        yield Verdict.refuted(
            IntArrays.filter(
                query.open, item -> settled.get(item) || IntArrays.contains(core, selectors[item])),
            IntArrays.contains(core, failure));
      }
    };
  }

  private int selector(int condition) {
    if (selectors[condition] == 0) {
      Stopped.check(call);
      selectors[condition] = oracle.newVariable();
      encoded++;
      encoder.require(network.condition(condition), -selectors[condition]);
      encoder.finish();
    }
    return selectors[condition];
  }

  /** Takes it that all later calls have these conditions, or that none has. */
  void settle(int[] conditions, boolean kept) {
    for (int condition : conditions) {
      if (selectors[condition] != 0 && !settled.get(condition)) {
        settled.set(condition);
        oracle.addClause(kept ? selectors[condition] : -selectors[condition]);
      }
    }
  }

  /** Returns how many conditions it has encoded. */
  int encoded() {
    return encoded;
  }

  /** Tells whether its last call stopped within a large condition. It is then of no more use. */
  boolean isSpoiled() {
    return overdue > MAX_OVERDUE;
  }

  long lastConflicts() {
    return lastConflicts;
  }

  void close() {
    oracle.close();
  }
}
