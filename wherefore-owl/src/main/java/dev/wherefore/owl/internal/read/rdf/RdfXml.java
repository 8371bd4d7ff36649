package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Iris;
import dev.wherefore.owl.internal.read.xml.XmlHandler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The grammar of RDF/XML: turns elements into triples. */
final class RdfXml implements XmlHandler {
  private static final String XML = "http://www.w3.org/XML/1998/namespace";

  /** What may stand in an element. */
  private enum Content {
    ROOT,
    NODES,
    PROPERTIES,
    TEXT_OR_NODE,
    LIST,
    MARKUP,
    NOTHING
  }

  /** The prefixes in force, and what has been looked up under them and their base. */
  private static final class Scope {
    final Map<String, String> namespaces;
    final String base;
    final Map<String, String> names = new HashMap<>();
    final Map<String, Resource> resources = new HashMap<>();

    Scope(Map<String, String> namespaces, String base) {
      this.namespaces = namespaces;
      this.base = base;
    }
  }

  private static final class Element {
    final @Nullable Element parent;
    Scope scope;
    String language;
    Content content = Content.ROOT;
    int offset;
    int items;

    /** The triple that its content completes. In a list, that of the last cell. */
    @Nullable Resource subject;

    String predicate = "";
    @Nullable String datatype;
    @Nullable Resource statement;
    @Nullable List<String> properties;

    Element(@Nullable Element parent, Scope scope, String language) {
      this.parent = parent;
      this.scope = scope;
      this.language = language;
    }
  }

  final RdfGraph graph;
  private final Map<String, Resource> blanks = new HashMap<>();
  private Element current;
  private @Nullable XmlLiteral markup;

  /** The text of the current element. Most have one piece. */
  private final List<String> pieces = new ArrayList<>();

  RdfXml(RdfGraph graph, String base) {
    this.graph = graph;
    current = new Element(null, new Scope(Map.of("xml", XML), base), "");
  }

  @Override
  public void entity(String name, String value) {
    graph.prefixes.put(name + ":", value);
  }

  @Override
  public void start(String name, List<String> attributes, int offset) throws InputException {
    Element parent = current;
    current = new Element(parent, parent.scope, parent.language);
    current.offset = offset;
    for (int i = 0; i < attributes.size(); i += 2) {
      if (isXmls(attributes.get(i))) {
        setXmls(attributes.get(i), attributes.get(i + 1), parent);
      }
    }
    switch (parent.content) {
      case ROOT -> {
        if (expand(name, true).equals(RDF + "RDF")) {
          current.content = Content.NODES;
        } else if (name.equals("RDF") || name.endsWith(":RDF")) {
          throw error("expected the element RDF of the namespace " + RDF);
        } else {
          node(name, attributes);
        }
      }
      case NODES -> node(name, attributes);
      case PROPERTIES -> property(name, attributes, parent);
      case TEXT_OR_NODE -> {
        if (parent.datatype != null
            || parent.properties != null
            || !String.join("", pieces).isBlank()) {
          throw error(
              "<"
                  + name
                  + "> cannot stand in a property with text, a datatype or properties of its own");
        }
        complete(parent, node(name, attributes), null, null);
        parent.content = Content.NOTHING;
      }
      case LIST -> {
        Resource cell = graph.blank();
        complete(parent, cell, null, null);
        graph.add(cell, Triple.FIRST, node(name, attributes), offset);
        parent.subject = cell;
        parent.predicate = Triple.REST;
      }
      case MARKUP -> {
        current.content = Content.MARKUP;
        requireNonNull(markup).start(name, attributes, current.scope.namespaces);
      }
      case NOTHING -> throw error("<" + name + "> stands in a property that has its value already");
    }
    pieces.clear();
  }

  private static boolean isXmls(String attribute) {
    return attribute.startsWith("xml")
        && (attribute.startsWith("xml:")
            || attribute.startsWith("xmlns:")
            || attribute.equals("xmlns"));
  }

