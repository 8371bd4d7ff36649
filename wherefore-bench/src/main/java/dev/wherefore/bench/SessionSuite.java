package dev.wherefore.bench;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.logicng.backbones.Backbone;
import org.logicng.backbones.BackboneType;

/**
 * The time to update all forced values after a choice, beside LogicNG, and memory in a long run.
 */
final class SessionSuite implements Bench.Suite {
  private static final String CAR = "mus/C168_FW_UT_851.cnf.xz";
  private static final List<String> FILES = List.of(CAR, "features/automotive01.uvl.xz");
  private static final int WARM_UP = 100;
  private static final int STEPS = 1000;
  private static final List<Integer> LONG_RUN = List.of(1000, 10_000, 50_000, 100_000);

  @Override
  public void run(Bench bench) throws IOException {
    Map<String, Formula> models = new LinkedHashMap<>();
    for (String file : FILES) {
      if (bench.wants(file)) {
        Formula read = FormulaReader.read(bench.data(file), Options.defaults());
        models.put(
            "`" + file.replaceAll(".*/|\\..*", "") + "`", file.equals(CAR) ? repaired(read) : read);
      }
    }
    if (bench.runs("logicng")) {
      Table.header("Model", "Names", "Percentile", "Wherefore (ms)", "LogicNG (ms)", "Ratio");
      models.forEach(
          (name, model) -> {
            replay(bench, name, model, WARM_UP);
            double[][] millis = replay(bench, name, model, STEPS);
            for (int percentile : List.of(50, 99)) {
              double ours = millis[0][STEPS * percentile / 100];
              double theirs = millis[1][STEPS * percentile / 100];
              Table.row(
                  name, model.variableNames().size(), percentile, ours, theirs, theirs / ours);
            }
          });
    }
    if (bench.runs("memory")) {
      System.out.println();
      Table.header("Model", "Steps", "Live heap (MB)", "Mean of the steps since (ms)");
      models.forEach(SessionSuite::longRun);
    }
  }

  /** The car formulas are unsatisfiable, so a smallest repair is left out. */
  private static Formula repaired(Formula car) {
    Options options = Options.defaults().withThreads(1);
    List<Item> dropped = Mcs.cheapest(Constraints.of(car), options).best().orElseThrow().members();
    Formula.Builder rest = Formula.builder();
    for (Item item : car.items()) {
      if (!dropped.contains(item)) {
        int[] clause = item.clauses().get(0);
        rest.soft(1, clause);
        Arrays.stream(clause).map(Math::abs).forEach(used -> rest.name(used, "x" + used));
      }
    }
    return rest.build();
  }

  /** Returns our times and the peer's, each sorted. */
  private static double[][] replay(Bench bench, String name, Formula model, int count) {
    RandomUser user = new RandomUser(model, count);
    List<RandomUser.Step> steps = Stream.generate(user::step).limit(count).toList();
    LogicNgBackbone peer = new LogicNgBackbone(model);
    peer.backbone(BackboneType.POSITIVE_AND_NEGATIVE);
    double[][] millis = new double[2][count];
    for (int i = 0; i < count; i++) {
      RandomUser.Step step = steps.get(i);
      long start = System.nanoTime();
      if (step.retracts()) {
        peer.retract(step.literal());
      } else {
        peer.choose(step.literal());
      }
      Backbone theirs = peer.backbone(BackboneType.POSITIVE_AND_NEGATIVE);
      millis[1][i] = (System.nanoTime() - start) / 1e6;
      millis[0][i] = step.millis();
      bench.check(
          peer.names(theirs.getPositiveBackbone()).equals(Set.copyOf(step.forced().trueNames()))
              && peer.names(theirs.getNegativeBackbone())
                  .equals(Set.copyOf(step.forced().falseNames())),
          name,
          "LogicNG forces other values in step " + i);
    }
    Arrays.stream(millis).forEach(Arrays::sort);
    return millis;
  }

  private static void longRun(String name, Formula model) {
    RandomUser user = new RandomUser(model, 0);
    int done = 0;
    for (int mark : LONG_RUN) {
      double millis = 0;
      for (int step = done; step < mark; step++) {
        millis += user.step().millis();
      }
      System.gc();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      Table.row(name, mark, used / 1e6, millis / (mark - done));
      done = mark;
    }
    // The session must still be alive at the last measurement.
    user.step();
  }
}
