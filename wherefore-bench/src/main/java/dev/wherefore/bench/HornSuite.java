package dev.wherefore.bench;

import dev.wherefore.conflict.Mus;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** All conflicts of Horn formulas, in a warm JVM: the default, HgMUS and PULi. */
final class HornSuite implements Bench.Suite {
  private static final int COUNT = 1;
  private static final int WARM_UP_SHARE = 50;

  @Override
  public void run(Bench bench) throws IOException {
    double limit = bench.seconds / 2;
    Map<Known, List<Timed.Search>> searches = new LinkedHashMap<>();
    for (Known file : bench.known("horn")) {
      Formula formula = FormulaReader.read(file.file(), Options.defaults());
      List<Timed.Search> three =
          List.of(
              Timed.listing(formula, Mus.Algorithm.AUTO),
              Timed.listing(formula, Mus.Algorithm.HGMUS),
              new Puli(formula));
      searches.put(file, three);
      three.forEach(search -> Timed.of(limit / WARM_UP_SHARE, search));
    }
    Table.header("File without a known count", "`auto`", "`hgmus`", "PULi", "Lead");
    double[] totals = new double[4];
    int finished = 0;
    for (Map.Entry<Known, List<Timed.Search>> entry : searches.entrySet()) {
      Known file = entry.getKey();
      List<Timed> runs = entry.getValue().stream().map(search -> Timed.of(limit, search)).toList();
      System.err.println(file.name() + "\t" + runs);
      for (Timed run : runs) {
        boolean fits = file.allows(COUNT, "" + run.value()) && run.value() >= runs.get(0).value();
        bench.check(!run.complete() || fits, file, "a count of " + run.value());
      }
      Timed ours = runs.get(0);
      if (!file.columns().get(COUNT).startsWith(">=")) {
        finished++;
        for (int i = 0; i < runs.size(); i++) {
          totals[i] += runs.get(i).seconds();
        }
        totals[3] += Math.min(runs.get(1).seconds(), runs.get(2).seconds());
      } else {
        Object lead =
            ours.complete()
                ? String.format(Locale.ROOT, "finished in %.2f s", ours.seconds())
                : (double) ours.value() / Math.max(runs.get(1).value(), runs.get(2).value());
        String name = "`" + file.name().replaceAll("\\..*", "") + "`";
        Table.row(name, ours.value(), found(runs.get(1)), found(runs.get(2)), lead);
      }
    }
    System.out.println();
    Table.header("Seconds", "`auto`", "`hgmus`", "PULi", "The better, file by file", "Lead");
    String name = finished + " files with a known count";
    Table.row(name, totals[0], totals[1], totals[2], totals[3], totals[3] / totals[0]);
  }

  private static String found(Timed run) {
    return run.value()
        + (run.complete() ? String.format(Locale.ROOT, " (all, %.1f s)", run.seconds()) : "");
  }
}
