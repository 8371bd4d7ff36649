package dev.wherefore.internal.explain;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Constraints to explain step by step, and the facts to start from.
 *
 * @param goal the one literal to derive, or 0 for the contradiction; null for all that follows
 * @param stepTime after which a minimal step will do
 */
public record Puzzle(
    Formula formula,
    List<Integer> given,
    Function<Item, BigDecimal> constraintWeight,
    IntFunction<BigDecimal> factWeight,
    @Nullable Integer goal,
    @Nullable Duration stepTime) {}
