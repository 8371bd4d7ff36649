package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;
import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.FamilyReport;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flag {@code --count} of {@code abduce}, {@code mus} and {@code mcs}. */
final class CountMixin {
  private final Flag<Boolean> count;
  private final Kind kind;
  private @Nullable FamilyReport format;

  CountMixin(Flags flags, Kind kind) {
    count =
        flags.toggle(
            "--count",
            "Count the minimal " + kind.noun + "s, by size and by member, and list none.");
    this.kind = kind;
  }

  boolean isWanted() {
    return count.get();
  }

  void check(Request request, boolean optimal, String algorithm) {
    if (count.get()) {
      require(!optimal, "--count does not go with --optimal");
      require(algorithm.equalsIgnoreCase("auto"), "--count needs --algorithm auto");
      require(
          List.of("text", "jsonl").contains(request.formatName()),
          "--count needs --format text or jsonl");
    }
  }

  /** Has the figures written to this report, and returns it. */
  <R extends FamilyReport> R writtenTo(R report) {
    format = report;
    return report;
  }

  Summary show(Outcome<Family<Item>> outcome, Formula formula, SharedReport<?> report) {
    Family<Item> family = outcome.best().orElseThrow();
    FamilyFigures figures = FamilyFigures.of(kind, family, formula);
    report.note(unused -> requireNonNull(format).family(figures));
    Summary summary = Summary.ofCount(outcome, figures);
    return family.sizes().containsKey(0)
        ? summary.withVerdict(Summary.hedged(kind.whenEmpty, outcome))
        : summary;
  }
}