  private void setXmls(String attribute, String value, Element parent) {
    Scope scope = current.scope;
    if (attribute.equals("xml:lang")) {
      current.language = value;
    } else if (attribute.equals("xml:base")) {
      current.scope = new Scope(new HashMap<>(scope.namespaces), iri(value).name());
    } else if (attribute.startsWith("xmlns")) {
      String prefix = attribute.substring(Math.min(attribute.length(), "xmlns:".length()));
      if (scope.equals(parent.scope)) {
        current.scope = new Scope(new HashMap<>(scope.namespaces), scope.base);
      }
      current.scope.namespaces.put(prefix, value);
      graph.prefixes.put(prefix + ":", value);
    }
  }

  private Resource node(String name, List<String> attributes) throws InputException {
    Resource subject = null;
    List<String> properties = null;
    for (int i = 0; i < attributes.size(); i += 2) {
      String attribute = expand(attributes.get(i), false);
      String value = attributes.get(i + 1);
      switch (attribute) {
        case XML -> {}
        case RDF + "about" -> subject = only(subject, iri(value));
        case RDF + "ID" -> subject = only(subject, iri("#" + value));
        case RDF + "nodeID" -> subject = only(subject, blank(value));
        default -> properties = plus(properties, attribute, value);
      }
    }
    subject = subject == null ? graph.blank() : subject;
    String type = expand(name, true);
    if (!type.equals(RDF + "Description")) {
      graph.add(subject, Triple.TYPE, graph.resource(type), current.offset);
    }
    describe(subject, properties);
    current.subject = subject;
    current.content = Content.PROPERTIES;
    return subject;
  }

  private void property(String name, List<String> attributes, Element parent)
      throws InputException {
    Element element = current;
    String predicate = expand(name, true);
    element.subject = parent.subject;
    element.predicate = predicate.equals(RDF + "li") ? RDF + "_" + ++parent.items : predicate;
    Resource object = null;
    String parseType = null;
    for (int i = 0; i < attributes.size(); i += 2) {
      String attribute = expand(attributes.get(i), false);
      String value = attributes.get(i + 1);
      switch (attribute) {
        case XML -> {}
        case RDF + "resource" -> object = only(object, iri(value));
        case RDF + "nodeID" -> object = only(object, blank(value));
        case RDF + "datatype" -> element.datatype = iri(value).name();
        case RDF + "parseType" -> parseType = value;
        case RDF + "ID" -> element.statement = iri("#" + value);
        default -> element.properties = plus(element.properties, attribute, value);
      }
    }
    if (parseType != null && (object != null || element.properties != null)) {
      throw error("<" + name + "> cannot have both a parseType and a value in its attributes");
    } else if (object != null) {
      complete(element, object, null, null);
      describe(object, element.properties);
      element.content = Content.NOTHING;
    } else if (parseType == null) {
      element.content = Content.TEXT_OR_NODE;
    } else if (parseType.equals("Collection")) {
      element.content = Content.LIST;
    } else if (parseType.equals("Resource")) {
      object = graph.blank();
      complete(element, object, null, null);
      element.subject = object;
      element.content = Content.PROPERTIES;
    } else {
      markup = new XmlLiteral();
      element.content = Content.MARKUP;
    }
  }

  private Resource only(@Nullable Resource earlier, Resource node) throws InputException {
    if (earlier != null) {
      throw error("an element can have only one of about, ID, nodeID and resource");
    }
    return node;
  }

  private static List<String> plus(@Nullable List<String> known, String property, String value) {
    List<String> all = known == null ? new ArrayList<>() : known;
    all.add(property);
    all.add(value);
    return all;
  }

  /** Adds the triples that attributes state. */
  private void describe(Resource subject, @Nullable List<String> properties) {
    for (int i = 0; properties != null && i < properties.size(); i += 2) {
      String property = properties.get(i);
      String value = properties.get(i + 1);
      if (property.equals(Triple.TYPE)) {
        graph.add(subject, property, iri(value), current.offset);
      } else {
        graph.add(new Triple(subject, property, value, current.language, null, current.offset));
      }
    }
  }

