package dev.wherefore.cli.report.html;

import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.cli.report.AnomalyReport;
import dev.wherefore.cli.report.AnomalyTally;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The feature tree with its anomalies marked, as a page. */
public final class AnomalyPageReport implements AnomalyReport {
  private final Output out;
  private final String title;
  private final AnomalyTally tally;
  private final Map<Integer, Integer> featurePlaces = new HashMap<>();
  private final Map<Anomaly, Integer> places = new HashMap<>();
  private final List<Object> features = new ArrayList<>();
  private final List<Object> anomalies = new ArrayList<>();

  /** By number: only those that the page speaks of. */
  private final Map<String, Object> items = new HashMap<>();

  public AnomalyPageReport(Output out, String title, AnomalyTally tally) {
    this.out = out;
    this.title = title;
    this.tally = tally;
  }

  @Override
  public void begin(Formula model) {
    for (Feature feature : model.features()) {
      featurePlaces.put(feature.variable(), features.size());
      features.add(
          List.of(
              model.describe(feature.variable()),
              featurePlaces.getOrDefault(feature.parent(), -1),
              feature.kind().name().toLowerCase(Locale.ROOT),
              feature.relation()));
    }
  }

  private int noted(Item item) {
    items.put(Integer.toString(item.number()), List.of(item.name(), tally.place(item)));
    return item.number();
  }

  @Override
  public void anomaly(Anomaly anomaly) {
    places.put(anomaly, anomalies.size());
    anomalies.add(
        Map.of(
            "type", AnomalyTally.word(anomaly.type()),
            "name", ItemWords.shortened(anomaly.name()),
            "feature", featurePlaces.getOrDefault(anomaly.variable(), -1),
            "item", anomaly.constraint().map(this::noted).orElse(0),
            "reason", anomaly.reason().stream().map(this::noted).toList(),
            "smallest", anomaly.isSmallest(),
            "removable", anomaly.isRemovable(),
            "cause", anomaly.rootCause().map(places::get).orElse(-1)));
  }

  @Override
  public int end(Summary summary) {
    Page.write(
        "anomalies.js",
        Map.of(
            "title", title,
            "status", Summary.word(summary.status()),
            "verdict", summary.verdict(),
            "features", features,
            "items", items,
            "anomalies", anomalies,
            "ranking",
                tally.ranking().stream()
                    .map(entry -> List.of(entry.getKey().number(), entry.getValue()))
                    .toList()),
        out);
    return ExitCode.of(summary.status());
  }
}
