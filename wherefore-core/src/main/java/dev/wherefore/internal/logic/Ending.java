package dev.wherefore.internal.logic;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** The library's {@link Outcome}. */
public record Ending<T>(
    Status status,
    Optional<T> best,
    long count,
    BigDecimal lowerBound,
    Optional<String> reason,
    Map<String, Long> statistics)
    implements Outcome<T> {}
