package dev.wherefore.owl.internal.read.obo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Losses;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads OBO Graphs JSON. All graphs of a file make one ontology. */
public final class OboGraphs {
  private static final Set<String> NOTES =
      Set.of(
          "meta",
          "lbl",
          "@context",
          "@type",
          "$schema",
          "representativeNodeId",
          "representitiveNodeId");

  /** A JSON object. Reading a field removes it, so what stays has not been used. */
  private record Item(Map<String, Object> fields, int line) {
    Item copy() {
      return new Item(new HashMap<>(fields), line);
    }
  }

  private final Document document;
  private final Ontology ontology;
  private final Terms terms;
  private final Map<String, Node> ids = new HashMap<>();
  private final List<String> lost = new ArrayList<>();

  public OboGraphs(Document document, Ontology ontology) {
    this.document = document;
    this.ontology = ontology;
    terms = ontology.terms;
  }

  /** Reads the file, and passes on the IRIs under which it can be imported. */
  public void read(Consumer<String> ownIri) throws IOException {
    Item root = parse();
    if (!root.fields().containsKey("graphs")) {
      throw error(root, "this JSON is no OBO Graphs document: it has no \"graphs\"");
    }
    List<Item> graphs = items(root, "graphs");
    for (Item graph : graphs) {
      if (graph.fields().remove("id") instanceof String iri) {
        ownIri.accept(iri);
      }
      for (Item node : items(graph, "nodes")) {
        declare(node);
      }
    }
    for (Item graph : graphs) {
      axioms(graph);
    }
    isUsedUp(root);
    Losses.report(ontology, "parts", document, "that are not translated", lost);
  }

