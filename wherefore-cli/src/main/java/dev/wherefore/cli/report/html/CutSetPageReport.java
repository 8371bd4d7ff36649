package dev.wherefore.cli.report.html;

import dev.wherefore.cli.report.CutSetReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Probabilities;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.CutSet;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.faulttree.Importance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The drawn fault tree with its cut sets and importances, as a page. */
public final class CutSetPageReport implements CutSetReport {
  /** For each top event. More would only make the page slow. */
  private static final int MAX_CUT_SETS = 5000;

  private final Output out;
  private final String title;
  private final String limits;
  private final Map<Event, Integer> places = new HashMap<>();

  /** Each gate after its inputs. */
  private final List<Object> events = new ArrayList<>();

  private final List<Object> tops = new ArrayList<>();
  private Map<String, Object> top = new HashMap<>();
  private List<Object> cutSets = new ArrayList<>();

  /** Takes the words that follow a count where limits leave cut sets out, or none. */
  public CutSetPageReport(Output out, String title, String limits) {
    this.out = out;
    this.title = title;
    this.limits = limits;
  }

  @Override
  public void begin(FaultTree tree, Event gate) {
    for (Event event : tree.beneath(gate)) {
      if (places.putIfAbsent(event, events.size()) == null) {
        events.add(
            Map.of(
                "name", event.name(),
                "label", event.label(),
                "type", event.type().name().toLowerCase(Locale.ROOT),
                "min", event.min(),
                "inputs", placesOf(event.inputs()),
                "probability", shown(event.probability())));
      }
    }
    cutSets = new ArrayList<>();
    top = new HashMap<>(Map.of("event", places.get(gate), "cutSets", cutSets));
    tops.add(top);
  }

  private int[] placesOf(List<Event> some) {
    return some.stream().mapToInt(places::get).toArray();
  }

  private static String shown(OptionalDouble probability) {
    return probability.isPresent() ? Probabilities.shown(probability.getAsDouble()) : "";
  }

  @Override
  public void cutSet(CutSet cutSet) {
    if (cutSets.size() < MAX_CUT_SETS) {
      cutSets.add(List.of(placesOf(cutSet.events()), shown(cutSet.probability())));
    }
  }

  @Override
  public void figures(Analysis analysis) {
    FamilyFigures family = CutSetReport.family(analysis);
    top.put("counted", family.counted() + limits);
    top.put("exact", analysis.family().isExact());
    top.put("probability", shown(analysis.probability()));
    // As texts, since a count may exceed what a script's number holds.
    top.put(
        "sizes",
        family.sizes().entrySet().stream()
            .map(size -> List.of(size.getKey().toString(), size.getValue().toString()))
            .toList());
    top.put(
        "shares",
        analysis.family().shares().entrySet().stream()
            .map(share -> List.<Object>of(places.get(share.getKey()), share.getValue().toString()))
            .toList());
    top.put("importances", analysis.importances().stream().map(this::row).toList());
  }

  private List<Object> row(Importance importance) {
    return List.of(
        places.get(importance.event()),
        Probabilities.shown(importance.criticality()),
        Probabilities.shown(importance.birnbaum()),
        Probabilities.shown(importance.diagnosis()),
        Probabilities.shown(importance.riskAchievementWorth()),
        Probabilities.shown(importance.riskReductionWorth()));
  }

  @Override
  public int end(Summary summary) {
    Page.write(
        List.of("tree-drawing.js", "cut-sets.js"),
        Map.of(
            "title", title,
            "status", Summary.word(summary.status()),
            "verdict", summary.verdict(),
            "events", events,
            "tops", tops),
        out);
    return ExitCode.of(summary.status());
  }
}
