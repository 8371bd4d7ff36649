package dev.wherefore.cli.query;

import dev.wherefore.cli.axioms.AxiomReport;
import dev.wherefore.cli.axioms.CountReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.ProgressLine;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Incompleteness;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.Query;
import dev.wherefore.owl.QueryListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes the results of a query to a report, warns of what is left out, and sums up. */
public final class QueryReporter implements QueryListener {
  private final SharedReport<? extends AxiomReport> report;
  private final ProgressLine progress;
  private final Caveats caveats;
  private final Query.Goal goal;
  private final @Nullable CountReport counts;
  private String adjective = "";
  private boolean hasRoots;
  private boolean isInconsistent;
  private long withSets;

  /** With {@code counts}, the report gets only the number of results of each entailment. */
  public QueryReporter(
      SharedReport<? extends AxiomReport> report,
      ProgressLine progress,
      boolean hermit,
      Query.Goal goal,
      @Nullable CountReport counts) {
    this.report = report;
    this.progress = progress;
    caveats = new Caveats(progress, hermit);
    this.goal = goal;
    this.counts = counts;
  }

  /** Says that the query leaves out what an older ontology has. */
  public void onlyNew() {
    adjective = "new ";
    report.note(AxiomReport::onlyNew);
  }

  public Findings ask(Justifier justifier, Query query, boolean rootCauses, Options options) {
    justifier.ontology().warnings().forEach(progress::warn);
    hasRoots = rootCauses;
    Findings findings =
        justifier.ask(query.finding(goal).withRootCauses(rootCauses), options, this);
    report.note(format -> format.findings(findings));
    return findings;
  }

  @Override
  public void incomplete(Incompleteness reason) {
    caveats.add(reason);
  }

  @Override
  public void inconsistent() {
    hasRoots = false;
    isInconsistent = true;
    progress.warn("the ontology is inconsistent, so it entails everything; see --inconsistent");
  }

  @Override
  public void faults(List<Fault> faults) {
    if (hasRoots) {
      report.note(format -> format.roots(faults));
    }
  }

  @Override
  public void equivalentClasses(List<List<Entity>> groups) {
    report.note(format -> format.equivalentClasses(groups));
  }

  @Override
  public void found(AxiomSet set) {
    progress.found();
    if (counts == null) {
      report.result(format -> format.axioms(set));
    }
  }

  @Override
  public void answered(Answer answer) {
    withSets += answer.count() > 0 && (answer.smallest() > 0 || !noun().equals("repair")) ? 1 : 0;
    if (counts != null) {
      report.write(answer.count(), unused -> counts.count(noun(), answer));
    }
  }

  public boolean isInconsistent() {
    return isInconsistent;
  }

  private String noun() {
    return goal == Query.Goal.SMALLEST_REPAIR || goal == Query.Goal.ALL_REPAIRS
        ? "repair"
        : "justification";
  }

  /** Takes the words for when no entailment holds. */
  public Summary summary(Findings findings, String nothing) {
    Status status = findings.status();
    boolean ended = hasEnded(status);
    Optional<Outcome<List<Axiom>>> fix = findings.fix();
    List<String> parts = new ArrayList<>();
    if (ended && findings.entailed() == 0) {
      parts.add(isInconsistent ? nothing + ", but the ontology is inconsistent" : nothing);
    } else {
      if (goal != Query.Goal.NONE) {
        parts.add(
            (ended ? "Found " : Summary.stopped(status) + " after ")
                + Summary.counted(findings.count(), noun())
                + " of "
                + Summary.counted(explained(findings), adjective + "entailment"));
      } else {
        parts.add(
            ended
                ? "Found " + Summary.counted(findings.entailed(), adjective + "fault")
                : Summary.stopped(status));
      }
      if (findings.entailed() > 0 && findings.notEntailed() > 0) {
        parts.add("not entailed: " + findings.notEntailed());
      }
      if (findings.faults().stream().anyMatch(fault -> fault.origin() != Fault.Origin.UNKNOWN)) {
        parts.add(
            "root causes: "
                + findings.faults().stream()
                    .filter(fault -> fault.origin() == Fault.Origin.ROOT)
                    .count());
      }
      if (!findings.equivalentClasses().isEmpty()) {
        parts.add("groups of equivalent classes: " + findings.equivalentClasses().size());
      }
      fix.ifPresent(outcome -> parts.add(onFix(outcome)));
    }
    if (findings.notNew() > 0) {
      parts.add("left out as not new: " + findings.notNew());
    }
    return new Summary(
        status,
        goal == Query.Goal.NONE ? fix.map(Outcome::count).orElse(0L) : findings.count(),
        fix.filter(outcome -> outcome.reason().isEmpty()).map(Outcome::lowerBound).orElse(null),
        caveats.qualified(String.join("; ", parts)),
        findings.statistics());
  }

  /** A stopped run may know of more entailments than it got to explain. */
  private long explained(Findings findings) {
    return hasEnded(findings.status()) ? findings.entailed() : withSets;
  }

  /** Sums up a search for a fix that did not return. */
  public Summary abandoned(Outcome<?> fix) {
    String verdict = caveats.qualified(Summary.stopped(fix.status()) + "; " + onFix(fix));
    return new Summary(fix.status(), fix.count(), fix.lowerBound(), verdict, fix.statistics());
  }

  private static boolean hasEnded(Status status) {
    return status == Status.COMPLETE || status == Status.UNCERTAIN;
  }

  private static String onFix(Outcome<?> fix) {
    if (fix.reason().isPresent()) {
      return "there is no fix: " + fix.reason().get();
    }
    return (hasEnded(fix.status())
            ? ""
            : fix.count() == 0
                ? "no fix was found so far, and "
                : "the fix is not proved cheapest, but ")
        + "no fix costs less than "
        + fix.lowerBound().toPlainString();
  }
}
