package dev.wherefore.testing;

import static dev.wherefore.testing.RandomExpressions.exprs;
import static dev.wherefore.testing.RandomExpressions.has;
import static dev.wherefore.testing.RandomExpressions.test;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import dev.wherefore.testing.RandomExpressions.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Random global constraints, each with its meaning by the definition. */
record RandomGlobals(RandomExpressions source, Random random) {
  Term next(int depth) {
    int n = random.nextInt(8) == 0 ? random.nextInt(2) : 2 + random.nextInt(2);
    List<Term> all = source.numbers(3 * n + 1, random.nextInt(3) == 0 ? depth : 0);
    List<Term> one = all.subList(0, n);
    List<Term> two = all.subList(0, 2 * n);
    List<Expr> first = exprs(one);
    List<Expr> second = exprs(all.subList(n, 2 * n));
    boolean flag = random.nextBoolean();
    return switch (random.nextInt(9)) {
      case 0 -> {
        long[] free = flag ? new long[0] : new long[] {source.small()};
        yield test(
            Globals.allDifferent(first, free),
            one,
            v -> pairs(n, (i, j) -> v[i] != v[j] || has(free, v[i])));
      }
      case 1 -> table(one, flag);
      case 2 -> regular(one);
      case 3 ->
          test(
              Globals.cumulative(
                  first, second, exprs(all.subList(2 * n, 3 * n)), all.get(3 * n).expr()),
              all,
              v -> Arrays.stream(v, n, v.length).allMatch(x -> x >= 0) && fits(v, n));
      case 4 ->
          test(
              Globals.noOverlap(first, second, flag),
              two,
              v ->
                  Arrays.stream(v, n, 2 * n).allMatch(x -> x >= 0)
                      && pairs(
                          n,
                          (i, j) ->
                              v[i] + v[n + i] <= v[j]
                                  || v[j] + v[n + j] <= v[i]
                                  || (!flag && (v[n + i] == 0 || v[n + j] == 0))));
      case 5 -> test(Globals.circuit(first), one, v -> cycle(v, true));
      case 6 -> test(Globals.subcircuit(first), one, v -> cycle(v, false));
      case 7 ->
          test(
              Globals.inverse(first, second),
              two,
              v ->
                  Arrays.stream(v).allMatch(x -> x >= 0 && x < n)
                      && IntStream.range(0, n).allMatch(i -> v[n + (int) v[i]] == i));
      default -> {
        int size = random.nextInt(n + 2);
        yield test(
            Globals.lex(first, exprs(all.subList(n, n + size)), flag),
            all.subList(0, n + size),
            v -> Arrays.compare(v, 0, n, v, n, n + size) < (flag ? 0 : 1));
      }
    };
  }

  private Term table(List<Term> terms, boolean wild) {
    long[][] rows = new long[random.nextInt(14)][terms.size()];
    for (long[] row : rows) {
      Arrays.setAll(row, i -> wild && random.nextInt(3) == 0 ? Globals.ANY : source.small());
    }
    return test(
        Globals.table(exprs(terms), rows),
        terms,
        v ->
            Arrays.stream(rows)
                .anyMatch(
                    row ->
                        IntStream.range(0, v.length)
                            .allMatch(i -> row[i] == Globals.ANY || row[i] == v[i])));
  }

  private Term regular(List<Term> word) {
    long[][] moves = new long[random.nextInt(20)][];
    Arrays.setAll(moves, i -> new long[] {random.nextInt(3), source.small(), random.nextInt(3)});
    long[] accepting = {random.nextInt(3), random.nextInt(3)};
    return test(
        Globals.regular(exprs(word), 1, moves, accepting),
        word,
        v -> accepts(moves, accepting, 1, v, 0));
  }

  private static boolean accepts(long[][] moves, long[] last, long state, long[] word, int at) {
    return at == word.length
        ? has(last, state)
        : Arrays.stream(moves)
            .anyMatch(
                m -> m[0] == state && m[1] == word[at] && accepts(moves, last, m[2], word, at + 1));
  }

  /** Intervals that meet pairwise all meet at one time. */
  private static boolean fits(long[] v, int n) {
    for (int set = 1; set < 1 << n; set++) {
      long start = Long.MIN_VALUE;
      long end = Long.MAX_VALUE;
      long load = 0;
      for (int i = 0; i < n; i++) {
        if ((set >> i & 1) == 1) {
          start = Math.max(start, v[i]);
          end = Math.min(end, v[i] + v[n + i]);
          load += v[2 * n + i];
        }
      }
      if (start < end && load > v[3 * n]) {
        return false;
      }
    }
    return true;
  }

  private static boolean cycle(long[] next, boolean whole) {
    int n = next.length;
    if (Arrays.stream(next).filter(x -> x >= 0 && x < n).distinct().count() < n) {
      return false;
    }
    return pairs(
        n,
        (i, j) ->
            (!whole && (next[i] == i || next[j] == j))
                || IntStream.iterate(i, k -> (int) next[k]).limit(n).anyMatch(k -> k == j));
  }

  private static boolean pairs(int n, BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, n)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> test.test(i, j)));
  }
}
