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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what it costs to remove an axiom: a weight and the axiom in each row of a table. */
public final class AxiomWeights {
  /** A thousand and more to some, and a number with three decimals to others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Digits in groups of three, and perhaps decimals after the other mark. */
  private static final Pattern GROUPED =
      Pattern.compile("\\+?[1-9]\\d{0,2}([.,' \u202f])\\d{3}(\\1\\d{3}){0,30}((?!\\1)[.,]\\d+)?");

  private record Entry(int line, String weight, Node axiom) {}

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
    List<Entry> entries =
        TwoColumns.read(
            file,
            "a weight and an axiom",
            row -> !row.first().matches("[-+.,\\d].*"),
            row -> new Entry(row.line(), row.first(), axiom(plain(row.second()), byText, ontology)),
            warnings);
    List<String> clear =
        entries.stream().map(Entry::weight).filter(AMBIGUOUS.asMatchPredicate().negate()).toList();
    boolean decimalComma = clear.stream().anyMatch(text -> ungrouped(text).contains(","));
    boolean decimalPoint = clear.stream().anyMatch(text -> ungrouped(text).contains("."));
    Map<Node, BigDecimal> weights = new HashMap<>();
    for (Entry entry : entries) {
      try {
        BigDecimal weight = weight(entry.weight, decimalComma, decimalPoint);
        BigDecimal earlier = weights.put(entry.axiom, weight);
        if (earlier != null && earlier.compareTo(weight) != 0) {
          throw new IllegalArgumentException(
              "an earlier line gave this axiom the weight " + earlier);
        }
      } catch (IllegalArgumentException wrong) {
        throw new InputException(file.toString(), entry.line, String.valueOf(wrong.getMessage()));
      }
    }
    return weights;
  }

  private static Node axiom(String text, Map<String, List<Node>> byText, Ontology ontology) {
    List<Node> found = byText.get(text);
    Node axiom = found != null ? found.get(0) : QuestionParser.parse(text, ontology);
    if (!ontology.axioms.containsKey(axiom)) {
      throw new IllegalArgumentException("the ontology does not state " + text);
    }
    if (found != null && found.size() > 1) {
      throw new IllegalArgumentException("several axioms read so: " + found);
    }
    return axiom;
  }

  private static String plain(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String ungrouped(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? text.replace(grouped.group(1), "") : text;
  }

  /** Takes which decimal marks the other weights of the file show. */
  private static BigDecimal weight(String text, boolean decimalComma, boolean decimalPoint) {
    boolean ambiguous = AMBIGUOUS.matcher(text).matches();
    if (ambiguous
        && (text.contains(",") ? !decimalComma || decimalPoint : decimalComma && !decimalPoint)) {
      throw new IllegalArgumentException(
          "the weight '%s' may have decimals or thousands; write %s0 or %s"
              .formatted(text, text, text.replaceAll("[.,]", "")));
    }
    String number = (ambiguous ? text : ungrouped(text)).replace(',', '.');
    if (!number.matches("\\+?(\\d{1,100}(\\.\\d{0,100})?|\\.\\d{1,100})([eE][-+]?\\d{1,3})?")) {
      throw new IllegalArgumentException(
          "expected a weight that is not negative, found '" + text + "'");
    }
    return Decimals.checked(new BigDecimal(number));
  }
}
