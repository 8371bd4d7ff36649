package dev.wherefore.cli.report;

import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Family} as formats write it.
 *
 * @param noun for one of its sets, such as "cut set"
 * @param shares by name, for every member of the problem: 0 for one that is in no set
 * @param exact if not, each count is a lower bound
 * @param probability that all members of some set occur, where that is known
 */
public record FamilyFigures(
    String noun,
    BigInteger count,
    Map<Integer, BigInteger> sizes,
    Map<String, BigInteger> shares,
    boolean exact,
    @Nullable Double probability) {

  /** Takes all members of the problem, and names for them that differ. */
  public static <T> FamilyFigures of(
      String noun, Family<T> family, List<T> members, Function<T, String> name) {
    Map<String, BigInteger> shares = new LinkedHashMap<>();
    for (T member : members) {
      shares.put(name.apply(member), family.shares().getOrDefault(member, BigInteger.ZERO));
    }
    return new FamilyFigures(noun, family.count(), family.sizes(), shares, family.isExact(), null);
  }

  /** For the items of a formula. */
  public static FamilyFigures of(Kind kind, Family<Item> family, Formula formula) {
    return of(kind.noun, family, formula.items(), names(formula));
  }

  /** For a listing, from the number of its sets that hold each item. It has no sizes. */
  public static FamilyFigures ofListed(
      Kind kind, Outcome<?> outcome, Map<Item, long[]> uses, Formula formula) {
    Function<Item, String> name = names(formula);
    Map<String, BigInteger> shares = new LinkedHashMap<>();
    for (Item item : formula.items()) {
      shares.put(name.apply(item), BigInteger.valueOf(uses.getOrDefault(item, new long[1])[0]));
    }
    boolean exact = outcome.status() == Status.COMPLETE;
    return new FamilyFigures(
        kind.noun, BigInteger.valueOf(outcome.count()), Map.of(), shares, exact, null);
  }

  /** An item goes by its name, with its number if others have that name too, or by that alone. */
  private static Function<Item, String> names(Formula formula) {
    if (!formula.hasNames()) {
      return item -> String.valueOf(item.number());
    }
    Map<String, Integer> bearers = new HashMap<>();
    formula.items().forEach(item -> bearers.merge(item.name(), 1, Integer::sum));
    return item ->
        item.name() + (bearers.getOrDefault(item.name(), 0) > 1 ? " #" + item.number() : "");
  }

  public FamilyFigures withProbability(double value) {
    return new FamilyFigures(noun, count, sizes, shares, exact, value);
  }

  /** Returns words such as "at least 3 minimal cut sets". */
  public String counted() {
    return (exact ? "exactly " : "at least ")
        + count
        + " minimal "
        + noun
        + (count.equals(BigInteger.ONE) ? "" : "s");
  }

  public List<String> inAll() {
    return count.signum() == 0 ? List.of() : withShare(count);
  }

  public List<String> inNone() {
    return withShare(BigInteger.ZERO);
  }

  /** Returns the members that are in some sets and not in others, the most frequent first. */
  public List<Map.Entry<String, BigInteger>> inSome() {
    return shares.entrySet().stream()
        .filter(share -> share.getValue().signum() > 0 && !share.getValue().equals(count))
        .sorted((a, b) -> b.getValue().compareTo(a.getValue()))
        .toList();
  }

  private List<String> withShare(BigInteger share) {
    return shares.keySet().stream().filter(name -> share.equals(shares.get(name))).toList();
  }
}
