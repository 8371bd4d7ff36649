package dev.wherefore.configuration;

import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.input.Lines;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of a model. One of the form {@code x = v} is a value of the variable {@code x}. */
final class Vocabulary {
  private static final String IS = " = ";

  private final String[] names;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<String, Integer> withoutBlanks = new HashMap<>();
  private final Map<String, Map<String, Integer>> domains = new HashMap<>();

  /** A name's place is that of its variable among the shown ones. */
  Vocabulary(NamedInstance model) {
    names = new String[model.shown.length];
    for (int place = 0; place < names.length; place++) {
      String name = model.formula.describe(model.shown[place]);
      names[place] = name;
      places.putIfAbsent(name, place);
      int sign = name.indexOf(IS);
      if (sign > 0) {
        withoutBlanks.putIfAbsent(name.replace(" ", ""), place);
        domains
            .computeIfAbsent(name.substring(0, sign), unused -> new LinkedHashMap<>())
            .put(name.substring(sign + IS.length()), place);
      }
    }
  }

  List<String> names() {
    return List.of(names);
  }

  String name(int place) {
    return names[place];
  }

  boolean has(String name) {
    return find(name) != null;
  }

  private @Nullable Integer find(String name) {
    Integer exact = places.get(name);
    if (exact != null) {
      return exact;
    }
    // Files are read in the composed form of Unicode.
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return places.getOrDefault(composed, withoutBlanks.get(composed.replace(" ", "")));
  }

  int place(String name) {
    Integer place = find(name);
    if (place != null) {
      return place;
    }
    String variable = name.contains("=") ? name.substring(0, name.indexOf('=')).strip() : name;
    Map<String, Integer> domain = domain(variable);
    if (domain.isEmpty()) {
      throw new IllegalArgumentException("the model has no name " + Lines.quote(name));
    }
    throw new IllegalArgumentException(
        Lines.quote(variable)
            + " needs one of its values: "
            + domain.keySet().stream().limit(10).collect(Collectors.joining(", "))
            + (domain.size() > 10 ? ", ..." : ""));
  }

  int place(String variable, String value) {
    if (domain(variable).isEmpty() && has(variable)) {
      throw new IllegalArgumentException(Lines.quote(variable) + " is true or false");
    }
    return place(domain(variable).isEmpty() ? variable : variable + IS + value);
  }

  /** Returns the places of a variable's values, and none for any other name. */
  Map<String, Integer> domain(String variable) {
    return domains.getOrDefault(variable, Map.of());
  }

  static boolean isValueOf(String variable, Choice choice) {
    return choice.name().startsWith(variable + IS);
  }
}
