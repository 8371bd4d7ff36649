package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;

import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Iris;
import dev.wherefore.owl.internal.read.xml.JdkXml;
import dev.wherefore.owl.internal.read.xml.XmlScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The triples of one file. What they mean depends on the other files of the import closure. */
public final class RdfGraph {
  /** By a name that ends in a colon: a namespace. */
  public final Map<String, String> prefixes = new LinkedHashMap<>();

  final Document document;
  final List<Triple> triples = new ArrayList<>();

  /** The nodes that are expressions or cells of lists. */
  final List<Resource> structured = new ArrayList<>();

  private final Map<String, Resource> resources = new HashMap<>();

  private final Map<String, Property> properties = new HashMap<>();
  private final int number;
  private int blanks;

  /** The triples of one predicate. */
  private static final class Property {
    final List<Triple> triples = new ArrayList<>();
    final boolean isStructural;
    @Nullable Map<Resource, List<Triple>> bySubject;

    Property(String iri) {
      isStructural = Shapes.isStructural(iri);
    }
  }

  private RdfGraph(Document document, int number) {
    this.document = document;
    this.number = number;
  }

  /**
   * Reads RDF/XML, or Turtle, of which N-Triples is a part. The file's number keeps its blank nodes
   * apart from those of the others.
   */
  public static RdfGraph of(Document document, String base, int number, boolean isXml)
      throws IOException {
    if (isXml) {
      return XmlScanner.read(document, () -> new RdfXml(new RdfGraph(document, number), base))
          .graph;
    }
    RdfGraph graph = new RdfGraph(document, number);
    new Turtle(graph, base).read();
    return graph;
  }

  /** Reads the triples before the first fault, as in a file of which only the start is given. */
  public static RdfGraph ofStart(Document document, String base, boolean isXml) {
    RdfGraph graph = new RdfGraph(document, 0);
    try {
      if (!isXml) {
        new Turtle(graph, base).read();
      } else if (!XmlScanner.scan(document, new RdfXml(graph, base)) && graph.isEmpty()) {
        JdkXml.parse(document, new RdfXml(graph, base));
      }
      return graph;
    } catch (IOException cutShort) {
      return graph;
    }
  }

  public boolean isEmpty() {
    return triples.isEmpty();
  }

  Resource blank() {
    return new Resource(this, ++blanks);
  }

  /** Names a blank node by its place in the file, so that each reading gives the same name. */
  String christen(Resource blank, int place) {
    String name = "_:genid" + number + "-" + place;
    resources.put(name, blank);
    return name;
  }

  Resource resource(String name) {
    Resource resource = resources.get(name);
    if (resource == null) {
      resource = new Resource(this, name);
      resources.put(name, resource);
    }
    return resource;
  }

  /** Returns the node that a reference stands for. */
  Resource resolve(String base, String reference) {
    return resource(Vocabulary.current(Iris.resolve(base, reference)));
  }

  boolean mentionsAny(Set<String> iris) {
    return !Collections.disjoint(resources.keySet(), iris);
  }

  void add(Resource subject, String predicate, Resource object, int offset) {
    add(new Triple(subject, predicate, object, null, null, offset));
  }

  void add(Triple triple) {
    Property property = properties.get(triple.predicate());
    if (property == null) {
      property = new Property(triple.predicate());
      properties.put(triple.predicate(), property);
    }
    if (property.isStructural) {
      Resource node = triple.from();
      if (isAmong(node.parts, triple)) {
        return;
      }
      if (node.parts.isEmpty()) {
        structured.add(node);
      }
      node.parts = plus(node.parts, triple);
    }
    property.triples.add(triple);
    triples.add(triple);
  }

  private static boolean isAmong(List<Triple> known, Triple triple) {
    // No sound expression has more triples, and a repeat among axioms does no harm.
    for (int i = 0; i < Math.min(known.size(), 8); i++) {
      if (known.get(i).repeats(triple)) {
        return true;
      }
    }
    return false;
  }

