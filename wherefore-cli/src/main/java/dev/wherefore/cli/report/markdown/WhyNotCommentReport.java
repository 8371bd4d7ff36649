package dev.wherefore.cli.report.markdown;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Part;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** What is missing for an entailment, as a {@link Comment}. */
public final class WhyNotCommentReport implements WhyNotReport {
  private final Output out;
  private final Comment comment = new Comment();
  private String headline = "Not finished";

  public WhyNotCommentReport(Output out) {
    this.out = out;
  }

  @Override
  public void question(Axiom question) {
    headline = "Why not " + question.manchester() + "?";
  }

  @Override
  public void parts(Part whole) {
    StringBuilder tree = new StringBuilder();
    write(whole, "", tree);
    comment.details.add(
        "\n<details><summary>What holds, and what is missing</summary>\n\n"
            + tree
            + "\n</details>\n");
  }

  private static void write(Part part, String indent, StringBuilder tree) {
    boolean stated = part.axioms().equals(List.of(part.claim()));
    String claim = stated ? Comment.withSource(part.claim()) : Comment.axiom(part.claim());
    String end = stated || part.axioms().isEmpty() ? "\n" : ", because\n";
    tree.append(indent + "- **" + AxiomWords.state(part) + ":** " + claim + end);
    for (Axiom axiom : stated ? List.<Axiom>of() : part.axioms()) {
      tree.append(indent + "  - " + Comment.withSource(axiom) + "\n");
    }
    for (Part.Route route : part.routes()) {
      String words =
          route.axioms().isEmpty()
              ? AxiomWords.route(part, route)
              : route.axioms().stream()
                  .map(Comment::withSource)
                  .collect(Collectors.joining(" and ", "by ", ""));
      tree.append(indent + "  - " + words + "\n");
      route.parts().forEach(inner -> write(inner, indent + "    ", tree));
    }
  }

  @Override
  public void addition(AxiomSet addition, BigDecimal cost) {
    if (!addition.axioms().isEmpty() && !comment.main.skips()) {
      comment.main.add(
          addition.axioms().stream()
              .map(axiom -> "- " + Comment.withSource(axiom) + "\n")
              .collect(
                  Collectors.joining(
                      "", "\n#### Addition of cost " + cost.toPlainString() + "\n\n", "")));
    }
  }

  @Override
  public void obstacle(AxiomSet justification) {
    comment.details.add(
        Comment.folded("Ruled out, as " + AxiomWords.harm(justification), justification));
  }

  @Override
  public int end(Summary summary) {
    return comment.write(headline, summary, out);
  }
}
