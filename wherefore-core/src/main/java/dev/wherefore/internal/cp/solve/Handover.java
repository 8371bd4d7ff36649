package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.encode.Encoding;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Status;
import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search on the clauses of a model, where the searches are most refined, until one call of
 * the SAT solver takes long. The caller then goes on with a search that can ask CP-SAT.
 */
public final class Handover {

  /** A search on clauses that lists sets of items. */
  public interface Lister {
    void list(Encoding encoding, Context context, Consumer<int[]> each);
  }

  private final Network network;
  private final Context context;
  private final CpEngine cp;
  private final AtomicLong calls;
  private final AtomicLong looks = new AtomicLong();
  private volatile long callsSeen;
  private volatile boolean stalled;
  private boolean ended;

  public Handover(Network network, Context context) {
    this.network = network;
    this.context = context;
    cp = new CpEngine(network, context);
    calls = context.statistics().counter("SAT calls");
  }

  /** Returns false if the search was stopped for the other oracle, or the clauses are too many. */
  private boolean tryClauses(Style style, BiConsumer<Encoding, Context> search) {
    Encoding encoding = encode(style, context.budget());
    if (encoding == null) {
      return false;
    }
    Status status =
        context.fork(context.budget().until(this::stalls)).run(own -> search.accept(encoding, own));
    if (status == Status.OUT_OF_TIME && stalled && !ended) {
      return false;
    }
    Stopped.unlessComplete(status);
    return true;
  }

  /** Lists sets by the first search and then, if that stalls, the rest of them by the second. */
  public void list(
      Style style, Consumer<int[]> each, Lister onClauses, Consumer<Consumer<int[]>> general) {
    Set<IntBuffer> listed = new HashSet<>();
    boolean remembers = cp.isAllowed();
    Consumer<int[]> first =
        set -> {
          looks.set(0);
          if (remembers) {
            listed.add(IntBuffer.wrap(IntArrays.sorted(set)));
          }
          // If the listener stops the search, that is not a stall.
          ended = true;
          each.accept(set);
          ended = false;
        };
    if (!tryClauses(style, (encoding, own) -> onClauses.list(encoding, own, first))) {
      general.accept(
          set -> {
            if (!listed.remove(IntBuffer.wrap(IntArrays.sorted(set)))) {
              each.accept(set);
            }
          });
    }
  }

  private boolean stalls() {
    long forgiven = Threshold.CP_LOOKS_PER_CALL.get() * (calls.get() - callsSeen);
    callsSeen = calls.get();
    looks.set(Math.max(0, looks.get() + 1 - forgiven));
    if (looks.get() >= Threshold.CP_PATIENCE.get()) {
      looks.set(0);
      if (cp.isUsable()) {
        stalled = true;
      }
    }
    return stalled;
  }

  /** Returns null if it is too large, and better left to CP-SAT or to parts of the model. */
  private @Nullable Encoding encode(Style style, Budget budget) {
    try {
      return new Encoding(network, style, budget, Threshold.MODEL_STRONG_LITERALS.get());
    } catch (TooLarge tooLarge) {
      return null;
    }
  }

  /**
   * Closes the bounds on the weight that a solution violates, by clauses or by CP-SAT.
   *
   * @param onTheWay hears of the solutions that CP-SAT finds, on any thread
   * @param onCheapest must enter the cost of the last of them into the bounds
   */
  public void minimize(
      Bounds<?> bounds,
      BiConsumer<Encoding, Context> onClauses,
      Consumer<long[]> onTheWay,
      BiConsumer<long[], Context> onCheapest) {
    Predicate<Context> byCp =
        own -> {
          long[] cheapest = cp.minimize(bounds, onTheWay, own.budget());
          if (cheapest != null) {
            onCheapest.accept(cheapest, own.alone());
          }
          return bounds.isClosed();
        };
    if (context.options().threads() == 1) {
      tryClauses(Style.STRONG, onClauses);
    } else if (cp.isAllowed()) {
      Consumer<Context> first =
          own -> {
            Encoding encoding = encode(Style.STRONG, own.budget());
            if (encoding != null) {
              onClauses.accept(encoding, own.alone());
            }
          };
      Stopped.unlessComplete(Race.run(context, first, MipProvider.startDelay(), byCp));
    }
    if (!bounds.isClosed() && !byCp.test(context)) {
      onClauses.accept(Encoding.whole(network, context.budget()), context);
    }
  }
}
