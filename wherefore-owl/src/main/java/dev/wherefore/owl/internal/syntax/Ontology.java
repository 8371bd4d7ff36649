package dev.wherefore.owl.internal.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The logical axioms of an ontology and its imports, without annotations, and the names for them.
 */
public final class Ontology {
  public static final Map<String, String> STANDARD_PREFIXES =
      Map.of("owl:", Terms.OWL, "xsd:", Terms.XSD, "rdf:", Terms.RDF, "rdfs:", Terms.RDFS);

  public final Terms terms;

  /** Each axiom, with the first file that has it. */
  public final Map<Node, String> axioms = new LinkedHashMap<>();

  public final Map<String, String> prefixes = new HashMap<>(STANDARD_PREFIXES);

  /** The prefixes that the user gave, and not a file. */
  public final Map<String, String> addedPrefixes = new HashMap<>();

  /** Every label of an entity. The first is the one to show. */
  public final Map<Node, List<String>> labels = new HashMap<>();

  /** What could not be read, in words: a skipped import, or triples that form no axiom. */
  public final List<String> gaps = new ArrayList<>();

  /** The IRIs of the imports that were not found. Each is also among the gaps. */
  public final Set<String> skippedImports = new LinkedHashSet<>();

  /** What the user should know about the reading, though it leaves the result certain. */
  public final List<String> warnings = new CopyOnWriteArrayList<>();

  /** By file that was read: the IRI that it gives itself, or an empty text. */
  public final Map<String, String> files = new LinkedHashMap<>();

  public String mainFile = "";

  /** Where the main file is, for a relative IRI in a question. */
  public String base = "";

  private final Map<Node, Set<String>> furtherFiles = new HashMap<>();
  private final Set<Node> labelledInEnglish = new HashSet<>();

  private final Map<List<String>, Node> anonymous;
  private final Map<String, String> idSpaces = new LinkedHashMap<>();
  private final Set<String> anonymousLabels;

  public Ontology(Terms terms) {
    this(terms, new HashMap<>(), new HashSet<>());
  }

  private Ontology(Terms terms, Map<List<String>, Node> anonymous, Set<String> anonymousLabels) {
    this.terms = terms;
    this.anonymous = anonymous;
    this.anonymousLabels = anonymousLabels;
  }

  /** Returns an empty ontology in which a file that is read again gives the same nodes. */
  public Ontology scratch() {
    return new Ontology(terms, anonymous, anonymousLabels);
  }

  public void add(Node axiom, String file) {
    String first = axioms.putIfAbsent(axiom, file);
    if (first != null && !first.equals(file)) {
      furtherFiles.computeIfAbsent(axiom, unused -> new LinkedHashSet<>()).add(file);
    }
  }

  /** Returns the individual that a label such as _:x stands for. No other file shares it. */
  public Node anonymous(String label, String file) {
    List<String> key = List.of(label, file);
    Node node = anonymous.get(key);
    if (node == null) {
      String own = label;
      for (int copy = 2; !anonymousLabels.add(own); copy++) {
        own = label + "-" + copy;
      }
      node = terms.anonymous(own);
      anonymous.put(key, node);
    }
    return node;
  }

  /** Makes an id space of OBO a prefix, unless a file has given its name another meaning. */
  public void addIdSpace(String space, String namespace) {
    if (prefixes.putIfAbsent(space + ":", namespace) == null) {
      idSpaces.put(space + ":", namespace);
    }
  }

  /** Returns the files that state an axiom. */
  public List<String> filesOf(Node axiom) {
    List<String> all = new ArrayList<>(List.of(requireNonNull(axioms.get(axiom))));
    all.addAll(furtherFiles.getOrDefault(axiom, Set.of()));
    return all;
  }

  public boolean isImported(Node axiom) {
    return !filesOf(axiom).equals(List.of(mainFile));
  }

  /** Returns an entity's label or else its short name. */
  public String nameOf(Node entity) {
    List<String> known = labels.get(entity);
    return known == null ? unlabelled(entity.text) : known.get(0);
  }

  /** The short name of a term from an id space may be a bare number, so it gets its id. */
  private String unlabelled(String iri) {
    String name = shortName(iri);
    for (Map.Entry<String, String> space : idSpaces.entrySet()) {
      if (iri.equals(space.getValue() + name)) {
        return space.getKey() + name;
      }
    }
    return name;
  }

  public void label(Node entity, String label, String language) {
    List<String> known = labels.computeIfAbsent(entity, unused -> new ArrayList<>(1));
    boolean english = language.isEmpty() || language.startsWith("en");
    known.add(english && labelledInEnglish.add(entity) ? 0 : known.size(), label);
  }

  /** Returns an entity's label or else its short name, in quotes if a question would need them. */
  public String display(Node entity) {
    String name = nameOf(entity);
    boolean plain =
        name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
    return plain ? name : "'" + name.replace("'", "\\'") + "'";
  }

  public static String shortName(String iri) {
    int cut = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'));
    cut = cut < 0 ? iri.lastIndexOf(':') : cut;
    return cut == iri.length() - 1 ? iri : iri.substring(cut + 1);
  }
}
