package dev.wherefore.internal.read.tree;

import static dev.wherefore.internal.read.tree.Laws.exponential;

/**
 * A component on standby, whose failures only a periodic test reveals. It is a Markov chain with
 * the states working, failed unseen, and under repair.
 */
final class TestedComponent {
  private static final int MAX_TESTS = 10_000_000;

  // The arguments of the full form, in their order.
  private final double failureRate;
  private final double failureRateInTest;
  private final double repairRate;
  private final double interval;
  private final double firstTest;
  private final double failureAtTest;
  private final double testLength;
  private final boolean availableInTest;
  private final double detection;
  private final double badRestart;
  private final double time;

  private double unseen;
  private double inRepair;

  private TestedComponent(double... x) {
    failureRate = x[0];
    failureRateInTest = x[1];
    repairRate = x[2];
    interval = x[3];
    firstTest = x[4];
    failureAtTest = x[5];
    testLength = x[6];
    availableInTest = x[7] != 0;
    detection = x[8];
    badRestart = x[9];
    time = x[10];
    Operations.require(
        Math.max(failureAtTest, Math.max(detection, badRestart)) <= 1,
        "has a probability above 1 among",
        failureAtTest,
        detection,
        badRestart);
    Operations.require(
        interval > 0 && testLength <= interval && (time - firstTest) / interval <= MAX_TESTS,
        "needs at most ten million tests that do not overlap, but their interval and length are",
        interval,
        testLength);
  }

  /** Takes any of the three forms: repair and test in no time, test in no time, or in full. */
  static double unavailability(double[] x) {
    return switch (x.length) {
      case 4 -> {
        Operations.require(x[1] > 0, "needs an interval above 0, found", x[1]);
        double sinceTest = x[3] <= x[2] ? x[3] : (x[3] - x[2]) % x[1];
        yield exponential(x[0], sinceTest == 0 && x[3] > x[2] ? x[1] : sinceTest);
      }
      case 5 -> new TestedComponent(x[0], 0, x[1], x[2], x[3], 0, 0, 1, 1, 0, x[4]).atMissionTime();
      case 11 -> new TestedComponent(x).atMissionTime();
      default -> throw new IllegalArgumentException("takes 4, 5 or 11 arguments, not " + x.length);
    };
  }

  private double atMissionTime() {
    unseen = exponential(failureRate, Math.min(time, firstTest));
    if (time <= firstTest) {
      return unseen;
    }
    int periods = (int) ((time - firstTest) / interval);
    for (int period = 0; period < periods; period++) {
      test(testLength);
      standBy(interval - testLength);
    }
    double rest = Math.max(0, time - firstTest - periods * interval);
    double passing = test(Math.min(rest, testLength));
    if (rest > testLength) {
      standBy(rest - testLength);
    }
    return Math.min(1, unseen + inRepair + (rest <= testLength && !availableInTest ? passing : 0));
  }

  /** Returns the probability that it is under test, and works. */
  private double test(double length) {
    double working = 1 - unseen - inRepair;
    double breaks = failureAtTest + (1 - failureAtTest) * exponential(failureRateInTest, length);
    double failed = unseen + working * breaks;
    unseen = (1 - detection) * failed + inRepair * failsAgain(length);
    inRepair = detection * failed + inRepair * Math.exp(-repairRate * length);
    return working * (1 - breaks);
  }

  private void standBy(double length) {
    double working = 1 - unseen - inRepair;
    unseen += working * exponential(failureRate, length) + inRepair * failsAgain(length);
    inRepair *= Math.exp(-repairRate * length);
  }

  /** Returns the probability that a repair ends within this time, and yet it is down after it. */
  private double failsAgain(double length) {
    double gap = Math.abs(repairRate - failureRate);
    double repairedAndWorking =
        repairRate
            * Math.exp(-Math.min(repairRate, failureRate) * length)
            * (gap == 0 ? length : exponential(gap, length) / gap);
    return Math.max(0, exponential(repairRate, length) - (1 - badRestart) * repairedAndWorking);
  }
}
