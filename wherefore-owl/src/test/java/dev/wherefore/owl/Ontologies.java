package dev.wherefore.owl;

import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Small ontologies from text, and their answers as text. */
final class Ontologies {
  private Ontologies() {}

  static OntologySource source(String axioms) {
    String text =
        "Prefix(:=<urn:t#>) Prefix(swrlb:=<http://www.w3.org/2003/11/swrlb#>) Ontology(<urn:t> "
            + axioms
            + ")";
    return OntologySource.of(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.ofn");
  }

  static Justifier load(String axioms, boolean hermit) throws IOException {
    return hermit ? Justifier.load(source(axioms), Hermit.FACTORY) : Justifier.load(source(axioms));
  }

  /** Returns the status and the sizes of all justifications, as in "COMPLETE [1, 2]". */
  static String answer(Justifier justifier, String question) {
    List<Integer> sizes = new ArrayList<>();
    Query query =
        Query.of(List.of(justifier.ontology().parse(question)))
            .finding(Query.Goal.ALL_JUSTIFICATIONS);
    Findings findings =
        justifier.ask(query, Options.defaults(), set -> sizes.add(set.axioms().size()));
    return findings.status() + " " + sizes.stream().sorted().toList();
  }
}
