package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the entity that a user means by a label, a short name, a CURIE or an IRI. */
public final class Names {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final int SUGGESTIONS = 3;
  private static final Map<Character, String> NOUNS =
      Map.of('C', "class", 'R', "property", 'I', "individual", 'T', "datatype");

  private final Ontology ontology;
  private final Map<String, Set<Node>> byName = new HashMap<>();

  public Names(Ontology ontology) {
    this.ontology = ontology;
  }

  /**
   * Returns the entity of a sort: 'C', 'I', or 'R' for either kind of property.
   *
   * @throws IllegalArgumentException if there is none, or more than one
   */
  public Node find(String name, char sort) {
    Set<Node> found = candidates(name, sort);
    if (found.size() == 1) {
      return found.iterator().next();
    }
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          "'" + name + "' could be any of " + found + "; use its IRI");
    }
    throw new IllegalArgumentException(
        "there is no " + NOUNS.get(sort) + " '" + name + "'" + suggest(name, sort));
  }

  /** Tells whether it is a whole IRI in angle brackets that the ontology does not have. */
  boolean isNew(String name) {
    return name.matches("<[A-Za-z][\\w+.-]*:[^\\s<>]+>")
        && ontology.terms.find(iris(name).get(0)) == null;
  }

  /** Takes a new name as an entity that no axiom constrains, and warns as it may be misspelt. */
  Node introduce(String name, char sort) {
    ontology.warnings.add(
        "the ontology has no " + NOUNS.get(sort) + " " + name + suggest(name, sort));
    return ontology.terms.name(iris(name).get(0), sort);
  }

  boolean has(String name, char sort) {
    return candidates(name, sort).stream().anyMatch(Node::isUsed);
  }

  private Set<Node> candidates(String name, char sort) {
    Set<Node> found = new LinkedHashSet<>();
    for (String iri : iris(name)) {
      Node node = ontology.terms.find(iri);
      if (node != null && fits(node, sort)) {
        found.add(node);
      }
    }
    if (found.isEmpty()) {
      index().getOrDefault(name, Set.of()).stream()
          .filter(node -> fits(node, sort))
          .forEach(found::add);
    }
    return found;
  }

  boolean knows(String name) {
    return index().containsKey(name);
  }

  private static boolean fits(Node node, char sort) {
    return node.isUsedAs(sort) || (sort == 'R' && node.isUsedAs('D')) || !node.isUsed();
  }

  private List<String> iris(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      String written = name.substring(1, name.length() - 1);
      return List.of(written, Iris.resolve(ontology.base, written));
    }
    int colon = name.indexOf(':') + 1;
    if (colon == 0) {
      return List.of();
    }
    String namespace = ontology.prefixes.get(name.substring(0, colon));
    String local = name.substring(colon);
    return List.of(
        name,
        namespace != null ? namespace + local : OBO + name.substring(0, colon - 1) + "_" + local);
  }

  private Map<String, Set<Node>> index() {
    if (byName.isEmpty()) {
      for (Node entity : ontology.terms.names()) {
        enter(Ontology.shortName(entity.text), entity);
        ontology.labels.getOrDefault(entity, List.of()).forEach(label -> enter(label, entity));
      }
    }
    return byName;
  }

  private void enter(String name, Node entity) {
    byName.computeIfAbsent(name, unused -> new LinkedHashSet<>(2)).add(entity);
  }

  private String suggest(String name, char sort) {
    String wanted =
        (name.matches("<?\\w+:.*[#/].*")
                ? Ontology.shortName(name.replace(">", ""))
                : name.replace(':', '_'))
            .toLowerCase(Locale.ROOT);
    int limit = 1 + wanted.length() / 4;
    List<Map.Entry<Integer, String>> close = new ArrayList<>();
    index()
        .forEach(
            (known, entities) -> {
              if (Math.abs(known.length() - wanted.length()) <= limit
                  && entities.stream().anyMatch(e -> fits(e, sort))) {
                close.add(Map.entry(distance(wanted, known.toLowerCase(Locale.ROOT)), known));
              }
            });
    List<String> best =
        close.stream()
            .filter(entry -> entry.getKey() <= limit)
            .sorted(Map.Entry.<Integer, String>comparingByKey().thenComparing(Map.Entry::getValue))
            .limit(SUGGESTIONS)
            .map(entry -> "'" + entry.getValue() + "'")
            .toList();
    return best.isEmpty() ? "" : "; did you mean " + String.join(" or ", best) + "?";
  }

  /** Returns the number of edits from one text to the other. */
  public static int distance(String first, String second) {
    int[] row = IntArrays.range(second.length() + 1);
    for (int i = 1; i <= first.length(); i++) {
      int diagonal = row[0]++;
      for (int k = 1; k < row.length; k++) {
        int replaced = diagonal + (first.charAt(i - 1) == second.charAt(k - 1) ? 0 : 1);
        diagonal = row[k];
        row[k] = Math.min(replaced, 1 + Math.min(row[k], row[k - 1]));
      }
    }
    return row[second.length()];
  }
}
