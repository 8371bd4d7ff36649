package dev.wherefore.cli.query;

import dev.wherefore.cli.run.ProgressLine;
import dev.wherefore.owl.Incompleteness;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Warns of each reason why the answer to a query is uncertain, and says them in its verdict. */
final class Caveats {
  private final ProgressLine progress;
  private final boolean hermit;
  private final List<Incompleteness> doubts = new CopyOnWriteArrayList<>();

  Caveats(ProgressLine progress, boolean hermit) {
    this.progress = progress;
    this.hermit = hermit;
  }

  void add(Incompleteness reason) {
    doubts.add(reason);
    String warning =
        (reason.kind() == Incompleteness.Kind.USED_IN_PART
                    || reason.kind() == Incompleteness.Kind.UNDECIDED
                ? ""
                : "left out ")
            + reason;
    if (!reason.axioms().isEmpty()) {
      Map<String, Integer> kinds = new TreeMap<>();
      reason.axioms().forEach(axiom -> kinds.merge(axiom.kind(), 1, Integer::sum));
      StringJoiner byKind = new StringJoiner(", ", " (", ")");
      kinds.forEach((kind, count) -> byKind.add(count + " " + kind));
      warning += byKind + ", such as: " + reason.axioms().get(0).manchester();
    }
    progress.warn(warning);
  }

  /** Ends the sentence of a verdict. */
  String qualified(String verdict) {
    if (doubts.isEmpty()) {
      return verdict + ".";
    }
    boolean gaveUp =
        !hermit && doubts.stream().anyMatch(doubt -> doubt.kind() == Incompleteness.Kind.UNDECIDED);
    boolean onlyEl = !hermit && doubts.stream().anyMatch(doubt -> !doubt.axioms().isEmpty());
    return verdict
        + ", as far as can be told without "
        + doubts.stream().map(Incompleteness::toString).collect(Collectors.joining(" and "))
        + (gaveUp
            ? "; --time-limit allows more effort."
            : onlyEl ? "; --reasoner auto goes beyond EL." : ".");
  }
}