  private void complete(
      Element element, Object object, @Nullable String language, @Nullable String datatype) {
    int offset = element.offset;
    Resource subject = requireNonNull(element.subject);
    graph.add(new Triple(subject, element.predicate, object, language, datatype, offset));
    Resource statement = element.statement;
    if (statement != null) {
      graph.add(statement, Triple.TYPE, graph.resource(RDF + "Statement"), offset);
      graph.add(statement, RDF + "subject", subject, offset);
      graph.add(statement, RDF + "predicate", graph.resource(element.predicate), offset);
      graph.add(new Triple(statement, RDF + "object", object, language, datatype, offset));
      element.statement = null;
    }
  }

  @Override
  public boolean keepsSpace() {
    return current.content == Content.TEXT_OR_NODE || current.content == Content.MARKUP;
  }

  @Override
  public void text(String text, int offset) throws InputException {
    if (current.content == Content.TEXT_OR_NODE) {
      pieces.add(text);
    } else if (current.content == Content.MARKUP) {
      requireNonNull(markup).text(text);
    } else if (!text.isBlank()) {
      throw graph.document.errorAtByte(
          offset, "expected an element, found " + Lines.quote(text.strip()));
    }
  }

  @Override
  public void end() throws InputException {
    Element parent = requireNonNull(current.parent);
    if (current.content == Content.TEXT_OR_NODE) {
      endLiteral(pieces.size() == 1 ? pieces.get(0) : String.join("", pieces));
    } else if (current.content == Content.LIST) {
      complete(current, graph.resource(Triple.NIL), null, null);
    } else if (current.content == Content.MARKUP && parent.content == Content.MARKUP) {
      requireNonNull(markup).end();
    } else if (current.content == Content.MARKUP) {
      complete(current, requireNonNull(markup).toString(), "", RDF + "XMLLiteral");
    }
    current = parent;
  }

  private void endLiteral(String text) throws InputException {
    List<String> properties = current.properties;
    if (properties != null && text.isBlank()) {
      Resource object = graph.blank();
      complete(current, object, null, null);
      describe(object, properties);
      return;
    }
    for (int i = 0; properties != null && i < properties.size(); i += 2) {
      // An attribute without a namespace is a slip such as lang, and names no property.
      if (properties.get(i).contains(":")) {
        throw error("a text cannot have the property " + Triple.show(properties.get(i)));
      }
    }
    String datatype = current.datatype;
    // A datatype overrides the xml:lang of an enclosing element.
    boolean typed =
        datatype != null
            && !datatype.equals(RDF + "PlainLiteral")
            && !datatype.equals(RDF + "langString");
    complete(current, text, typed ? "" : current.language, datatype);
  }

  /** Returns the IRI of an element or an attribute, and XML's namespace for XML's attributes. */
  private String expand(String name, boolean isElement) throws InputException {
    String iri = current.scope.names.get(name);
    if (iri != null) {
      return iri;
    }
    Map<String, String> namespaces = current.scope.namespaces;
    int colon = name.indexOf(':');
    if (!isElement && isXmls(name)) {
      return XML;
    } else if (colon < 0 && isElement) {
      return join(namespaces.getOrDefault("", ""), name);
    } else if (colon < 0) {
      return List.of("about", "ID", "nodeID", "resource", "datatype", "parseType", "type")
              .contains(name)
          ? RDF + name
          : name;
    }
    String namespace = namespaces.get(name.substring(0, colon));
    if (namespace == null) {
      throw error("the prefix of " + name + " is not declared");
    }
    iri = join(namespace, name.substring(colon + 1));
    current.scope.names.put(name, iri);
    return iri;
  }

  private String join(String namespace, String local) {
    return namespace.isEmpty()
        ? local
        : Vocabulary.current(Iris.resolve(current.scope.base, namespace.concat(local)));
  }

  private Resource iri(String reference) {
    Scope scope = current.scope;
    Resource resource = scope.resources.get(reference);
    if (resource == null) {
      resource =
          Triple.isBlank(reference)
              ? blank(reference)
              : graph.resolve(scope.base, reference.replace(" ", "%20"));
      scope.resources.put(reference, resource);
    }
    return resource;
  }

  private Resource blank(String label) {
    Resource node = blanks.get(label);
    if (node == null) {
      node = graph.blank();
      blanks.put(label, node);
    }
    return node;
  }

  private InputException error(String cause) {
    return graph.document.errorAtByte(current.offset, cause);
  }
}
