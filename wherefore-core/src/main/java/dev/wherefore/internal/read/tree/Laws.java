package dev.wherefore.internal.read.tree;

/** The probability that a component is down at a time. No argument is negative. */
final class Laws {
  private Laws() {}

  static double exponential(double rate, double time) {
    return -Math.expm1(-rate * time);
  }

  /** The gamma-lambda-mu law: it may fail on demand, and then fails and is repaired at rates. */
  static double repairable(double onDemand, double failure, double repair, double time) {
    Operations.require(onDemand <= 1, "needs a probability first, found", onDemand);
    double settled = exponential(failure + repair, time);
    return settled == 0
        ? onDemand
        : onDemand * (1 - settled) + settled * failure / (failure + repair);
  }

  static double weibull(double scale, double shape, double shift, double time) {
    Operations.require(scale > 0 && shape > 0, "needs a scale and a shape above 0:", scale, shape);
    return time <= shift ? 0 : exponential(1, Math.pow((time - shift) / scale, shape));
  }
}
