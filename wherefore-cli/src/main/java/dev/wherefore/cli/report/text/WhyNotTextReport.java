package dev.wherefore.cli.report.text;

import static dev.wherefore.cli.report.text.AxiomTextReport.withSource;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Part;
import java.math.BigDecimal;
import java.util.List;

/** What is missing for an entailment, as an indented tree for a person. */
public final class WhyNotTextReport implements WhyNotReport {
  private static final String STEP = "  ";

  private final Output out;

  public WhyNotTextReport(Output out) {
    this.out = out;
  }

  @Override
  public void parts(Part whole) {
    write(whole, "");
    out.line("");
  }

  private void write(Part part, String indent) {
    String head = indent + AxiomWords.state(part) + ": ";
    if (part.axioms().equals(List.of(part.claim()))) {
      out.printable(head + withSource(part.claim()));
      return;
    }
    out.printable(head + part.claim().manchester() + (part.axioms().isEmpty() ? "" : ", because"));
    part.axioms().forEach(axiom -> out.printable(indent + STEP + STEP + withSource(axiom)));
    for (Part.Route route : part.routes()) {
      if (route.axioms().isEmpty()) {
        out.printable(indent + STEP + AxiomWords.route(part, route));
      }
      String word = part.routes().indexOf(route) == 0 ? "by " : "or by ";
      for (Axiom axiom : route.axioms()) {
        out.printable(indent + STEP + word + withSource(axiom));
        word = "and ";
      }
      route.parts().forEach(inner -> write(inner, indent + STEP + STEP));
    }
  }

  @Override
  public void addition(AxiomSet addition, BigDecimal cost) {
    if (!addition.axioms().isEmpty()) {
      out.printable(
          addition.entailment().manchester()
              + " follows with this addition of cost "
              + cost.toPlainString()
              + ":");
      addition.axioms().forEach(axiom -> out.printable("+ " + withSource(axiom)));
      out.line("");
    }
  }

  @Override
  public void obstacle(AxiomSet justification) {
    out.printable("Ruled out, as " + AxiomWords.harm(justification) + ":");
    List<Axiom> added = justification.newAxioms();
    justification
        .axioms()
        .forEach(axiom -> out.printable(AxiomTextReport.line(axiom, added.contains(axiom))));
    out.line("");
  }

  @Override
  public int end(Summary summary) {
    out.printable(summary.verdict());
    return ExitCode.of(summary.status());
  }
}
