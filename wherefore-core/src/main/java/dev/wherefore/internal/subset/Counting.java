package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.family.Census;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One count: clauses go to a counter, and of any other oracle the sets are listed and tallied. */
final class Counting implements Search {
  private static final int SETS_VERIFIED = 1000;

  private final ItemSystem system;
  private final Search listing;
  private final PartCounts.Counter counter;
  private final Question question;
  private final Tally tally;
  private @Nullable Family<Integer> counted;

  /** Any one of the sets that were listed. */
  int @Nullable [] example;

  Counting(ItemSystem system, Search listing, PartCounts.Counter counter, Question question) {
    this.system = system;
    this.listing = listing;
    this.counter = counter;
    this.question = question;
    tally = new Tally(system.weights().size());
  }

  void run(Context context) {
    // Whether an answer rests on assumed ranges is told from each set.
    system.search(
        system.assumption().isPresent() ? listing : this,
        context,
        set -> {
          question.inspect(set, context);
          tally.add(set);
          example = set;
        });
    if (counted != null && counted.isExact() && context.options().verify()) {
      verify(counted, context);
    }
  }

  @Override
  public void onOracle(ItemSystem items, Context context, Consumer<int[]> each) {
    listing.onOracle(items, context, each);
  }

  @Override
  public void onClauses(ClauseSystem clauses, Context context, Consumer<int[]> each) {
    counted = counter.count(clauses, context);
    if (!counted.isExact()) {
      context.checkBudget();
      throw new OutOfMemoryError("a count ran out of memory");
    }
  }

  /** Returns what is known, after a run that has ended or not. */
  Family<Integer> family(boolean ended) {
    Family<Integer> listed = tally.family(item -> item, ended);
    if (counted == null || (ended && !counted.isExact())) {
      return listed;
    }
    return counted.isExact() ? counted : Census.higherBound(counted, listed);
  }

  /** Checks the first sets of a listing, and that the figures allow for them. */
  private void verify(Family<Integer> claimed, Context context) {
    Tally checked = new Tally(system.weights().size());
    int[] room = {SETS_VERIFIED};
    Status status =
        context
            .fork(context.budget())
            .run(
                own ->
                    system.search(
                        listing,
                        own,
                        set -> {
                          question.inspect(set, own);
                          checked.add(set);
                          if (--room[0] == 0) {
                            throw new Stopped();
                          }
                        }));
    Family<Integer> listed = checked.family(item -> item, status == Status.COMPLETE);
    if (exceeds(listed.sizes(), claimed.sizes())
        || exceeds(listed.shares(), claimed.shares())
        || (listed.isExact() && !listed.count().equals(claimed.count()))) {
      throw new VerificationException(
          "the figures of " + claimed.count() + " sets differ from those of the listed sets");
    }
  }

  private static boolean exceeds(Map<Integer, BigInteger> some, Map<Integer, BigInteger> all) {
    return some.entrySet().stream()
        .anyMatch(
            own -> own.getValue().compareTo(all.getOrDefault(own.getKey(), BigInteger.ZERO)) > 0);
  }
}
