package dev.wherefore.cli.report;

import dev.wherefore.abduction.Explanation;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Writes explanations, conflicts or repairs. */
public interface ItemReport extends Report {
  void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula);

  default void explanation(Explanation explanation, Formula formula) {
    items(
        Kind.EXPLANATION,
        explanation.hypotheses(),
        explanation.cost(),
        explanation.probability(),
        formula);
  }

  /** Hears, after a listing, in how many of its sets each item is. It is for a person. */
  default void members(FamilyFigures listed) {}
}
