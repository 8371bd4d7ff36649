package dev.wherefore.cli.report;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;

/** Writes explanations, conflicts or repairs. */
public interface ItemReport extends Report {
  void items(Kind kind, List<Item> items, BigDecimal cost, Formula formula);
}
