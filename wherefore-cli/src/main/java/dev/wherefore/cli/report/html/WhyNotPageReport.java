package dev.wherefore.cli.report.html;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is missing for an entailment, as a page. */
public final class WhyNotPageReport implements WhyNotReport {
  private final Output out;
  private final Map<String, Object> data = new HashMap<>();
  private final List<Object> additions = new ArrayList<>();
  private final List<Object> obstacles = new ArrayList<>();

  public WhyNotPageReport(Output out, String title) {
    this.out = out;
    data.putAll(Map.of("title", title, "additions", additions, "obstacles", obstacles));
  }

  @Override
  public void question(Axiom question) {
    data.put("question", question.manchester());
  }

  @Override
  public void parts(Part whole) {
    data.put("whole", look(whole));
  }

  private static Map<String, Object> look(Part part) {
    List<Object> routes = new ArrayList<>();
    for (Part.Route route : part.routes()) {
      routes.add(
          Map.of(
              "words", route.axioms().isEmpty() ? AxiomWords.route(part, route) : "by",
              "axioms", look(route.axioms(), List.of()),
              "parts", route.parts().stream().map(WhyNotPageReport::look).toList()));
    }
    return Map.of(
        "claim", part.claim().manchester(),
        "state", AxiomWords.state(part),
        "axioms", look(part.axioms(), List.of()),
        "routes", routes);
  }

  private static List<?> look(List<Axiom> axioms, List<Axiom> added) {
    return axioms.stream()
        .map(
            axiom ->
                Map.of(
                    "text", axiom.manchester(),
                    "source", AxiomWords.sources(axiom),
                    "added", added.contains(axiom)))
        .toList();
  }

  @Override
  public void addition(AxiomSet addition, BigDecimal cost) {
    if (!addition.axioms().isEmpty()) {
      additions.add(titled("Addition of cost " + cost.toPlainString(), addition));
    }
  }

  @Override
  public void obstacle(AxiomSet justification) {
    obstacles.add(titled(AxiomWords.harm(justification), justification));
  }

  private static Map<String, Object> titled(String title, AxiomSet set) {
    return Map.of("title", title, "axioms", look(set.axioms(), set.newAxioms()));
  }

  @Override
  public int end(Summary summary) {
    data.putAll(Map.of("verdict", summary.verdict(), "status", Summary.word(summary.status())));
    Page.write("why-not.js", data, out);
    return ExitCode.of(summary.status());
  }
}
