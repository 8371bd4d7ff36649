package dev.wherefore.bench;

import dev.wherefore.conflict.Mus;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** The number of conflicts of Horn formulas, by {@code mus --count} and by listing them. */
final class CountSuite implements Bench.Suite {
  private static final int COUNT = 1;
  private static final BigInteger MOST = BigInteger.valueOf(Long.MAX_VALUE);

  @Override
  public void run(Bench bench) throws IOException {
    Table.header("File without a known count", "`--count`", "Seconds", "`--all`", "Seconds");
    List<Known> files = bench.known("horn");
    int[] finished = new int[2];
    for (Known file : files) {
      Formula formula = FormulaReader.read(file.file(), Options.defaults());
      Timed counted = Timed.of(bench.seconds, counting(formula));
      Timed listed = Timed.of(bench.seconds, Timed.listing(formula, Mus.Algorithm.AUTO));
      boolean fits =
          (!counted.complete()
                  || (file.allows(COUNT, "" + counted.value())
                      && counted.value() >= listed.value()))
              && (!listed.complete()
                  || (file.allows(COUNT, "" + listed.value())
                      && listed.value() >= counted.value()));
      bench.check(fits, file, "a count of " + counted.value());
      finished[0] += counted.complete() ? 1 : 0;
      finished[1] += listed.complete() ? 1 : 0;
      if (file.columns().get(COUNT).startsWith(">=")) {
        String name = "`" + file.name().replaceAll("\\..*", "") + "`";
        Table.row(name, found(counted), counted.seconds(), found(listed), listed.seconds());
      }
    }
    Table.row("exact, of all " + files.size(), finished[0], "", finished[1], "");
  }

  private static Timed.Search counting(Formula formula) {
    return (budget, count) -> {
      Options options = Options.defaults().withBudget(budget).withThreads(1);
      Family<Item> family = Mus.count(formula, options).best().orElseThrow();
      count.set(family.count().min(MOST).longValueExact());
      return family.isExact();
    };
  }

  private static String found(Timed run) {
    return (run.complete() && run.value() < Long.MAX_VALUE ? "" : "at least ") + run.value();
  }
}
