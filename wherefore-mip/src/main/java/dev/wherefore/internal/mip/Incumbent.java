package dev.wherefore.internal.mip;

import com.google.ortools.sat.SolutionCallback;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Verdict;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The solution of the least violated weight that CP-SAT has found for a model. */
final class Incumbent extends SolutionCallback {
  private final Network network;
  private final ModelProgram program;
  private final Bounds<?> bounds;
  private final Consumer<long[]> onTheWay;
  private long @Nullable [] best;
  private volatile long cost = Long.MAX_VALUE;
  private volatile @Nullable Throwable failure;

  Incumbent(Network network, ModelProgram program, Bounds<?> bounds, Consumer<long[]> onTheWay) {
    this.network = network;
    this.program = program;
    this.bounds = bounds;
    this.onTheWay = onTheWay;
  }

  /** An exception must not unwind through native frames, so it waits for the solver to return. */
  @Override
  public void onSolutionCallback() {
    try {
      offer(this::solutionIntegerValue);
      bounds.raise(BigInteger.valueOf((long) bestObjectiveBound()));
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  void offer(IntToLongFunction values) {
    long[] solution = program.decode(values);
    network.check(solution, new int[0]);
    long weight = bounds.weights().sum(network.violated(solution)).longValueExact();
    if (weight < cost) {
      best = solution;
      cost = weight;
      onTheWay.accept(solution);
    }
  }

  /** Returns the weight to beat. */
  long upper() {
    return Math.min(cost, bounds.upper().longValue());
  }

  boolean isSettled() {
    return failure != null || bounds.lower().longValue() >= upper();
  }

  /** Returns the solution, unless another search has one as good. */
  Verdict verdict() {
    if (failure instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure instanceof Error thrown) {
      throw thrown;
    }
    return best == null || bounds.isClosed() ? Verdict.refuted(new int[0]) : Verdict.solved(best);
  }
}
