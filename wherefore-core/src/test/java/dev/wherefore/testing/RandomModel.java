package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Query;
import dev.wherefore.internal.cp.solve.Verdict;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import dev.wherefore.testing.RandomExpressions.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A small random constraint model, and all about it by brute force. Sets of items are masks. */
public final class RandomModel {
  /** An assignment that the hard constraints allow, and what holds under it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record World(long[] values, long items, boolean observed) {}

  public final List<Variable> variables = new ArrayList<>();
  public final List<World> worlds = new ArrayList<>();
  public final ConstraintModel model;
  public final int size;
  private final Random random;
  private final List<long[]> domains = new ArrayList<>();

  public RandomModel(long seed) {
    random = new Random(seed);
    size = 1 + random.nextInt(5);
    ConstraintModel.Builder builder = ConstraintModel.builder();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      addVariable("v" + i, builder);
    }
    RandomExpressions source = new RandomExpressions(random, variables);
    Term hard = random.nextInt(5) == 0 ? next(source) : new Term(Expr.TRUE, values -> 1L);
    Term observed = next(source);
    builder.hard(hard.expr()).observe(observed.expr());
    List<Term> items = Stream.generate(() -> next(source)).limit(size).toList();
    for (int i = 0; i < size; i++) {
      Source statement = Source.of("m", random.nextInt(3)).withIndices(List.of("i=" + i));
      builder.soft("c" + i, BigDecimal.valueOf(random.nextInt(4)), statement, items.get(i).expr());
    }
    model = builder.build();
    forEach(
        new long[domains.size()],
        0,
        values -> {
          if (hard.holds(values)) {
            long mask =
                IntStream.range(0, size).map(i -> items.get(i).holds(values) ? 1 << i : 0).sum();
            worlds.add(new World(values.clone(), mask, observed.holds(values)));
          }
        });
  }

  private void addVariable(String name, ConstraintModel.Builder builder) {
    long[] few = random.longs(1 + random.nextInt(4), -3, 5).distinct().toArray();
    int kind = random.nextInt(10);
    Variable variable;
    if (kind == 0) {
      // A wide range, of which a hard constraint leaves few values.
      long most = List.of(40L, 5000L, 1L << 30).get(random.nextInt(3));
      few[0] = random.nextLong(-most, most + 1);
      variable = Variable.integer(name, -most, most);
      builder.hard(variable.in(few));
    } else if (kind < 3) {
      variable = Variable.integer(name, few);
    } else {
      few = LongStream.rangeClosed(kind == 3 ? -2 : 0, kind == 4 ? 1 : 2 + kind % 2).toArray();
      variable =
          kind == 4 ? Variable.bool(name) : Variable.integer(name, few[0], few[few.length - 1]);
    }
    builder.declare(variable);
    variables.add(variable);
    domains.add(few);
  }

  /** What can overflow is refused when it is made. */
  private Term next(RandomExpressions source) {
    while (true) {
      try {
        return random.nextInt(3) == 0 ? source.global(1) : source.condition(random.nextInt(3));
      } catch (TooLargeException overflow) {
        // The next one will do.
      }
    }
  }

  private void forEach(long[] values, int place, Consumer<long[]> each) {
    if (place == values.length) {
      each.accept(values);
      return;
    }
    for (long value : domains.get(place)) {
      values[place] = value;
      forEach(values, place + 1, each);
    }
  }

  public Network network() {
    return ModelClauses.of(model.formula()).network();
  }

  public long all() {
    return (1L << size) - 1;
  }

  public boolean isConsistent(long set) {
    return worlds.stream().anyMatch(world -> (set & ~world.items) == 0);
  }

  public boolean entails(long set) {
    return worlds.stream().allMatch(world -> (set & ~world.items) != 0 || world.observed);
  }

  public Set<Long> conflicts() {
    return minimal(set -> !isConsistent(set));
  }

  public Set<Long> repairs() {
    return minimal(set -> isConsistent(all() & ~set));
  }

  public Set<Long> explanations() {
    return minimal(this::entails).stream().filter(this::isConsistent).collect(Collectors.toSet());
  }

  private Set<Long> minimal(LongPredicate monotone) {
    return LongStream.rangeClosed(0, all())
        .filter(monotone)
        .filter(set -> Arrays.stream(places(set)).noneMatch(i -> monotone.test(set ^ (1L << i))))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Returns the least weight of the sets, if there are any. */
  public Optional<Long> leastCost(Set<Long> sets) {
    List<Item> items = model.formula().items();
    return sets.stream()
        .map(
            set ->
                Arrays.stream(places(set)).mapToLong(i -> items.get(i).weight().longValue()).sum())
        .min(Long::compare);
  }

  public static int[] places(long set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  public static long mask(int[] places) {
    return Arrays.stream(places).mapToLong(place -> 1L << place).sum();
  }

  public static long mask(List<Item> items) {
    return items.stream().mapToLong(item -> 1L << (item.number() - 1)).sum();
  }

  /** Returns a query for a set. The bits choose what is given, and what else is to fail. */
  public Query query(long set, long bits) {
    return new Query(places(set & bits), places(set & ~bits), places(all() & ~set & (bits >> 8)));
  }

  private boolean allows(long set, long failing) {
    return worlds.stream()
        .anyMatch(w -> (set & ~w.items) == 0 && (failing == 0 || (failing & ~w.items) != 0));
  }

  /** Checks an oracle's verdict. */
  public void check(Verdict verdict, Query query) {
    long given = mask(query.given);
    long open = mask(query.open);
    assertEquals(allows(given | open, mask(query.failing)), verdict.solution != null);
    if (verdict.solution == null) {
      assertEquals(0, mask(verdict.core) & ~open);
      assertFalse(
          allows(given | mask(verdict.core), verdict.needsFailure ? mask(query.failing) : 0));
      return;
    }
    long[] values = new long[variables.size()];
    Arrays.setAll(values, i -> verdict.solution[network().variable(i).id]);
    World world = worlds.stream().filter(w -> Arrays.equals(w.values, values)).findAny().get();
    assertEquals(0, (given | open) & ~world.items);
    assertEquals(all() & ~world.items, mask(network().violated(verdict.solution)));
  }
}
