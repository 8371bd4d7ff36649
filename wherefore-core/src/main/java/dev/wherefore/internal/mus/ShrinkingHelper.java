package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.mus.MusPool.Candidate;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Helpers;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shrinks candidates on a second thread. Those that it never gets to are only found later. */
final class ShrinkingHelper implements AutoCloseable {

  private final Instance instance;
  private final boolean allowed;
  private final Helpers helpers;
  private final BlockingQueue<Candidate> waiting =
      new ArrayBlockingQueue<>(Threshold.MUS_BACKLOG.get());
  private final Queue<Candidate> shrunk = new ConcurrentLinkedQueue<>();
  private volatile boolean running;
  private long offers;

  ShrinkingHelper(Instance instance, Context context) {
    this.instance = instance;
    allowed = context.options().threads() != 1;
    helpers = new Helpers(context);
  }

  /** Returns false if the caller must shrink the candidate itself. */
  boolean takes(Candidate candidate) {
    if (allowed && ++offers == Threshold.MUS_CANDIDATES_ALONE.get()) {
      helpers.start(this::work);
    }
    return running && waiting.offer(candidate);
  }

  /** Returns a MUS, or null if none is ready. */
  @Nullable Candidate poll() {
    return shrunk.poll();
  }

  private void work(Context own) {
    SeedShrinker shrinker = new SeedShrinker(instance, own);
    running = true;
    try {
      while (!own.budget().isSpent()) {
        Candidate candidate = waiting.poll(2, TimeUnit.MILLISECONDS);
        if (candidate != null) {
          int[] conflict = shrinker.musWithin(candidate.items());
          if (conflict != null) {
            shrunk.add(new Candidate(conflict, candidate.swap()));
          }
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      running = false;
    }
  }

  @Override
  public void close() {
    helpers.close();
  }
}
