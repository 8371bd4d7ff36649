package dev.wherefore.cli;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;

/** MARCO's lines: {@code U} for a conflict and {@code C} for a repair. It has no summary. */
final class MarcoReport implements Report {
  private final Output out;

  MarcoReport(Output out) {
    this.out = out;
  }

  @Override
  public void items(Kind kind, List<Item> items, BigDecimal cost, Formula formula) {
    out.line(Report.numbers(kind == Kind.MUS ? "U" : "C", items));
  }

  @Override
  public int end(Summary summary) {
    return ExitCode.of(summary.status());
  }
}