  private Item parse() throws IOException {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser json = factory.createParser(document.bytes())) {
      try {
        json.nextToken();
        Item root = (Item) value(json);
        if (json.nextToken() != null) {
          throw new InputException(
              document.name(),
              json.currentLocation().getLineNr(),
              "the document has ended, but more follows");
        }
        return root;
      } catch (JsonProcessingException wrong) {
        throw new InputException(
            document.name(),
            json.currentLocation().getLineNr(),
            wrong.getOriginalMessage().replaceFirst(" \\([^(]*\\[Source.*", ""));
      }
    }
  }

  /** Returns an item, a list, a string, or else the kind of token. */
  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Item item = new Item(new LinkedHashMap<>(4), json.currentTokenLocation().getLineNr());
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String field = json.currentName();
        if (json.nextToken() == JsonToken.VALUE_NULL || field.equals("meta")) {
          json.skipChildren();
        } else {
          item.fields().put(field, value(json));
        }
      }
      return item;
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(json));
      }
      return list;
    }
    return json.currentToken() == JsonToken.VALUE_STRING ? json.getText() : json.currentToken();
  }

  private void declare(Item node) throws InputException {
    Node name = entity(node, text(node, "id"));
    if (node.fields().get("lbl") instanceof String label) {
      ontology.label(name, label, "");
    }
    String type = node.fields().containsKey("type") ? text(node, "type") : "";
    String kind = node.fields().containsKey("propertyType") ? text(node, "propertyType") : "";
    switch (kind.isEmpty() ? type : kind) {
      case "CLASS" -> name.useAs('C');
      case "INDIVIDUAL" -> name.useAs('I');
      case "OBJECT" -> name.useAs('R');
      case "DATA" -> name.useAs('D');
      case "ANNOTATION" -> name.useAs('A');
      case "PROPERTY", "" -> {}
      default -> throw error(node, "a node cannot have the type " + (kind.isEmpty() ? type : kind));
    }
    isUsedUp(node);
  }

  private void axioms(Item graph) throws InputException {
    List<Item> edges = items(graph, "edges");
    // An edge between individuals looks like one between classes, so individuals are found first.
    for (Item edge : edges) {
      if (edge.fields().get("sub") instanceof String id
          && edge.fields().get("pred") instanceof String pred
          && predicate(pred).equals("type")) {
        entity(edge, id).useAs('I');
      }
    }
    findObjectProperties(graph, edges);
    for (Item edge : edges) {
      edge(edge);
    }
    for (Item set : items(graph, "equivalentNodesSets")) {
      Node[] members = names(set, "nodeIds").toArray(new Node[0]);
      if (members.length > 1) {
        add(
            set,
            terms.of(
                isOnly(members[0], 'I')
                    ? Op.SAME
                    : isOnly(members[0], 'R') ? Op.EQUIVALENT_ROLES : Op.EQUIVALENT,
                members));
      }
    }
    for (Item definition : items(graph, "logicalDefinitionAxioms")) {
      define(definition);
    }
    for (Item property : items(graph, "domainRangeAxioms")) {
      constrain(property);
    }
    for (Item chain : items(graph, "propertyChainAxioms")) {
      List<Node> links = names(chain, "chainPredicateIds");
      if (links.isEmpty()) {
        throw error(chain, "a chain needs chainPredicateIds");
      }
      add(
          chain,
          terms.of(
              Op.SUB_ROLE,
              terms.of(Op.CHAIN, links.toArray(new Node[0])),
              name(chain, "predicateId")));
    }
    isUsedUp(graph);
  }

  /**
   * An exporter types a property as an annotation property if it is declared as both. Chains and
   * inverses show that it is an object property, and so are those above and below it.
   */
  private void findObjectProperties(Item graph, List<Item> edges) throws InputException {
    if (graph.fields().get("propertyChainAxioms") instanceof List<?> chains) {
      for (Object chain : chains) {
        if (chain instanceof Item item) {
          Item copy = item.copy();
          name(copy, "predicateId").useAs('R');
          names(copy, "chainPredicateIds").forEach(link -> link.useAs('R'));
        }
      }
    }
    List<List<Node>> related = new ArrayList<>();
    for (Item edge : edges) {
      String word = edge.fields().get("pred") instanceof String pred ? predicate(pred) : "";
      if (word.equals("inverseOf") || word.equals("subPropertyOf")) {
        List<Node> pair = List.of(name(edge.copy(), "sub"), name(edge.copy(), "obj"));
        related.add(pair);
        if (word.equals("inverseOf")) {
          pair.forEach(property -> property.useAs('R'));
        }
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (List<Node> pair : related) {
        for (int i = 0; i < 2; i++) {
          if (pair.get(i).isUsedAs('R') && isOnly(pair.get(1 - i), 'A')) {
            pair.get(1 - i).useAs('R');
            grew = true;
          }
        }
      }
    }
  }

  /** Returns the bare word for a predicate of RDF or OWL, and any other as it is. */
  private static String predicate(String id) {
    for (Map.Entry<String, String> standard : Ontology.STANDARD_PREFIXES.entrySet()) {
      if (id.startsWith(standard.getKey()) || id.startsWith(standard.getValue())) {
        return Ontology.shortName(id);
      }
    }
    return id;
  }

  private void edge(Item edge) throws InputException {
    Node subject = entity(edge, text(edge, "sub"));
    String predicate = predicate(text(edge, "pred"));
    Node object = entity(edge, text(edge, "obj"));
    if (!predicate.equals("type")
        && predicate.indexOf(':') < 0
        && (subject.isAnonymous() || object.isAnonymous())) {
      throw error(edge, "only an individual can be anonymous");
    }
    switch (predicate) {
      case "is_a", "subClassOf" -> add(edge, terms.of(Op.SUB_CLASS, subject, object));
      case "equivalentClass" -> add(edge, terms.of(Op.EQUIVALENT, subject, object));
      case "disjointWith" -> add(edge, terms.of(Op.DISJOINT, subject, object));
      case "type" -> add(edge, terms.of(Op.TYPE, named(edge, object), subject));
      case "inverseOf" -> add(edge, terms.of(Op.INVERSE_ROLES, subject, object));
      case "subPropertyOf" -> {
        if (!isOnly(object, 'A')) {
          add(
              edge,
              isOnly(subject, 'D') || isOnly(object, 'D')
                  ? terms.of(Op.SUB_DATA, subject, object)
                  : terms.of(Op.SUB_ROLE, subject, object));
        }
      }
      default -> relate(edge, subject, predicate, object);
    }
  }

  private void relate(Item edge, Node subject, String predicate, Node object)
      throws InputException {
    // A bare word is a relation only if a node says so. It may be a misspelt is_a.
    Node role = predicate.contains(":") ? named(edge, entity(edge, predicate)) : ids.get(predicate);
    boolean ofIndividuals = isOnly(subject, 'I') || isOnly(object, 'I');
    boolean ofClasses = isOnly(subject, 'C') || isOnly(object, 'C');
    if (role != null && isOnly(role, 'A')) {
      return;
    } else if (role == null
        || isOnly(role, 'D')
        || (ofIndividuals
            ? ofClasses
            : !ofClasses && (subject.isUsedAs('I') || object.isUsedAs('I')))) {
      lost.add(
          "line "
              + edge.line()
              + ": "
              + ontology.nameOf(subject)
              + " "
              + Ontology.shortName(predicate)
              + " "
              + ontology.nameOf(object));
    } else {
      add(
          edge,
          ofIndividuals
              ? terms.of(Op.FACT, role, subject, object)
              : terms.of(Op.SUB_CLASS, subject, terms.of(Op.SOME, role, object)));
    }
  }

  private static boolean isOnly(Node name, char sort) {
    boolean alsoOther =
        switch (sort) {
          case 'I' -> name.isUsedAs('C');
          case 'C' -> name.isUsedAs('I');
          case 'R' -> name.isUsedAs('C') || name.isUsedAs('D');
          case 'D' -> name.isUsedAs('R');
          default -> name.isUsedAs('R') || name.isUsedAs('D');
        };
    return name.isAnonymous() ? sort == 'I' : name.isUsedAs(sort) && !alsoOther;
  }

  private void define(Item definition) throws InputException {
    Node defined = name(definition, "definedClassId");
    List<Node> operands = names(definition, "genusIds");
    // Older exporters write null for an operand that the format cannot hold.
    boolean whole =
        !(definition.fields().get("restrictions") instanceof List<?> list
            && list.contains(JsonToken.VALUE_NULL));
    for (Item some : whole ? items(definition, "restrictions") : List.<Item>of()) {
      operands.add(terms.of(Op.SOME, name(some, "propertyId"), name(some, "fillerId")));
      whole &= isUsedUp(some);
    }
    if (!isUsedUp(definition) || !whole) {
      return;
    }
    // Newer ones drop that operand. What is left of an intersection would define far too much.
    if (operands.size() < 2) {
      lost.add(
          "line "
              + definition.line()
              + ": the definition of "
              + ontology.nameOf(defined)
              + ", which lacks an operand");
    } else {
      add(
          definition,
          terms.of(Op.EQUIVALENT, defined, terms.of(Op.AND, operands.toArray(new Node[0]))));
    }
  }

  private void constrain(Item item) throws InputException {
    Node property = name(item, "predicateId");
    List<Node> domains = names(item, "domainClassIds");
    List<Node> ranges = names(item, "rangeClassIds");
    List<Item> edges = items(item, "allValuesFromEdges");
    if (!isUsedUp(item) || isOnly(property, 'A')) {
      return;
    }
    boolean ofData = isOnly(property, 'D');
    for (Node domain : domains) {
      add(
          item,
          ofData
              ? terms.of(Op.DATA_DOMAIN, property, domain)
              : terms.of(Op.DOMAIN, property, domain));
    }
    for (Node range : ranges) {
      add(
          item,
          ofData ? terms.of(Op.DATA_RANGE, property, range) : terms.of(Op.RANGE, property, range));
    }
    for (Item edge : edges) {
      if (name(edge, "pred").equals(property)) {
        add(
            edge,
            terms.of(
                Op.SUB_CLASS,
                name(edge, "sub"),
                terms.of(ofData ? Op.DATA_ALL : Op.ALL, property, name(edge, "obj"))));
      } else {
        lost.add("line " + edge.line() + ": an edge of another property");
      }
    }
  }

  /** A field that is not known could change what its item means, so then the item is left out. */
  private void add(Item item, Node axiom) {
    if (isUsedUp(item)) {
      ontology.add(axiom, document.name());
    }
  }

  private boolean isUsedUp(Item item) {
    int before = lost.size();
    for (String field : item.fields().keySet()) {
      if (!NOTES.contains(field)) {
        lost.add("line " + item.line() + ": \"" + field + "\"");
      }
    }
    return lost.size() == before;
  }

  private Node entity(Item item, String id) throws InputException {
    Node entity = ids.get(id);
    if (entity == null) {
      if (id.isBlank()) {
        throw error(item, "an id is empty");
      }
      int colon = id.indexOf(':');
      entity =
          id.startsWith("_:")
              ? ontology.anonymous(id, document.name())
              : terms.name(
                  colon < 0
                      ? OboFile.OBO + "TEMP#" + id
                      : id.startsWith("/", colon + 1) ? id : OboIds.prefixed(id, colon, Map.of()));
      ids.put(id, entity);
    }
    return entity;
  }

  private Node named(Item item, Node entity) throws InputException {
    if (entity.isAnonymous()) {
      throw error(item, "only an individual can be anonymous");
    }
    return entity;
  }

  private Node name(Item item, String field) throws InputException {
    return named(item, entity(item, text(item, field)));
  }

  private List<Node> names(Item item, String field) throws InputException {
    List<Node> names = new ArrayList<>();
    for (String id : list(item, field, String.class, "ids")) {
      names.add(named(item, entity(item, id)));
    }
    return names;
  }

  private List<Item> items(Item item, String field) throws InputException {
    return list(item, field, Item.class, "objects");
  }

  private <T> List<T> list(Item item, String field, Class<T> type, String members)
      throws InputException {
    Object value = item.fields().remove(field);
    if (value == null) {
      return List.of();
    } else if (value instanceof List<?> list && list.stream().allMatch(type::isInstance)) {
      return list.stream().map(type::cast).toList();
    }
    throw error(item, "\"" + field + "\" must be a list of " + members);
  }

  private String text(Item item, String field) throws InputException {
    if (item.fields().remove(field) instanceof String text) {
      return text;
    }
    throw error(item, "expected a text under \"" + field + "\"");
  }

  private InputException error(Item item, String cause) {
    return new InputException(document.name(), item.line(), cause);
  }
}
