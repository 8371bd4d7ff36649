package dev.wherefore.cli.report.text;

import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Probabilities;
import java.util.List;

/** The figures of a family, for a person. Long lists of members are cut; jsonl has them all. */
final class FamilyText {
  private static final int MAX_NAMED = 20;

  private FamilyText() {}

  static void write(FamilyFigures family, Output out) {
    counts(family, out);
    if (family.count().signum() > 0) {
      members(family, out);
    }
    out.line("");
  }

  static void counts(FamilyFigures family, Output out) {
    if (family.probability() != null) {
      out.line("Probability: " + Probabilities.shown(family.probability()));
    }
    if (family.count().signum() > 0) {
      out.line("By size, of " + family.counted() + ":");
      family.sizes().forEach((size, count) -> out.line("  " + size + ": " + count));
    }
  }

  /** Says which members are in all, some and none of the sets. */
  static void members(FamilyFigures family, Output out) {
    String sets = " " + family.noun() + "s" + (family.exact() ? ":" : " so far:");
    list("In all" + sets, family.inAll().stream().map(ItemWords::shortened).toList(), out);
    list(
        "In some" + sets,
        family.inSome().stream()
            .map(share -> ItemWords.shortened(share.getKey()) + "  (in " + share.getValue() + ")")
            .toList(),
        out);
    list("In none of the" + sets, family.inNone().stream().map(ItemWords::shortened).toList(), out);
  }

  private static void list(String title, List<String> members, Output out) {
    if (!members.isEmpty()) {
      out.line(title);
      members.stream().limit(MAX_NAMED).forEach(member -> out.printable("  " + member));
    }
    if (members.size() > MAX_NAMED) {
      out.line("  and " + (members.size() - MAX_NAMED) + " more");
    }
  }
}
