package dev.wherefore.testing;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A small formula with hard clauses and groups, and what brute force says of it. */
public final class SmallFormula {
  public static final Options ALONE = Options.defaults().withThreads(1);

  public final Random random;
  public final Instance instance;
  public final int[] items;
  public final Context context = new Context(ALONE);
  public final boolean[] consistent;
  public final Set<Integer> conflicts;
  public final Set<Integer> repairs;

  public SmallFormula(long seed) {
    random = new Random(seed);
    Formula formula = formula(random, 3 + random.nextInt(3), 7 + random.nextInt(3), 2);
    instance = new Instance(formula, List.of());
    items = IntArrays.range(instance.itemCount());
    BruteForce truth = new BruteForce(formula);
    consistent = truth.satisfiable(bits -> true);
    conflicts = truth.minimal(set -> !consistent[set]);
    repairs = truth.repairs();
  }

  /** Returns hard clauses, groups, and unit clauses that repeat. */
  public static Formula formula(Random random, int variables, int items, int length) {
    Formula.Builder builder = Formula.builder().variables(variables);
    for (int i = random.nextInt(variables); i > 0; i--) {
      builder.hard(RandomFormulas.clause(random, variables, 3, false));
    }
    for (int item = 1; item <= items; item++) {
      for (int clauses = random.nextInt(6) == 0 ? 2 : 1; clauses > 0; clauses--) {
        int size = random.nextInt(4 * length * length) < 4 ? length - 1 : length;
        builder.group(item, RandomFormulas.clause(random, variables, size, false));
      }
    }
    return builder.build();
  }

  /** Returns links in a row, each of parallel paths. A conflict takes one path of each link. */
  public static Formula chain(int links, int... lengths) {
    Formula.Builder builder =
        Formula.builder().hard(1, links + 2).hard(1, -links - 2).hard(-links - 1);
    int next = links + 2;
    for (int link = 1; link <= links; link++) {
      for (int length : lengths) {
        int from = link;
        for (int step = 1; step < length; step++) {
          builder.soft(1, -from, ++next);
          from = next;
        }
        builder.soft(1, -from, link + 1);
      }
    }
    return builder.build();
  }

  public static int mask(int[] items) {
    return Arrays.stream(items).map(item -> 1 << item).sum();
  }

  public int[] some() {
    return IntArrays.filter(items, item -> random.nextInt(4) > 0);
  }

  public boolean isCritical(int item) {
    return consistent[mask(items) ^ (1 << item)];
  }

  public long count(String counter) {
    return context.statistics().counter(counter).get();
  }

  /** Returns a context that also counts the assumptions, and the oracles that are not closed. */
  public static Context watched() {
    return new Context(
        ALONE,
        (variables, budget, statistics) -> {
          SatOracle oracle = new CdclOracle(variables, budget, statistics);
          statistics.count("open oracles");
          InvocationHandler counting =
              (proxy, method, arguments) -> {
                if (method.getName().equals("close")) {
                  statistics.counter("open oracles").decrementAndGet();
                } else if (method.getName().matches("solve|isSatisfiable")) {
                  statistics.counter("assumptions").addAndGet(((int[]) arguments[0]).length);
                }
                return method.invoke(oracle, arguments);
              };
          return (SatOracle)
              Proxy.newProxyInstance(
                  SmallFormula.class.getClassLoader(), new Class<?>[] {SatOracle.class}, counting);
        });
  }
}
