package dev.wherefore.internal.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A family is the set of its sets' masks. */
class FamilyTest {
  private static final int ITEMS = 6;
  private static final Budget FREE = Budget.unlimited();

  private static Set<Integer> minimal(IntPredicate holds) {
    Set<Integer> all =
        IntStream.range(0, 1 << ITEMS).filter(holds).boxed().collect(Collectors.toSet());
    return all.stream()
        .filter(set -> all.stream().noneMatch(other -> !other.equals(set) && (other & ~set) == 0))
        .collect(Collectors.toSet());
  }

  private static int[] items(int mask) {
    return IntStream.range(0, 2 * ITEMS).filter(item -> (mask >> item & 1) == 1).toArray();
  }

  private static int mask(int[] items) {
    return Arrays.stream(items).map(item -> 1 << item).sum();
  }

  private static Set<Integer> draw(Random random) {
    return minimal(random.ints(random.nextInt(7), 0, 1 << ITEMS).boxed().toList()::contains);
  }

  private static int of(Set<Integer> sets, Zdd zdd) {
    return sets.stream().mapToInt(set -> zdd.set(items(set))).reduce(Zdd.NONE, zdd::union);
  }

  private static boolean covers(int set, Set<Integer> family) {
    return family.stream().anyMatch(member -> (member & ~set) == 0);
  }

  @Property(tries = 300, seed = "1")
  void operationsAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Zdd zdd = new Zdd(10_000, FREE);
    Set<Integer> a = draw(random);
    Set<Integer> b = draw(random);
    int[] roots = {of(draw(random), zdd), of(a, zdd), of(b, zdd)};
    roots[0] = Zdd.UNIT;
    zdd.collect(roots);
    assertEquals(
        of(minimal(set -> covers(set, a) || covers(set, b)), zdd),
        zdd.minimalUnion(roots[1], roots[2]));
    assertEquals(
        of(minimal(set -> covers(set, a) && covers(set, b)), zdd),
        zdd.minimalProduct(roots[1], roots[2]));
    assertEquals(
        of(minimal(set -> a.contains(set) && !covers(set, b)), zdd),
        zdd.without(roots[1], roots[2]));
    assertEquals(of(minimal(set -> !covers(~set, a)), zdd), zdd.hittingSets(roots[1]));
  }

  @Property(tries = 300, seed = "2")
  void modulesAreCountedAndRankedAsTheSetsThatTheyStandFor(@ForAll long seed) {
    Random random = new Random(seed);
    Zdd zdd = new Zdd(10_000, FREE);
    Set<Integer> outer = draw(random);
    Set<Integer> inner = draw(random);
    SetDiagram.Builder builder = new SetDiagram.Builder();
    int module =
        SetDiagram.Builder.module(builder.add(zdd, of(inner, zdd), variable -> ITEMS + variable));
    int most = random.nextInt(12);
    SetDiagram sets =
        builder.build(
            builder.add(zdd, of(outer, zdd), variable -> variable == 2 ? module : variable));
    List<Integer> all =
        outer.stream()
            .flatMap(
                set ->
                    (set & 4) == 0
                        ? Stream.of(set)
                        : inner.stream().map(part -> (set & ~4) | part << ITEMS))
            .toList();
    check(all, sets, random);
    check(
        all.stream().filter(set -> Integer.bitCount(set) <= most).toList(),
        sets.upToSize(most, FREE),
        random);
  }

  private static void check(List<Integer> expected, SetDiagram sets, Random random) {
    Tally tally = new Tally(2 * ITEMS);
    expected.forEach(set -> tally.add(items(set)));
    assertEquals(tally.family(item -> item, true), sets.family(2 * ITEMS, item -> item, FREE));
    assertEquals(expected.size(), tally.family(item -> item, true).count().intValueExact());

    long[] costs = random.longs(2 * ITEMS, 0, 5).toArray();
    Function<Integer, Long> cost =
        set -> Arrays.stream(items(set)).mapToLong(item -> costs[item]).sum();
    long limit = random.nextInt(20);
    List<Integer> cheap =
        expected.stream().filter(set -> cost.apply(set) <= limit).sorted().toList();
    List<Integer> ranked = new ArrayList<>();
    List<Integer> unordered = new ArrayList<>();
    sets.byCost(costs, limit, FREE, set -> ranked.add(mask(set)));
    sets.forEach(costs, limit, FREE, set -> unordered.add(mask(set)));
    assertEquals(cheap, ranked.stream().sorted().toList());
    assertEquals(cheap, unordered.stream().sorted().toList());
    assertEquals(cheap.stream().map(cost).sorted().toList(), ranked.stream().map(cost).toList());
    Tally within = new Tally(2 * ITEMS);
    cheap.forEach(set -> within.add(items(set)));
    assertEquals(
        within.family(item -> item, true),
        sets.upToCost(costs, limit, FREE).orElseThrow().family(2 * ITEMS, item -> item, FREE));
  }

  @Test
  void seventyIndependentChoicesAreCountedWithoutListing() {
    SetDiagram.Builder builder = new SetDiagram.Builder();
    int[] choices =
        IntStream.range(0, 70)
            .map(i -> builder.union(builder.set(2 * i), builder.set(2 * i + 1)))
            .toArray();
    Family<Integer> family =
        builder.build(builder.product(choices)).family(140, item -> item, FREE);
    assertEquals(Map.of(70, BigInteger.TWO.pow(70)), family.sizes());
    assertEquals(BigInteger.TWO.pow(69), family.shares().get(139));
  }

  @Test
  void aDiagramKeepsToItsNodes() {
    assertThrows(
        DiagramTooLarge.class, () -> new Zdd(10, FREE).set(IntStream.range(0, 10).toArray()));
  }
}
