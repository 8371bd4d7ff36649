package dev.wherefore.internal.optimise;

/** A minimizer that takes linear constraints as they are. */
public interface Mip extends Minimizer {
  /** Keeps the weights of the true variables within a bound. */
  void addAtMost(long bound, long[] weights, int[] variables);
}
