package dev.wherefore.cli;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.reduction.Solution;
import dev.wherefore.steps.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A report that a search writes to while another thread may end it. Each result is written whole,
 * and none after the summary.
 */
final class SharedReport implements AxiomReport {
  private final Report report;
  private long results;
  private boolean ended;

  SharedReport(Report report) {
    this.report = report;
  }

  /** Returns how many results were written or counted. */
  synchronized long results() {
    return results;
  }

  private synchronized void write(long count, Runnable writing) {
    if (!ended) {
      writing.run();
      results += count;
    }
  }

  @Override
  public <R extends Report> void ifFormat(Class<R> format, Consumer<R> use) {
    write(0, () -> report.ifFormat(format, use));
  }

  @Override
  public boolean isFormat(Class<? extends Report> format) {
    return report.isFormat(format);
  }

  @Override
  public void items(Kind kind, List<Item> items, BigDecimal cost, Formula formula) {
    write(1, () -> report.items(kind, items, cost, formula));
  }

  @Override
  public void assignment(Assignment assignment, Formula formula) {
    write(1, () -> report.assignment(assignment, formula));
  }

  @Override
  public void step(int number, Step step, Formula formula) {
    write(1, () -> report.step(number, step, formula));
  }

  @Override
  public void solution(Solution solution) {
    write(1, () -> report.solution(solution));
  }

  @Override
  public void valuation(Valuation valuation, Formula names) {
    write(1, () -> report.valuation(valuation, names));
  }

  @Override
  public void beginCase(int line, String text) {
    write(0, () -> report.beginCase(line, text));
  }

  @Override
  public void endCase(@Nullable Summary summary, String cause) {
    write(0, () -> report.endCase(summary, cause));
  }

  @Override
  public void improved(BigDecimal cost) {
    write(0, () -> report.improved(cost));
  }

  @Override
  public void roots(List<Fault> faults) {
    write(0, () -> ((AxiomReport) report).roots(faults));
  }

  @Override
  public void axioms(AxiomSet set) {
    write(1, () -> ((AxiomReport) report).axioms(set));
  }

  @Override
  public void count(String noun, Answer answer) {
    write(answer.count(), () -> ((AxiomReport) report).count(noun, answer));
  }

  @Override
  public void impact(List<Findings.Impact> ranked) {
    write(0, () -> ((AxiomReport) report).impact(ranked));
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    write(1, () -> ((AxiomReport) report).fix(axioms, cost));
  }

  @Override
  public synchronized int end(Summary summary) {
    ended = true;
    return report.end(summary);
  }
}
