package dev.wherefore.logic;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * The end of a search. Only the library implements this interface.
 *
 * @param <T> the kind of result
 */
public interface Outcome<T> {
  /** The statistic that counts the solvers made by the SAT library. It is absent if none was. */
  String NATIVE_ORACLES = "native oracles";

  /** Returns how the search ended. */
  Status status();

  /** Returns the cheapest result found. A complete optimisation or listing proves it cheapest. */
  Optional<T> best();

  /** Returns the number of results: at most 1, unless the search lists them. */
  long count();

  /** Returns a cost that no result is below. */
  BigDecimal lowerBound();

  /** Returns why there is no result, in words for a person, when that is proved. */
  Optional<String> reason();

  /** Returns counts of the work done, by name. The names may differ between releases. */
  Map<String, Long> statistics();
}
