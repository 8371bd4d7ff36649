package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Rendering;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads what it costs to remove an axiom: a weight, a tab and the axiom on each line. */
public final class AxiomWeights {
  private AxiomWeights() {}

  /** An axiom is written as a report shows it, or as a question is. */
  public static Map<Node, BigDecimal> read(Path file, Ontology ontology, Consumer<String> warnings)
      throws IOException {
    Map<String, List<Node>> byText = new HashMap<>();
    for (Node axiom : ontology.axioms.keySet()) {
      for (String text : List.of(Rendering.functional(axiom), Manchester.of(axiom, ontology))) {
        byText.computeIfAbsent(plain(text), unused -> new ArrayList<>(1)).add(axiom);
      }
    }
    Map<Node, BigDecimal> weights = new HashMap<>();
    for (TwoColumns.Row row :
        TwoColumns.read(
            file,
            "a weight, a tab and an axiom",
            row -> !row.first().matches("[-+.\\d].*"),
            warnings)) {
      try {
        String text = plain(row.second());
        List<Node> found = byText.get(text);
        Node axiom = found != null ? found.get(0) : QuestionParser.parse(text, ontology);
        if (!ontology.axioms.containsKey(axiom)) {
          throw new IllegalArgumentException("the ontology does not state " + text);
        }
        if (found != null && found.size() > 1) {
          throw new IllegalArgumentException("several axioms read so: " + found);
        }
        BigDecimal weight = weight(row.first());
        BigDecimal earlier = weights.put(axiom, weight);
        if (earlier != null && earlier.compareTo(weight) != 0) {
          throw new IllegalArgumentException(
              "an earlier line gave this axiom the weight " + earlier);
        }
      } catch (IllegalArgumentException wrong) {
        throw new InputException(file.toString(), row.line(), String.valueOf(wrong.getMessage()));
      }
    }
    return weights;
  }

  private static String plain(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static BigDecimal weight(String text) {
    if (!text.matches("\\+?(\\d{1,100}(\\.\\d{0,100})?|\\.\\d{1,100})([eE][-+]?\\d{1,3})?")) {
      throw new IllegalArgumentException(
          "expected a weight that is not negative, found '" + text + "'");
    }
    return Decimals.checked(new BigDecimal(text));
  }
}
