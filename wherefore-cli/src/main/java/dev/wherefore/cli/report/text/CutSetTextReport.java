package dev.wherefore.cli.report.text;

import dev.wherefore.cli.report.CutSetReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Probabilities;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.CutSet;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.faulttree.Importance;
import java.util.List;

/** The cut sets for a person, their counts by order, and the most critical events. */
public final class CutSetTextReport implements CutSetReport {
  private static final int RANKED = 20;
  private static final int COLUMN = 13;

  private final Output out;

  public CutSetTextReport(Output out) {
    this.out = out;
  }

  @Override
  public void begin(FaultTree tree, Event top) {
    out.printable("Minimal cut sets of " + described(top) + ":");
  }

  @Override
  public void cutSet(CutSet cutSet) {
    String names =
        cutSet.events().isEmpty()
            ? "(the empty set: it occurs without any failure)"
            : String.join(", ", cutSet.names());
    out.printable(
        "  "
            + (cutSet.probability().isPresent() ? cell(cutSet.probability().getAsDouble()) : "")
            + names);
  }

  @Override
  public void figures(Analysis analysis) {
    FamilyFigures family = CutSetReport.family(analysis);
    if (analysis.outcome().count() == 0) {
      out.line(family.exact() && family.count().signum() == 0 ? "  none" : "  none so far");
    }
    out.line("");
    if (analysis.probability().isPresent()) {
      family = family.withProbability(analysis.probability().getAsDouble());
    }
    FamilyText.counts(family, out);
    out.line("");
    importances(analysis.importances());
  }

  private void importances(List<Importance> importances) {
    if (importances.isEmpty()) {
      return;
    }
    out.line("  Criticality  Birnbaum     Diagnosis    RAW          RRW          Event");
    for (Importance one : importances.subList(0, Math.min(RANKED, importances.size()))) {
      out.printable(
          "  "
              + cell(one.criticality())
              + cell(one.birnbaum())
              + cell(one.diagnosis())
              + cell(one.riskAchievementWorth())
              + cell(one.riskReductionWorth())
              + described(one.event()));
    }
    if (importances.size() > RANKED) {
      out.line("  and " + (importances.size() - RANKED) + " more, which --format jsonl has");
    }
    out.line("");
  }

  private static String cell(double value) {
    String shown = Probabilities.shown(value);
    return shown + " ".repeat(Math.max(1, COLUMN - shown.length()));
  }

  private static String described(Event event) {
    return event.name()
        + (event.label().isEmpty() ? "" : " (" + ItemWords.shortened(event.label()) + ")");
  }

  @Override
  public int end(Summary summary) {
    out.printable(summary.verdict());
    return ExitCode.of(summary.status());
  }
}
