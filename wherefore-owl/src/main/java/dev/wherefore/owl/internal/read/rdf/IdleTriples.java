package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;
import static dev.wherefore.owl.internal.syntax.Terms.XSD;

import dev.wherefore.owl.internal.read.Names;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells which of the triples that form no axiom could not change an answer if they were mended. */
final class IdleTriples {
  /** What the names of annotation properties are made of. */
  private static final List<String> ANNOTATING =
      words(
          "label comment seealso definedby version compatiblewith deprecated description definition title note example creator");

  /** What the words for axioms, and the attributes of RDF/XML, are made of. */
  private static final List<String> LOGICAL =
      words(
          "class propert type domain range cardinalit value equivalent disjoint same different inverse member union intersection complement oneof self chain haskey import restriction individual functional transitive symmetric reflexive inclusive exclusive length pattern first rest about resource nodeid annotated argument body head");

  private static final Set<String> EXPRESSIONS =
      Set.of(
          OWL + "Class",
          OWL + "Restriction",
          OWL + "DataRange",
          RDFS + "Class",
          RDFS + "Datatype",
          RDF + "List");

  /** Axioms that say nothing without members, which a wrong word such as oneOf may hold. */
  private static final Set<String> GROUPS =
      Set.of(OWL + "AllDifferent", OWL + "AllDisjointClasses", OWL + "AllDisjointProperties");

  private final EntityKinds kinds;
  private final Map<String, Boolean> logical = new HashMap<>();

  /** The blank nodes that some statement is about, or is built from. */
  private final Set<Resource> needed = new HashSet<>();

  IdleTriples(RdfGraph graph, EntityKinds kinds) {
    this.kinds = kinds;
    Map<Resource, List<Resource>> parts = new HashMap<>();
    Deque<Resource> open = new ArrayDeque<>();
    for (Triple triple : graph.triples) {
      boolean states = !triple.from().isBlank || !onlyDescribes(triple);
      if (states && triple.from().isBlank) {
        open.add(triple.from());
      }
      if (!triple.hasLiteral() && triple.to().isBlank) {
        if (states) {
          open.add(triple.to());
        } else {
          parts.computeIfAbsent(triple.from(), unused -> new ArrayList<>()).add(triple.to());
        }
      }
    }
    while (!open.isEmpty()) {
      Resource node = open.pop();
      if (needed.add(node)) {
        open.addAll(parts.getOrDefault(node, List.of()));
      }
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** Tells whether a triple at most says which expression its subject is. */
  private boolean onlyDescribes(Triple triple) {
    String predicate = triple.predicate();
    return predicate.equals(Triple.TYPE)
        ? EXPRESSIONS.contains(triple.object())
            || (GROUPS.contains(triple.object()) && triple.from().parts.isEmpty())
        : Shapes.isStructural(predicate)
            || Shapes.buildsDataRange(predicate)
            || kinds.onlyAnnotates(predicate)
            || isAnnotation(triple);
  }

  boolean contains(Triple triple) {
    if (triple.from().isBlank && !needed.contains(triple.from())) {
      return true;
    }
    return switch (triple.predicate()) {
      case Triple.TYPE -> Vocabulary.EMPTY_TYPES.contains(triple.object()) && !triple.hasLiteral();
      case OWL + "equivalentProperty" ->
          kinds.onlyAnnotates(triple.subject()) && kinds.onlyAnnotates(triple.object());
      default -> isAnnotation(triple);
    };
  }

  /** Tells whether a word that RDF and OWL lack can only have been meant to annotate. */
  boolean isAnnotation(Triple triple) {
    String predicate = triple.predicate();
    if (!kinds.isSyntax(predicate) || Shapes.isStructural(predicate)) {
      return false;
    }
    String word = Ontology.shortName(predicate).toLowerCase(Locale.ROOT);
    if (logical.computeIfAbsent(word, unused -> resembles(word, LOGICAL))) {
      return false;
    }
    // Without a namespace it may be any property of the ontology.
    boolean isText =
        triple.hasLiteral()
            && (triple.datatype() == null || triple.datatype().equals(XSD + "string"))
            && Vocabulary.isReserved(predicate)
            && !triple.from().isBlank
            && word.length() > 2;
    return isText
        || (Vocabulary.isReserved(predicate)
            ? resembles(word, ANNOTATING)
            : word.equals("label") || word.equals("comment"));
  }

  /** Tells whether a word holds one of the stems, but for a slip of the pen. */
  private static boolean resembles(String word, List<String> stems) {
    for (String stem : stems) {
      int slips = stem.length() > 4 ? 1 : 0;
      for (int from = 0; from < word.length(); from++) {
        for (int size = stem.length() - slips; size <= stem.length() + slips; size++) {
          String part = word.substring(from, Math.min(word.length(), from + size));
          if (Names.distance(stem, part) <= slips || isSwapped(stem, part)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isSwapped(String stem, String part) {
    return stem.length() == part.length()
        && Names.distance(stem, part) == 2
        && Arrays.equals(stem.chars().sorted().toArray(), part.chars().sorted().toArray());
  }
}
