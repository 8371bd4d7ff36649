package dev.wherefore.cli.report;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The last thing that a command reports.
 *
 * @param lowerBound null unless the command optimises
 * @param verdict one sentence for a person
 * @param answers to the command's question of yes or no, once that is decided
 */
public record Summary(
    Status status,
    long count,
    @Nullable BigDecimal lowerBound,
    String verdict,
    Map<String, Long> statistics,
    Satisfiability formula,
    Map<String, Boolean> answers) {

  public Summary(
      Status status,
      long count,
      @Nullable BigDecimal lowerBound,
      String verdict,
      Map<String, Long> statistics) {
    this(status, count, lowerBound, verdict, statistics, Satisfiability.UNKNOWN, Map.of());
  }

  /** Sums up a search for any one minimal set. */
  public static Summary ofOne(Outcome<?> outcome, String noun) {
    String verdict;
    if (!hasEnded(outcome.status())) {
      verdict = stopped(outcome.status()) + ": no minimal " + noun + " was found so far.";
    } else {
      verdict = outcome.count() == 0 ? none(outcome, noun) : "This " + noun + " is minimal.";
    }
    return new Summary(
        outcome.status(), outcome.count(), null, hedged(verdict, outcome), outcome.statistics());
  }

  /** Sums up a search for the cheapest result. */
  public static <T> Summary ofCheapest(
      Outcome<T> outcome, String noun, Function<T, BigDecimal> cost) {
    Optional<T> best = outcome.best();
    String verdict;
    if (hasEnded(outcome.status())) {
      verdict =
          best.map(b -> "No " + noun + " costs less than " + cost.apply(b).toPlainString() + ".")
              .orElseGet(() -> none(outcome, noun));
    } else {
      String found =
          best.map(b -> "the best " + noun + " so far costs " + cost.apply(b).toPlainString())
              .orElse("no " + noun + " was found so far");
      String bound = "none costs less than " + outcome.lowerBound().toPlainString();
      verdict = stopped(outcome.status()) + ": " + found + ", and " + bound + ".";
    }
    BigDecimal bound = outcome.reason().isPresent() ? null : outcome.lowerBound();
    return new Summary(
        outcome.status(), outcome.count(), bound, hedged(verdict, outcome), outcome.statistics());
  }

  /** Sums up a listing of minimal sets. */
  public static Summary ofListing(Outcome<?> outcome, String noun) {
    long count = outcome.count();
    String counted = counted(count, "minimal " + noun);
    String verdict;
    if (!hasEnded(outcome.status())) {
      verdict = stopped(outcome.status()) + " after " + counted + "; there may be more.";
    } else if (count == 0) {
      verdict = none(outcome, noun);
    } else {
      verdict = "There " + (count == 1 ? "is" : "are") + " exactly " + counted + ".";
    }
    return new Summary(
        outcome.status(), count, null, hedged(verdict, outcome), outcome.statistics());
  }

  /** Sums up a count, which lists no result. */
  public static Summary ofCount(Outcome<?> outcome, FamilyFigures family) {
    boolean one = family.count().equals(BigInteger.ONE);
    String there = (one ? "is " : "are ") + family.counted() + ".";
    String verdict;
    if (family.count().signum() == 0) {
      verdict =
          family.exact()
              ? none(outcome, family.noun())
              : stopped(outcome.status()) + ": no minimal " + family.noun() + " was found so far.";
    } else {
      verdict = (family.exact() ? "There " : stopped(outcome.status()) + ": there ") + there;
    }
    return new Summary(outcome.status(), 0, null, hedged(verdict, outcome), outcome.statistics());
  }

  /** Tells whether a search ran to its end. */
  public static boolean hasEnded(Status status) {
    return status == Status.COMPLETE || status == Status.UNCERTAIN;
  }

  /** Adds to a verdict on a model that it rests on assumed ranges, if it does. */
  public static String hedged(String verdict, Outcome<?> outcome) {
    return outcome.status() == Status.UNCERTAIN
        ? verdict + " That is proved only within the assumed ranges: declare bounds to be sure."
        : verdict;
  }

  public Summary withVerdict(String other) {
    return new Summary(status, count, lowerBound, other, statistics, formula, answers);
  }

  public Summary about(Satisfiability proved) {
    return new Summary(status, count, lowerBound, verdict, statistics, proved, answers);
  }

  public Summary with(String question, boolean answer) {
    return new Summary(
        status, count, lowerBound, verdict, statistics, formula, Map.of(question, answer));
  }

  private static String none(Outcome<?> outcome, String noun) {
    return "There is no " + noun + outcome.reason().map(reason -> ": " + reason).orElse("") + ".";
  }

  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the word by which scripts know a status. */
  public static String word(Status status) {
    return status == Status.COMPLETE
        ? "complete"
        : status == Status.UNCERTAIN ? "uncertain" : "stopped";
  }

  public static String stopped(Status status) {
    return switch (status) {
      case RESULT_LIMIT -> "Stopped at --max";
      case OUT_OF_MEMORY -> "Out of memory";
      case OUT_OF_TIME, COMPLETE, UNCERTAIN -> "Stopped early";
    };
  }
}
