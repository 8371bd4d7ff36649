package dev.wherefore.testing;

import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random expressions of every kind, each with its meaning written down a second time. */
public final class RandomExpressions {
  /** The meaning is null where it is undefined. */
  public record Term(Expr expr, Function<long[], Long> meaning) {
    public boolean holds(long[] values) {
      Long value = meaning.apply(values);
      return value != null && value != 0;
    }
  }

  private final Random random;
  private final List<Variable> variables;
  private final List<Term> earlier = new ArrayList<>();

  public RandomExpressions(Random random, List<Variable> variables) {
    this.random = random;
    this.variables = variables;
  }

  Term number(int depth) {
    if (depth <= 0 || random.nextInt(4) == 0) {
      int place = random.nextInt(variables.size());
      long constant = small();
      return random.nextInt(5) == 0
          ? new Term(Expr.of(constant), values -> constant)
          : new Term(variables.get(place), values -> values[place]);
    }
    List<Term> two = numbers(2, depth - 1);
    Expr a = two.get(0).expr;
    Expr b = two.get(1).expr;
    return switch (random.nextInt(13)) {
      case 0 -> of(a.plus(b), two, v -> v[0] + v[1]);
      case 1 -> of(a.minus(b), two, v -> v[0] - v[1]);
      case 2 -> of(a.times(b), two, v -> Math.multiplyExact(v[0], v[1]));
      case 3 -> of(a.div(b), two, v -> v[1] == 0 ? null : v[0] / v[1]);
      case 4 -> of(a.mod(b), two, v -> v[1] == 0 ? null : v[0] % v[1]);
      case 5 -> of(a.abs(), two.subList(0, 1), v -> Math.abs(v[0]));
      case 6 -> of(Expr.min(List.of(a, b)), two, v -> Math.min(v[0], v[1]));
      case 7 -> of(Expr.max(List.of(a, b)), two, v -> Math.max(v[0], v[1]));
      case 8 -> of(a.pow(b), two, v -> v[1] < 0 ? null : power(v[0], v[1]));
      case 9 -> element(numbers(2 + random.nextInt(4), depth - 1));
      case 10 -> {
        Term test = condition(depth - 1);
        yield new Term(
            Expr.ifThenElse(test.expr, a, b),
            values -> two.get(test.holds(values) ? 0 : 1).meaning.apply(values));
      }
      case 11 -> condition(depth - 1);
      default -> sum(depth);
    };
  }

  private static long power(long base, long exponent) {
    long repeats = Math.abs(base) > 1 || exponent == 0 ? exponent : 2 - exponent % 2;
    return BigInteger.valueOf(base).pow((int) repeats).longValueExact();
  }

  private Term element(List<Term> all) {
    int size = all.size() - 1;
    Expr expr = Expr.element(exprs(all.subList(0, size)), all.get(size).expr);
    Term chosen = of(expr, all, v -> v[size] < 0 || v[size] >= size ? null : v[(int) v[size]]);
    return expr.isCondition() ? new Term(expr, values -> chosen.holds(values) ? 1L : 0L) : chosen;
  }

  private Term sum(int depth) {
    boolean counting = random.nextBoolean();
    List<Term> terms = new ArrayList<>();
    for (int i = random.nextInt(10) == 0 ? 60 : random.nextInt(6); i > 0; i--) {
      terms.add(counting || i > 5 ? comparison(0) : number(depth - 1));
    }
    long most = List.of(1L, 4L, 1000L, 1L << 40).get(random.nextInt(4));
    long[] factors = random.longs(terms.size(), most == 1 ? 1 : -most, most + 1).toArray();
    return of(
        Expr.sum(factors, exprs(terms)),
        terms,
        v -> IntStream.range(0, v.length).mapToLong(i -> factors[i] * v[i]).sum());
  }

  public Term condition(int depth) {
    Term made = newCondition(depth);
    earlier.add(made);
    return made;
  }

  private Term newCondition(int depth) {
    int kind = random.nextInt(depth <= 0 ? 4 : 11);
    if (kind == 0 && !earlier.isEmpty()) {
      return earlier.get(random.nextInt(earlier.size()));
    }
    if (kind < 6) {
      return kind < 4 ? comparison(depth) : global(depth - 1);
    }
    Term a = random.nextInt(8) == 0 ? number(depth - 1) : condition(depth - 1);
    Term b = condition(depth - 1);
    return switch (kind) {
      case 6 -> truth(a.expr.not(), v -> !a.holds(v));
      case 7 -> truth(a.expr.and(b.expr), v -> a.holds(v) && b.holds(v));
      case 8 -> truth(a.expr.or(b.expr), v -> a.holds(v) || b.holds(v));
      case 9 -> truth(a.expr.implies(b.expr), v -> !a.holds(v) || b.holds(v));
      default -> truth(a.expr.iff(b.expr), v -> a.holds(v) == b.holds(v));
    };
  }

  private Term comparison(int depth) {
    List<Term> two = numbers(2, depth);
    Expr a = two.get(0).expr;
    Expr b = two.get(1).expr;
    long[] set = {small(), small(), small()};
    long middle = a.lowerBound() / 2 + a.upperBound() / 2;
    return switch (random.nextInt(7)) {
      case 0 -> test(a.eq(b), two, v -> v[0] == v[1]);
      case 1 -> test(a.ne(b), two, v -> v[0] != v[1]);
      case 2 -> test(a.le(b), two, v -> v[0] <= v[1]);
      case 3 -> test(a.gt(b), two, v -> v[0] > v[1]);
      case 4 -> test(a.ge(middle), two.subList(0, 1), v -> v[0] >= middle);
      case 5 -> test(a.ne(set[0]), two.subList(0, 1), v -> v[0] != set[0]);
      default -> test(a.in(set), two.subList(0, 1), v -> has(set, v[0]));
    };
  }

  Term global(int depth) {
    return new RandomGlobals(this, random).next(depth);
  }

  long small() {
    return random.nextInt(6) - 2L;
  }

  List<Term> numbers(int count, int depth) {
    return Stream.generate(() -> number(depth)).limit(count).toList();
  }

  static boolean has(long[] values, long value) {
    return Arrays.stream(values).anyMatch(one -> one == value);
  }

  static List<Expr> exprs(List<Term> terms) {
    return terms.stream().map(Term::expr).toList();
  }

  private static Term of(Expr expr, List<Term> parts, Function<long[], Long> meaning) {
    if (Math.max(-expr.lowerBound(), expr.upperBound()) > 1L << 56) {
      throw new TooLarge("an encoding needs a few bits to spare");
    }
    return new Term(
        expr,
        values -> {
          long[] own = new long[parts.size()];
          for (int i = 0; i < own.length; i++) {
            Long value = parts.get(i).meaning.apply(values);
            if (value == null) {
              return null;
            }
            own[i] = value;
          }
          return meaning.apply(own);
        });
  }

  static Term test(Expr expr, List<Term> parts, Predicate<long[]> meaning) {
    return truth(expr, of(expr, parts, own -> meaning.test(own) ? 1L : 0L)::holds);
  }

  private static Term truth(Expr expr, Predicate<long[]> meaning) {
    return new Term(expr, values -> meaning.test(values) ? 1L : 0L);
  }
}
