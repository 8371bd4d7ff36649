package dev.wherefore.cli.report.text;

import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.cli.report.AnomalyReport;
import dev.wherefore.cli.report.AnomalyTally;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.List;
import java.util.Map;

/** The anomalies for a person, and then the constraints to look at first. */
public final class AnomalyTextReport implements AnomalyReport {
  private static final int RANKED = 10;

  private final Output out;
  private final AnomalyTally tally;
  private boolean hasTree;

  public AnomalyTextReport(Output out, AnomalyTally tally) {
    this.out = out;
    this.tally = tally;
  }

  @Override
  public void begin(Formula model) {
    hasTree = !model.features().isEmpty();
  }

  @Override
  public void anomaly(Anomaly anomaly) {
    String heading =
        switch (anomaly.type()) {
          case VOID -> "Void model";
          case DEAD -> (hasTree ? "Dead feature: " : "Impossible value: ") + anomaly.name();
          case FALSE_OPTIONAL -> "False-optional feature: " + anomaly.name();
          case REDUNDANT -> "Redundant constraint: " + shown(anomaly.constraint().orElseThrow());
        };
    out.printable(
        heading + anomaly.rootCause().map(root -> ", derived from " + root.name()).orElse(""));
    anomaly.reason().forEach(item -> out.printable("  " + shown(item)));
    if (anomaly.reason().isEmpty()) {
      out.printable("  No constraint is to blame: it follows from what always holds.");
    }
    out.line("");
  }

  private String shown(Item item) {
    return ItemWords.shortened(item.name()) + "  (" + tally.place(item) + ")";
  }

  @Override
  public int end(Summary summary) {
    List<Map.Entry<Item, Integer>> ranking =
        tally.ranking().stream().filter(entry -> entry.getValue() > 1).limit(RANKED).toList();
    if (!ranking.isEmpty()) {
      out.printable("Constraints in the most anomalies:");
      ranking.forEach(
          entry -> out.printable("  " + entry.getValue() + "  " + shown(entry.getKey())));
      out.line("");
    }
    if (!tally.removable().isEmpty()) {
      out.printable("Redundant constraints that can be removed together:");
      tally.removable().forEach(item -> out.printable("  " + shown(item)));
      out.line("");
    }
    out.printable(summary.verdict());
    return ExitCode.of(summary.status());
  }
}
