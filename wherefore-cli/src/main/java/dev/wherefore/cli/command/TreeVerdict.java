package dev.wherefore.cli.command;

import dev.wherefore.cli.report.CutSetReport;
import dev.wherefore.cli.report.Probabilities;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.logic.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums up the analyses of a fault tree's top events. */
final class TreeVerdict {
  private static final int NAMED = 3;

  private final FaultTree tree;
  private final String limits;
  private final boolean bestSuffice;
  private final List<String> sentences = new ArrayList<>();
  private final Map<String, Long> statistics = new TreeMap<>();
  private Status status = Status.COMPLETE;
  private long listed;
  private int unfinished;
  private boolean negation;

  /**
   * Starts without any analysis.
   *
   * @param limits words that follow "minimal cut sets"
   * @param bestSuffice whether the question asks only for the most probable cut sets
   */
  TreeVerdict(FaultTree tree, String limits, boolean bestSuffice) {
    this.tree = tree;
    this.limits = limits;
    this.bestSuffice = bestSuffice;
  }

  void add(Event top, Analysis analysis) {
    Status own = analysis.outcome().status();
    boolean finished = !isShort(own);
    unfinished += finished ? 0 : 1;
    if (!isShort(status)
        && own != Status.COMPLETE
        && !(bestSuffice && own == Status.RESULT_LIMIT)) {
      status = own;
    }
    long count = analysis.outcome().count();
    listed += count;
    negation |= analysis.hasNegation();
    analysis.outcome().statistics().forEach((name, n) -> statistics.merge(name, n, Long::sum));
    boolean quantified = isQuantified(top);
    String sentence = top.name() + " has " + CutSetReport.family(analysis).counted() + limits;
    if (analysis.probability().isPresent()) {
      sentence +=
          (limits.isEmpty() ? " and" : ", and in all")
              + " the probability "
              + Probabilities.shown(analysis.probability().getAsDouble());
    } else if (quantified) {
      sentence += ", and its probability is not known";
    }
    boolean listedAll =
        analysis.family().isExact() && analysis.family().count().equals(BigInteger.valueOf(count));
    if (count > 0 && !listedAll) {
      sentence +=
          "; the "
              + (count == 1 ? "" : count + " ")
              + (quantified ? "most probable" : "smallest")
              + (count == 1 ? " is listed" : " are listed");
    }
    sentences.add(sentence + ".");
  }

  private boolean isQuantified(Event top) {
    return tree.beneath(top).stream()
        .allMatch(event -> event.type() != Event.Type.BASIC || event.probability().isPresent());
  }

  private static boolean isShort(Status status) {
    return status == Status.OUT_OF_TIME || status == Status.OUT_OF_MEMORY;
  }

  /** Takes whether the caller's own budget has ended, and whether the diagram had no other. */
  Summary summary(boolean spent, boolean persevered) {
    String verdict =
        sentences.size() <= NAMED
            ? String.join(" ", sentences)
            : (sentences.size() - unfinished)
                + " of "
                + sentences.size()
                + " top gates were analysed in full.";
    if (status == Status.OUT_OF_TIME && !spent) {
      verdict =
          verdict
              + (persevered
                  ? " The decision diagram grew too large."
                  : " The decision diagram was given up; --algorithm bdd may get further.");
    } else if (isShort(status)) {
      verdict = Summary.stopped(status) + ": " + verdict;
    }
    if (negation) {
      verdict +=
          " The tree has negation, so as in SCRAM a cut set is a minimal set of failures that cause"
              + " the top event while all else works.";
    }
    List<String> leftOut = tree.leftOut();
    if (!leftOut.isEmpty()) {
      verdict +=
          " Left out: "
              + String.join(", ", leftOut.subList(0, Math.min(NAMED, leftOut.size())))
              + (leftOut.size() > NAMED ? " and " + (leftOut.size() - NAMED) + " more." : ".");
    }
    return new Summary(status, listed, null, verdict, statistics);
  }
}
