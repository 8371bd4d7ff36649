package dev.wherefore.cli.query;

import static dev.wherefore.cli.report.Summary.counted;

import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.ProgressLine;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Incompleteness;
import dev.wherefore.owl.Part;
import dev.wherefore.owl.QueryListener;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes what is missing for an entailment to a report, and sums up. */
public final class WhyNotReporter implements QueryListener {
  private final SharedReport<WhyNotReport> report;
  private final ProgressLine progress;
  private final Caveats caveats;
  private final @Nullable Map<Axiom, BigDecimal> costs;
  private BigDecimal lastCost = BigDecimal.ZERO;
  private boolean hasObstacle;
  private boolean isInconsistent;

  /** Without candidates there are no costs, and each axiom counts 1. */
  public WhyNotReporter(
      SharedReport<WhyNotReport> report,
      ProgressLine progress,
      boolean hermit,
      @Nullable Map<Axiom, BigDecimal> costs) {
    this.report = report;
    this.progress = progress;
    this.costs = costs;
    caveats = new Caveats(progress, hermit);
  }

  @Override
  public void incomplete(Incompleteness reason) {
    caveats.add(reason);
  }

  @Override
  public void inconsistent() {
    isInconsistent = true;
  }

  @Override
  public void parts(Part whole) {
    report.note(format -> format.parts(whole));
  }

  @Override
  public void obstacle(AxiomSet justification) {
    hasObstacle = true;
    report.note(format -> format.obstacle(justification));
  }

  @Override
  public void found(AxiomSet addition) {
    progress.found();
    Map<Axiom, BigDecimal> known = costs == null ? Map.of() : costs;
    BigDecimal cost =
        addition.axioms().stream()
            .map(axiom -> known.getOrDefault(axiom, BigDecimal.ONE))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    lastCost = cost;
    report.result(format -> format.addition(addition, cost));
  }

  public Summary summary(Findings findings, boolean listing) {
    Status status = findings.status();
    long count = findings.count();
    boolean cheapest = costs != null && !listing && count > 0 && status == Status.COMPLETE;
    String verdict;
    if (findings.entailed() > 0) {
      verdict = "It follows already" + (isInconsistent ? ", as the ontology is inconsistent" : "");
    } else if (status != Status.COMPLETE && status != Status.UNCERTAIN) {
      verdict = Summary.stopped(status) + " after " + counted(count, "addition");
    } else {
      verdict = "It does not follow" + (count == 0 ? whyNone() : found(count, listing));
    }
    Summary summary =
        new Summary(
            status,
            count,
            cheapest ? lastCost : null,
            caveats.qualified(verdict),
            findings.statistics());
    return findings.entailed() > 0 || status == Status.COMPLETE
        ? summary.with("holds", findings.entailed() > 0)
        : summary;
  }

  private String found(long count, boolean listing) {
    String which = count == 1 ? " that gives it and makes" : " that give it and make";
    which += " no class unsatisfiable";
    if (costs == null) {
      return "; found " + counted(count, "addition") + which;
    }
    return listing
        ? "; the candidates have exactly " + counted(count, "minimal addition") + which
        : "; the cheapest addition" + which + " costs " + lastCost.toPlainString();
  }

  private String whyNone() {
    if (costs == null) {
      return ", and no addition was found that gives it and makes no class unsatisfiable";
    }
    return hasObstacle
        ? ", and each addition that gives it makes a class unsatisfiable"
        : ", not even with all candidates";
  }
}