  /** Most nodes have one or two triples, and those lists are the smallest. */
  private static List<Triple> plus(List<Triple> known, Triple triple) {
    if (known.size() < 2) {
      return known.isEmpty() ? List.of(triple) : List.of(known.get(0), triple);
    }
    List<Triple> more = known.size() == 2 ? new ArrayList<>(known) : known;
    more.add(triple);
    return more;
  }

  List<Triple> with(String predicate) {
    Property property = properties.get(predicate);
    return property == null ? List.of() : property.triples;
  }

  List<Triple> with(Resource subject, String predicate) {
    Property property = properties.get(predicate);
    if (property == null) {
      return List.of();
    }
    if (property.bySubject == null) {
      property.bySubject = new HashMap<>();
      for (Triple triple : property.triples) {
        List<Triple> known = property.bySubject.getOrDefault(triple.from(), List.of());
        property.bySubject.put(triple.from(), isAmong(known, triple) ? known : plus(known, triple));
      }
    }
    return property.bySubject.getOrDefault(subject, List.of());
  }

  boolean isTyped(Resource node, String type) {
    for (Triple triple : with(node, Triple.TYPE)) {
      if (triple.object().equals(type)) {
        return true;
      }
    }
    return false;
  }

  public List<String> imports() {
    List<String> imports = new ArrayList<>();
    for (Triple triple : with(OWL + "imports")) {
      if (!triple.hasLiteral()) {
        imports.add(triple.object());
      }
    }
    return imports;
  }

  /** Returns the ontologies that the file describes. */
  public Set<String> headers() {
    Set<String> headers = new LinkedHashSet<>();
    for (Triple triple : with(Triple.TYPE)) {
      if (triple.object().equals(OWL + "Ontology")) {
        headers.add(triple.subject());
      }
    }
    for (Triple triple : with(OWL + "imports")) {
      headers.add(triple.subject());
    }
    return headers;
  }

  /** Returns the node that stands for the file's own ontology. */
  @Nullable Resource header() {
    Set<String> headers = headers();
    // A file may also describe the ontologies that it mentions.
    for (int i = 0; headers.size() > 1 && i < triples.size(); i++) {
      Triple triple = triples.get(i);
      if (headers.contains(triple.subject())
          && !triple.hasLiteral()
          && !triple.object().equals(triple.subject())) {
        headers.remove(triple.object());
      }
    }
    return headers.isEmpty() ? null : resource(headers.iterator().next());
  }

  /** Returns the ontology's IRI and then its version's, as far as the file gives them. */
  public List<String> ownIris() {
    List<String> iris = new ArrayList<>();
    Resource own = header();
    if (own != null && !own.isBlank) {
      iris.add(own.name());
      for (Triple version : with(own, OWL + "versionIRI")) {
        iris.add(version.object());
      }
    }
    return iris;
  }

  static @Nullable Triple find(List<Triple> triples, String predicate) {
    for (int i = 0; i < triples.size(); i++) {
      if (triples.get(i).predicate().equals(predicate)) {
        return triples.get(i);
      }
    }
    return null;
  }

  /** Returns the rdf:first triples of a list, or null if it forks, loops or breaks off. */
  @Nullable List<Triple> list(Resource head) {
    List<Triple> items = new ArrayList<>();
    for (Resource cell = head; cell.isBlank || !cell.name().equals(Triple.NIL); ) {
      List<Triple> parts = cell.parts;
      Triple first = find(parts, Triple.FIRST);
      Triple rest = find(parts, Triple.REST);
      if (first == null
          || rest == null
          || rest.hasLiteral()
          || parts.size() > 2
          || items.size() > structured.size()) {
        return null;
      }
      items.add(first);
      cell = rest.to();
    }
    return items;
  }

  /** Returns the members of a list, and none if it is broken. */
  List<String> members(Triple triple) {
    List<String> members = new ArrayList<>();
    List<Triple> items = triple.hasLiteral() ? null : list(triple.to());
    for (int i = 0; items != null && i < items.size(); i++) {
      members.add(items.get(i).object());
    }
    return members;
  }
}
