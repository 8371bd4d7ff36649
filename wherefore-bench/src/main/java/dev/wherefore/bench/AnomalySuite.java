package dev.wherefore.bench;

import dev.wherefore.anomaly.Anomalies;
import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** All anomalies of each feature model with their reasons, beside the same analysis on LogicNG. */
final class AnomalySuite implements Bench.Suite {
  private static final int DEAD = 5;
  private static final int FALSE_OPTIONAL = 6;
  private static final int CONFIRMED_PER_FILE = 200;

  @Override
  public void run(Bench bench) throws IOException {
    Table.header(
        "Model",
        "Features",
        "Dead",
        "False-optional",
        "Redundant",
        "Wherefore (s)",
        "LogicNG (s)",
        "Ratio",
        "LogicNG's reasons that are larger");
    Options options = Options.defaults().withThreads(1);
    double ourTotal = 0;
    double theirTotal = 0;
    for (Known file : bench.known("features")) {
      Formula model = FormulaReader.read(file.file(), options);
      List<Anomaly> ours = new ArrayList<>();
      System.gc();
      long start = System.nanoTime();
      Anomalies.all(model, options, ours::add);
      double ourSeconds = (System.nanoTime() - start) / 1e9;
      System.gc();
      start = System.nanoTime();
      LogicNgAnomalies peer = new LogicNgAnomalies(model);
      peer.run();
      double theirSeconds = (System.nanoTime() - start) / 1e9;
      ourTotal += ourSeconds;
      theirTotal += theirSeconds;
      Table.row(
          "`" + file.name().replace(".xz", "") + "`",
          model.features().size(),
          checked(bench, file, DEAD, names(ours, Anomaly.Type.DEAD)),
          checked(bench, file, FALSE_OPTIONAL, names(ours, Anomaly.Type.FALSE_OPTIONAL)),
          names(ours, Anomaly.Type.REDUNDANT).size(),
          ourSeconds,
          theirSeconds,
          theirSeconds / ourSeconds,
          compare(bench, file, ours, peer));
    }
    Table.row("all", "", "", "", "", ourTotal, theirTotal, theirTotal / ourTotal, "");
  }

  private static List<String> names(List<Anomaly> all, Anomaly.Type type) {
    return all.stream().filter(anomaly -> anomaly.type() == type).map(Anomaly::name).toList();
  }

  private static int checked(Bench bench, Known file, int column, List<String> names) {
    String known = file.columns().get(column);
    Set<String> expected = known.equals("-") ? Set.of() : Set.of(known.split(";"));
    bench.check(expected.equals(Set.copyOf(names)), file, "other features than in answers.tsv");
    return names.size();
  }

  /** Returns how many of the peer's reasons are larger. */
  private static int compare(Bench bench, Known file, List<Anomaly> ours, LogicNgAnomalies peer) {
    bench.check(ours.size() == peer.found.size(), file, "LogicNG finds " + peer.found.size());
    int larger = 0;
    for (int i = 0; i < ours.size(); i++) {
      Anomaly anomaly = ours.get(i);
      int subject = anomaly.constraint().map(Item::number).orElse(anomaly.variable());
      int theirs = peer.found.getOrDefault(LogicNgAnomalies.key(anomaly.type(), subject), -1);
      bench.check(
          anomaly.isSmallest() && theirs >= anomaly.reason().size(),
          file,
          "LogicNG has a reason of " + theirs + " for " + anomaly);
      larger += theirs > anomaly.reason().size() ? 1 : 0;
      if (i % (1 + ours.size() / CONFIRMED_PER_FILE) == 0) {
        bench.check(peer.confirms(anomaly), file, "LogicNG does not confirm " + anomaly);
      }
    }
    return larger;
  }
}
