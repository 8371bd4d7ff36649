package dev.wherefore.owl.internal.read.outline;

import dev.wherefore.owl.internal.read.Iris;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the operands of each disjointness in functional syntax that OWL API has accepted. */
public final class FunctionalOutline {
  private static final Pattern TOKEN =
      Pattern.compile("#.*+|<[^>]*+>|\"(?:[^\"\\\\]++|\\\\(?s:.))*+\"|[()=]|[^\\s()=<\"]++");

  private final Map<String, String> prefixes = new HashMap<>(Ontology.STANDARD_PREFIXES);
  private final Matcher tokens;
  private String token = "";

  private FunctionalOutline(String text) {
    tokens = TOKEN.matcher(text);
  }

  /** Makes each IRI absolute, as OWL API would keep it as it is. */
  public static String resolved(String text, String base) {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token ->
                token.group().startsWith("<") && !text.startsWith("Import(", token.start() - 7)
                    ? Matcher.quoteReplacement(
                        "<" + Iris.resolve(base, Repeats.iri(token.group(), Map.of())) + ">")
                    : "$0");
  }

  public static void scan(String text, Repeats repeats) {
    if (text.contains("Disjoint") || text.contains("DifferentIndividuals")) {
      new FunctionalOutline(text).scan(repeats);
    }
  }

  private void scan(Repeats repeats) {
    for (next(); !token.isEmpty(); ) {
      String keyword = next();
      if (keyword.equals("Prefix")) {
        List<String> parts = arguments(false);
        prefixes.put(parts.get(0), Repeats.iri(parts.get(2), prefixes));
      } else if (Repeats.KEYWORDS.contains(keyword)) {
        repeats.note(keyword, arguments(true));
      }
    }
  }

  /** Moves on, and returns the token that it leaves. */
  private String next() {
    String left = token;
    do {
      token = tokens.find() ? tokens.group() : "";
    } while (token.startsWith("#"));
    return left;
  }

  private List<String> arguments(boolean resolved) {
    List<String> found = new ArrayList<>();
    for (next(); !token.isEmpty() && !token.equals(")"); ) {
      String word = next();
      if (!token.equals("(")) {
        found.add(resolved ? Repeats.iri(word, prefixes) : word);
      } else {
        String expression = Repeats.expression(word, arguments(true));
        if (!word.equals("Annotation")) {
          found.add(expression);
        }
      }
    }
    next();
    return found;
  }
}
