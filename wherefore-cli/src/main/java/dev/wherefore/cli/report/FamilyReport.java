package dev.wherefore.cli.report;

/** Writes the figures of a family of minimal sets. */
public interface FamilyReport extends Report {
  void family(FamilyFigures family);
}
