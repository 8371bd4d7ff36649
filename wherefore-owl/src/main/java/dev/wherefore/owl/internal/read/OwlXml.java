package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.xml.JdkXml;
import dev.wherefore.owl.internal.read.xml.XmlHandler;
import dev.wherefore.owl.internal.read.xml.XmlScanner;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Holds OWL/XML to the grammar of OWL 2, and spells it in functional syntax, which has the same
 * structure. OWL API would skip unknown elements, keep only the last of surplus children, and
 * append a relative IRI to the base.
 */
final class OwlXml implements XmlHandler {
  /** Each line has elements, the letter for their sort, and the sorts of their children. */
  private static final String RULES =
      """
      Ontology = O [pmAX]*
      Prefix = p
      Import = m
      Annotation = A A*N[ULa]
      IRI AbbreviatedIRI = U
      Class = c
      Datatype = t
      ObjectProperty = r
      DataProperty = D
      AnnotationProperty = N
      NamedIndividual = i
      AnonymousIndividual = a
      Literal = L
      Variable = V
      ObjectInverseOf = R r
      ObjectPropertyChain = H [rR]+
      ObjectIntersectionOf ObjectUnionOf = C [cC]*
      ObjectComplementOf = C [cC]
      ObjectOneOf = C [ia]*
      ObjectSomeValuesFrom ObjectAllValuesFrom = C [rR][cC]
      ObjectHasValue = C [rR][ia]
      ObjectHasSelf = C [rR]
      ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality = C [rR][cC]?
      DataSomeValuesFrom DataAllValuesFrom = C D[tT]
      DataHasValue = C DL
      DataMinCardinality DataMaxCardinality DataExactCardinality = C D[tT]?
      DataIntersectionOf DataUnionOf = T [tT]+
      DataComplementOf = T [tT]
      DataOneOf = T L+
      DatatypeRestriction = T tF+
      FacetRestriction = F L
      Declaration = X A*[ctrDNi]
      SubClassOf = X A*[cC][cC]
      EquivalentClasses = X A*[cC]+
      DisjointClasses = X A*[cC]+
      DisjointUnion = X A*c[cC]+
      SubObjectPropertyOf = X A*[rRH][rR]
      EquivalentObjectProperties = X A*[rR]+
      DisjointObjectProperties = X A*[rR]+
      InverseObjectProperties = X A*[rR][rR]
      ObjectPropertyDomain ObjectPropertyRange = X A*[rR][cC]
      FunctionalObjectProperty InverseFunctionalObjectProperty = X A*[rR]
      ReflexiveObjectProperty IrreflexiveObjectProperty TransitiveObjectProperty = X A*[rR]
      SymmetricObjectProperty AsymmetricObjectProperty = X A*[rR]
      SubDataPropertyOf = X A*DD
      EquivalentDataProperties = X A*D+
      DisjointDataProperties = X A*D+
      DataPropertyDomain = X A*D[cC]
      DataPropertyRange = X A*D[tT]
      FunctionalDataProperty = X A*D
      DatatypeDefinition = X A*t[tT]
      HasKey = X A*[cC][rRD]*
      SameIndividual = X A*[ia]+
      DifferentIndividuals = X A*[ia]+
      ClassAssertion = X A*([cC][ia]|[ia][cC])
      ObjectPropertyAssertion NegativeObjectPropertyAssertion = X A*[rR][ia][ia]
      DataPropertyAssertion NegativeDataPropertyAssertion = X A*D[ia]L
      AnnotationAssertion = X A*N[Ua][ULa]
      SubAnnotationPropertyOf = X A*NN
      AnnotationPropertyDomain AnnotationPropertyRange = X A*NU
      DLSafeRule = X A*BE
      Body = B M*
      Head = E M*
      ClassAtom = M [cC][iaV]
      DataRangeAtom = M [tT][LV]
      ObjectPropertyAtom = M [rR][iaV][iaV]
      DataPropertyAtom = M D[iaV][LV]
      BuiltInAtom = M [LV]*
      SameIndividualAtom DifferentIndividualsAtom = M [iaV][iaV]
      """;

  private record Rule(char sort, Pattern children) {}

  /** An open element, with its children in functional syntax, or else the pieces of its text. */
  private record Element(
      String name,
      Rule rule,
      int offset,
      String base,
      Map<String, String> attributes,
      StringBuilder sorts,
      List<String> parts) {}

  private static final Map<String, Rule> BY_ELEMENT = new HashMap<>();

  static {
    for (String line : RULES.lines().toList()) {
      String right = line.substring(line.indexOf('=') + 2);
      for (String element : line.substring(0, line.indexOf(" =")).split(" ", -1)) {
        BY_ELEMENT.put(
            element, new Rule(right.charAt(0), Pattern.compile(right.substring(1).strip())));
      }
    }
  }

  /** By a name that ends in a colon: a namespace. */
  final Map<String, String> prefixes = new HashMap<>(Ontology.STANDARD_PREFIXES);

