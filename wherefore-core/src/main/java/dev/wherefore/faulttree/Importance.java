package dev.wherefore.faulttree;

/**
 * How much a basic event matters to the top event. If the top event's probability is 0, so are all
 * measures but Birnbaum's.
 */
public final class Importance {
  /** A share of the top event's probability that cannot be told from rounding. */
  private static final double NOISE = 1e-13;

  private final Event event;
  private final double birnbaum;
  private final double own;
  private final double top;

  Importance(Event event, double birnbaum, double top) {
    this.event = event;
    this.birnbaum = birnbaum;
    this.own = event.probability().orElseThrow();
    this.top = top;
  }

  /** Returns the basic event. */
  public Event event() {
    return event;
  }

  /** Returns the marginal importance factor: P(top | event) - P(top | no event). */
  public double birnbaum() {
    return birnbaum;
  }

  /** Returns the critical importance factor: the share of P(top) that goes with the event. */
  public double criticality() {
    return top == 0 ? 0 : own * birnbaum / top;
  }

  /** Returns the diagnosis importance factor: P(event | top). */
  public double diagnosis() {
    // Not by way of the achievement worth, which overflows under a tiny top event.
    return top == 0 ? 0 : Math.max(0, own + (1 - own) * criticality());
  }

  /** Returns P(top | event) / P(top). */
  public double riskAchievementWorth() {
    return top == 0 ? 0 : Math.max(0, 1 + (1 - own) * birnbaum / top);
  }

  /** Returns P(top) / P(top | no event), which is infinite if the top event needs this one. */
  public double riskReductionWorth() {
    double rest = 1 - criticality();
    return top == 0 ? 0 : rest < NOISE ? Double.POSITIVE_INFINITY : 1 / rest;
  }

  @Override
  public String toString() {
    return event + ": " + criticality();
  }
}
