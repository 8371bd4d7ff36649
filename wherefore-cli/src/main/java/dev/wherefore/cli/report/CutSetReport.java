package dev.wherefore.cli.report;

import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.CutSet;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import java.util.List;

/** Writes, for each top event in turn, its cut sets and then its figures. */
public interface CutSetReport extends Report {
  void begin(FaultTree tree, Event top);

  void cutSet(CutSet cutSet);

  void figures(Analysis analysis);

  /** Returns the family of an analysis, with the members that are in some cut set. */
  static FamilyFigures family(Analysis analysis) {
    List<Event> members = List.copyOf(analysis.family().shares().keySet());
    return FamilyFigures.of("cut set", analysis.family(), members, Event::name);
  }
}