  private final Document document;
  private final String fileBase;
  private final List<String> ownIris = new ArrayList<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder statements = new StringBuilder("Ontology(");

  /** How far the line ends of the file have been copied, so that a later fault has its line. */
  private int copied;

  private int linesBehind;

  private OwlXml(Document document, String fileBase) {
    this.document = document;
    this.fileBase = fileBase;
  }

  static OwlXml read(Document document, String base) throws IOException {
    return XmlScanner.read(document, () -> new OwlXml(document, base));
  }

  /** Reads the root element of a file that may be cut short. */
  static List<String> ownIris(Document document, String base) {
    OwlXml reader = new OwlXml(document, base);
    try {
      JdkXml.parse(document, reader);
      return reader.ownIris;
    } catch (IOException cutShort) {
      return reader.ownIris;
    }
  }

  Document functional() {
    return new Document(document.name(), statements + ")");
  }

  @Override
  public void start(String qualified, List<String> pairs, int offset) throws InputException {
    String name = qualified.substring(qualified.indexOf(':') + 1);
    Rule rule = BY_ELEMENT.get(name);
    if (rule == null) {
      throw document.errorAtByte(
          offset,
          "OWL/XML has no element <"
              + qualified
              + ">"
              + BY_ELEMENT.keySet().stream()
                  .filter(name::equalsIgnoreCase)
                  .map(known -> "; did you mean <" + known + ">?")
                  .findAny()
                  .orElse(""));
    }
    Element parent = open.peek();
    if (parent != null) {
      if (parent.rule().children().pattern().indexOf(rule.sort()) < 0) {
        throw document.errorAtByte(
            offset, "<" + name + "> cannot stand in <" + parent.name() + ">");
      } else if (open.size() > Limits.NESTING + 4) {
        throw document.errorAtByte(offset, Limits.tooDeep("an expression"));
      }
      parent.sorts().append(rule.sort());
    }
    String base = parent == null ? fileBase : parent.base();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      String attribute = pairs.get(i);
      String local = attribute.substring(attribute.indexOf(':') + 1);
      if (attribute.equals("xml:base")) {
        base = Iris.resolve(base, pairs.get(i + 1));
      } else if (attribute.startsWith("xmlns")) {
        prefixes.putIfAbsent(local.equals(attribute) ? ":" : local + ":", pairs.get(i + 1));
      } else if (attributesOf(name, rule.sort()).contains(local)) {
        attributes.put(local, pairs.get(i + 1));
      } else if (local.equals(attribute) && "LC".indexOf(rule.sort()) >= 0) {
        throw document.errorAtByte(offset, "<" + name + "> has no attribute " + attribute);
      }
    }
    Element element =
        new Element(name, rule, offset, base, attributes, new StringBuilder(), new ArrayList<>());
    checkCount(element);
    open.push(element);
    if (parent == null && attributes.containsKey("ontologyIRI")) {
      for (String attribute : attributesOf(name, 'O')) {
        if (attributes.containsKey(attribute)) {
          ownIris.add(Iris.resolve(base, attribute(element, attribute)));
          statements.append(iri(element, attribute(element, attribute))).append(' ');
        }
      }
    }
  }

  private static List<String> attributesOf(String name, char sort) {
    return switch (sort) {
      case 'O' -> List.of("ontologyIRI", "versionIRI");
      case 'c', 't', 'r', 'D', 'N', 'i', 'V' -> List.of("IRI", "abbreviatedIRI", "URI");
      case 'a' -> List.of("nodeID");
      case 'L' -> List.of("datatypeIRI", "lang");
      case 'F' -> List.of("facet");
      case 'p' -> List.of("name", "IRI");
      default ->
          name.endsWith("Cardinality")
              ? List.of("cardinality")
              : name.equals("BuiltInAtom") ? List.of("IRI", "abbreviatedIRI") : List.of();
    };
  }

  private void checkCount(Element element) throws InputException {
    char sort = element.rule().sort();
    List<String> allowed = attributesOf(element.name(), sort);
    if (!allowed.isEmpty()
        && "LO".indexOf(sort) < 0
        && element.attributes().size() != (sort == 'p' ? 2 : 1)) {
      throw fault(
          element,
          sort == 'p'
              ? "needs name and IRI"
              : "needs exactly one attribute " + String.join(" or ", allowed));
    }
  }

  @Override
  public boolean keepsSpace() {
    return "LUm".indexOf(open.element().rule().sort()) >= 0;
  }

  @Override
  public void text(String text, int offset) throws InputException {
    Element element = open.element();
    if (keepsSpace()) {
      element.parts().add(text);
    } else if (element.rule().sort() != 'O' && !text.isBlank()) {
      throw fault(element, "cannot hold text");
    }
  }

  @Override
  public void entity(String name, String value) {}

  @Override
  public void end() throws InputException {
    Element element = open.pop();
    if (open.isEmpty()) {
      return;
    } else if (!element.rule().children().matcher(element.sorts()).matches()) {
      throw fault(element, "has too few or too many children, or has them in the wrong order");
    } else if (element.rule().sort() == 'p') {
      prefixes.put(
          attribute(element, "name").replace(":", "") + ":",
          Iris.resolve(element.base(), attribute(element, "IRI")));
    } else if (open.size() > 1) {
      open.element().parts().add(spell(element));
    } else {
      for (byte[] bytes = document.bytes(); copied < element.offset(); copied++) {
        if (Document.endsLine(bytes, copied) && ++linesBehind > 0) {
          statements.append('\n');
          linesBehind--;
        }
      }
      String statement = spell(element);
      statements.append(statement);
      // A literal brings line ends of its own.
      for (int at = statement.indexOf('\n'); at >= 0; at = statement.indexOf('\n', at + 1)) {
        linesBehind--;
      }
    }
  }

  private String spell(Element element) throws InputException {
    String name = element.name();
    List<String> parts = element.parts();
    int notes = element.sorts().lastIndexOf("A") + 1;
    switch (element.rule().sort()) {
      case 'c', 't', 'r', 'D', 'N', 'i', 'V' -> {
        boolean wrapped = name.equals("Variable") || open.element().name().equals("Declaration");
        return wrapped ? name + "(" + entity(element) + ")" : entity(element);
      }
      case 'a' -> {
        return "_:"
            + attribute(element, "nodeID").replaceFirst("^_:", "").replaceAll("[\\s()\"<=]", "_");
      }
      case 'L' -> {
        return literal(element);
      }
      case 'U', 'm' -> {
        String text = String.join("", parts).strip();
        String iri = iri(element, name.equals("AbbreviatedIRI") ? expand(element, text) : text);
        return name.equals("Import") ? "Import(" + iri + ")" : iri;
      }
      case 'F' -> {
        return iri(element, attribute(element, "facet")) + " " + parts.get(0);
      }
      default -> {}
    }
    if (name.endsWith("Cardinality")) {
      String count = attribute(element, "cardinality").replaceFirst("^\\+", "");
      if (!count.matches("\\d+")) {
        throw fault(element, "needs a whole number as its cardinality");
      }
      parts.add(0, count);
    } else if (name.equals("BuiltInAtom")) {
      parts.add(0, entity(element));
    } else if (name.equals("ClassAssertion") && "ia".indexOf(element.sorts().charAt(notes)) >= 0) {
      parts.add(parts.remove(notes));
    } else if (name.equals("HasKey")) {
      String[] keys = {"", ""};
      while (parts.size() > notes + 1) {
        int last = parts.size() - 1;
        keys[element.sorts().charAt(last) == 'D' ? 1 : 0] += parts.remove(last) + " ";
      }
      parts.add("(" + keys[0] + ") (" + keys[1] + ")");
    } else if (parts.isEmpty() && element.rule().sort() == 'C') {
      return name.equals("ObjectIntersectionOf")
          ? name + "(owl:Thing)"
          : "ObjectUnionOf(owl:Nothing)";
    }
    return name + "(" + String.join(" ", parts) + ")";
  }

  private String literal(Element element) throws InputException {
    String quoted =
        '"' + String.join("", element.parts()).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    String datatype = attribute(element, "datatypeIRI");
    String language = attribute(element, "lang");
    boolean plain =
        datatype.isEmpty()
            || datatype.equals(Terms.RDF + "PlainLiteral")
            || datatype.equals(Terms.RDF + "langString");
    if (!language.isEmpty() && !language.matches("[\\w-]+")) {
      throw fault(element, "has no well-formed language");
    }
    return !plain
        ? quoted + "^^" + iri(element, datatype)
        : language.isEmpty() ? quoted : quoted + "@" + language;
  }

  private String entity(Element element) throws InputException {
    Map.Entry<String, String> only = element.attributes().entrySet().iterator().next();
    String value = only.getValue().strip();
    return iri(element, only.getKey().equals("abbreviatedIRI") ? expand(element, value) : value);
  }

  private String expand(Element element, String abbreviated) throws InputException {
    int end = abbreviated.indexOf(':') + 1;
    String namespace = prefixes.get(end == 0 ? ":" : abbreviated.substring(0, end));
    if (namespace == null) {
      throw fault(element, "has '" + abbreviated + "', whose prefix is not declared");
    }
    return namespace + abbreviated.substring(end);
  }

  private String iri(Element element, String reference) throws InputException {
    if (reference.indexOf('>') >= 0 || reference.indexOf('\n') >= 0) {
      throw fault(element, "has '" + reference + "', which is no IRI");
    }
    return "<" + Iris.resolve(element.base(), reference) + ">";
  }

  private static String attribute(Element element, String name) {
    return element.attributes().getOrDefault(name, "").strip();
  }

  private InputException fault(Element element, String cause) {
    return document.errorAtByte(element.offset(), "<" + element.name() + "> " + cause);
  }
}
