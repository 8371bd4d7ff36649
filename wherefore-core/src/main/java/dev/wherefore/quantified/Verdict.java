package dev.wherefore.quantified;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a two-level formula holds, and the assignment that goes with the answer. */
public final class Verdict implements Outcome<Valuation> {
  private final @Nullable Boolean holds;
  private final Outcome<Valuation> outcome;
  private final @Nullable String remark;

  Verdict(@Nullable Boolean holds, Outcome<Valuation> outcome, @Nullable String remark) {
    this.holds = holds;
    this.outcome = outcome;
    this.remark = remark;
  }

  /** Returns nothing if the search stopped before it knew. */
  public Optional<Boolean> holds() {
    return Optional.ofNullable(holds);
  }

  /**
   * Its best result is a counterexample if the formula fails, and else the worst case, if asked.
   */
  public Outcome<Valuation> outcome() {
    return outcome;
  }

  /** Says so if the answer is trivial, as R or S was seen to be unsatisfiable. */
  public Optional<String> remark() {
    return Optional.ofNullable(remark);
  }

  @Override
  public Status status() {
    return outcome.status();
  }

  @Override
  public Optional<Valuation> best() {
    return outcome.best();
  }

  @Override
  public long count() {
    return outcome.count();
  }

  @Override
  public BigDecimal lowerBound() {
    return outcome.lowerBound();
  }

  @Override
  public Optional<String> reason() {
    return outcome.reason();
  }

  @Override
  public Map<String, Long> statistics() {
    return outcome.statistics();
  }
}
