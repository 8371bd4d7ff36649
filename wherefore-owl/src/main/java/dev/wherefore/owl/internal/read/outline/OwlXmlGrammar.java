package dev.wherefore.owl.internal.read.outline;

import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.io.OWLParserException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Holds OWL/XML to the grammar of OWL 2. OWL API skips unknown elements, and keeps only the last of
 * surplus children.
 */
public final class OwlXmlGrammar extends DefaultHandler {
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
      DisjointClasses = X A*[cC]{2,}
      DisjointUnion = X A*c[cC]+
      SubObjectPropertyOf = X A*[rRH][rR]
      EquivalentObjectProperties = X A*[rR]+
      DisjointObjectProperties = X A*[rR]{2,}
      InverseObjectProperties = X A*[rR][rR]
      ObjectPropertyDomain ObjectPropertyRange = X A*[rR][cC]
      FunctionalObjectProperty InverseFunctionalObjectProperty = X A*[rR]
      ReflexiveObjectProperty IrreflexiveObjectProperty TransitiveObjectProperty = X A*[rR]
      SymmetricObjectProperty AsymmetricObjectProperty = X A*[rR]
      SubDataPropertyOf = X A*DD
      EquivalentDataProperties = X A*D+
      DisjointDataProperties = X A*D{2,}
      DataPropertyDomain = X A*D[cC]
      DataPropertyRange = X A*D[tT]
      FunctionalDataProperty = X A*D
      DatatypeDefinition = X A*t[tT]
      HasKey = X A*[cC][rRD]*
      SameIndividual = X A*[ia]+
      DifferentIndividuals = X A*[ia]{2,}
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

  /** An open element. Its operands are gathered only inside a disjointness. */
  private record Element(
      String name,
      Rule rule,
      int line,
      StringBuilder sorts,
      StringBuilder text,
      List<String> operands) {}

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

  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> prefixes = new HashMap<>(Ontology.STANDARD_PREFIXES);
  private final Repeats repeats;
  private String base;
  private boolean inDisjointness;
  private @Nullable Locator locator;

  private OwlXmlGrammar(String base, Repeats repeats) {
    this.base = base;
    this.repeats = repeats;
  }

  public static void check(String xml, String base, Repeats repeats) throws IOException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    try {
      SAXParser parser = factory.newSAXParser();
      // The caller has bounded the size of the entities.
      parser.setProperty("jdk.xml.entityExpansionLimit", "0");
      parser.parse(new InputSource(new StringReader(xml)), new OwlXmlGrammar(base, repeats));
    } catch (SAXException wrong) {
      throw new OWLParserException(wrong);
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    int line = locator == null ? 0 : locator.getLineNumber();
    Rule rule = BY_ELEMENT.get(name);
    if (rule == null) {
      throw fault(
          line,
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
        throw fault(line, "<" + name + "> cannot stand in <" + parent.name() + ">");
      }
      parent.sorts().append(rule.sort());
    }
    checkAttributes(name, rule.sort(), attributes, line);
    if (parent == null) {
      base = Objects.requireNonNullElse(attributes.getValue("xml:base"), base);
    } else if (rule.sort() == 'p') {
      prefixes.put(attributes.getValue("name").replace(":", "") + ":", attributes.getValue("IRI"));
    }
    inDisjointness |= Repeats.KEYWORDS.contains(name);
    StringBuilder text = new StringBuilder(inDisjointness ? identity(name, attributes) : "");
    open.push(new Element(name, rule, line, new StringBuilder(), text, new ArrayList<>()));
  }

  private static void checkAttributes(String name, char sort, Attributes attributes, int line)
      throws SAXException {
    List<String> allowed =
        switch (sort) {
          case 'c', 't', 'r', 'D', 'N', 'i', 'V' -> List.of("IRI", "abbreviatedIRI", "URI");
          case 'a' -> List.of("nodeID");
          case 'L' -> List.of("datatypeIRI", "lang");
          case 'F' -> List.of("facet");
          case 'p' -> List.of("name", "IRI");
          default ->
              name.endsWith("Cardinality")
                  ? List.of("cardinality")
                  : name.equals("BuiltInAtom") ? List.of("IRI") : List.of();
        };
    int count = 0;
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = attributes.getLocalName(i);
      if (allowed.contains(attribute)) {
        count++;
      } else if (attributes.getURI(i).isEmpty() && "LC".indexOf(sort) >= 0) {
        throw fault(line, "<" + name + "> has no attribute " + attribute);
      }
    }
    if (!allowed.isEmpty() && sort != 'L' && count != (sort == 'p' ? 2 : 1)) {
      throw fault(
          line,
          "<"
              + name
              + "> needs "
              + (sort == 'p'
                  ? "name and IRI"
                  : "exactly one attribute " + String.join(" or ", allowed)));
    }
  }

  /** Returns an entity's IRI as OWL API resolves it, and for anything else its start tag. */
  private String identity(String name, Attributes attributes) {
    String iri = attributes.getValue("IRI");
    String abbreviated = attributes.getValue("abbreviatedIRI");
    if (iri != null) {
      return iri.matches("[A-Za-z][\\w+.-]*:.*") ? iri : base + iri;
    }
    if (abbreviated != null) {
      int end = abbreviated.indexOf(':') + 1;
      return prefixes.get(end == 0 ? ":" : abbreviated.substring(0, end))
          + abbreviated.substring(end);
    }
    StringBuilder tag = new StringBuilder(Repeats.EXPRESSION + name);
    for (int i = 0; i < attributes.getLength(); i++) {
      tag.append(' ').append(attributes.getValue(i));
    }
    return tag.toString();
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    Element element = open.element();
    if ("LUm".indexOf(element.rule().sort()) >= 0) {
      element.text().append(text, start, inDisjointness ? length : 0);
    } else if (element.rule().sort() != 'O' && !isBlank(text, start, length)) {
      throw fault(element.line(), "<" + element.name() + "> cannot hold text");
    }
  }

  private static boolean isBlank(char[] text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      if (!Character.isWhitespace(text[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    Element element = open.pop();
    if (!element.rule().children().matcher(element.sorts()).matches()) {
      throw fault(
          element.line(),
          "<" + name + "> has too few or too many children, or has them in the wrong order");
    }
    List<String> operands = element.operands();
    if (inDisjointness && element.rule().sort() == 'X') {
      inDisjointness = false;
      repeats.note(name, operands);
    } else if (inDisjointness && element.rule().sort() != 'A') {
      String text = element.text().toString();
      open.element().operands().add(operands.isEmpty() ? text : Repeats.expression(text, operands));
    }
  }

  private static SAXException fault(int line, String cause) {
    return new SAXParseException(cause, null, null, line, 0);
  }
}
