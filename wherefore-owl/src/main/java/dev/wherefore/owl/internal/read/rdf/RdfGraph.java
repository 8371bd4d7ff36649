package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;

import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.RDFDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RioTurtleDocumentFormat;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFConsumer;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFParser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The triples of one file. What they mean depends on the other files of the import closure. */
public final class RdfGraph {
  final List<Triple> triples = new ArrayList<>();
  final RDFDocumentFormat format;

  /** By subject: the triples that build an expression or a list. */
  final Map<String, List<Triple>> structure = new LinkedHashMap<>();

  private final Map<String, String> strings = new HashMap<>();

  private RdfGraph(RDFDocumentFormat format) {
    this.format = format;
  }

  public static RdfGraph ofXml(
      String xml, String base, OWLOntology empty, OWLOntologyLoaderConfiguration settings)
      throws IOException {
    RDFXMLDocumentFormat format = new RDFXMLDocumentFormat();
    RdfGraph graph = new RdfGraph(format);
    RDFParser parser =
        new RDFParser() {
          @Override
          public void startPrefixMapping(String prefix, String iri) throws SAXException {
            super.startPrefixMapping(prefix, iri);
            format.setPrefix(prefix, iri);
          }
        };
    RDFConsumer collector =
        new OWLRDFConsumer(empty, settings) {
          @Override
          public void statementWithResourceValue(String subject, String predicate, String object) {
            graph.add(subject, predicate, object, null, null);
          }

          @Override
          public void statementWithLiteralValue(
              String subject,
              String predicate,
              String object,
              @Nullable String language,
              @Nullable String datatype) {
            // A datatype overrides the xml:lang of an enclosing element.
            boolean typed =
                datatype != null
                    && !datatype.equals(Terms.RDF + "PlainLiteral")
                    && !datatype.equals(Terms.RDF + "langString");
            graph.add(
                subject, predicate, object, language == null || typed ? "" : language, datatype);
          }

          @Override
          public void addPrefix(String prefix, String iri) {
            format.setPrefix(prefix, iri);
          }

          @Override
          public void endModel() {}
        };
    InputSource source = new InputSource(new StringReader(xml));
    source.setSystemId(base);
    try {
      parser.parse(source, collector);
    } catch (SAXException wrong) {
      throw new OWLParserException(wrong);
    }
    graph.strings.clear();
    return graph;
  }

  public static RdfGraph ofTurtle(String turtle, String base) throws IOException {
    RioTurtleDocumentFormat format = new RioTurtleDocumentFormat();
    RdfGraph graph = new RdfGraph(format);
    TurtleParser parser =
        new TurtleParser() {
          @Override
          protected Literal parseNumber() throws IOException {
            Literal number = super.parseNumber();
            // The parser takes the full stop after a predicate for an empty number.
            if (number.getLabel().isBlank()) {
              reportFatalError("Object for statement missing");
            }
            return number;
          }
        };
    // Checks are off or fatal. OWL API makes them warnings, and the parser then skips the triple.
    parser
        .getParserConfig()
        .set(BasicParserSettings.VERIFY_URI_SYNTAX, false)
        .set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false)
        .set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
    parser.setRDFHandler(
        new AbstractRDFHandler() {
          @Override
          public void handleNamespace(String prefix, String iri) {
            format.setPrefix(prefix + ":", iri);
          }

          @Override
          public void handleStatement(Statement statement) {
            String subject = text(statement.getSubject());
            String predicate = text(statement.getPredicate());
            if (statement.getObject() instanceof Literal literal) {
              graph.add(
                  subject,
                  predicate,
                  literal.getLabel(),
                  literal.getLanguage().orElse(""),
                  text(literal.getDatatype()));
            } else {
              graph.add(subject, predicate, text(statement.getObject()), null, null);
            }
          }
        });
    parser.parse(new StringReader(turtle), base);
    graph.strings.clear();
    return graph;
  }

  private static String text(Value value) {
    return value instanceof BNode blank ? "_:genid-nodeid-" + blank.getID() : value.stringValue();
  }

  private void add(
      String subject,
      String predicate,
      String object,
      @Nullable String language,
      @Nullable String datatype) {
    Triple triple =
        new Triple(
            shared(subject),
            shared(predicate),
            language == null ? shared(object) : object,
            language,
            datatype);
    triples.add(triple);
    if (Shapes.isStructural(triple.predicate())) {
      List<Triple> known =
          structure.computeIfAbsent(triple.subject(), unused -> new ArrayList<>(2));
      if (!known.contains(triple)) {
        known.add(triple);
      }
    }
  }

  private String shared(String text) {
    String known = strings.putIfAbsent(text, text);
    return known == null ? text : known;
  }

  public List<String> imports() {
    return triples.stream()
        .filter(
            triple ->
                !triple.hasLiteral()
                    && (triple.predicate().equals(OWL + "imports")
                        || triple
                            .predicate()
                            .equals("http://www.daml.org/2001/03/daml+oil#imports")))
        .map(Triple::object)
        .toList();
  }

  /** Returns the ontology's IRI and then its version's, as far as the file gives them. */
  public List<String> ownIris() {
    Set<String> headers = new LinkedHashSet<>();
    for (Triple triple : triples) {
      if (triple.predicate().equals(OWL + "imports")
          || (triple.object().equals(OWL + "Ontology") && triple.predicate().equals(Triple.TYPE))) {
        headers.add(triple.subject());
      }
    }
    // A file may also describe the ontologies that it mentions.
    for (Triple triple : triples) {
      if (headers.contains(triple.subject())
          && !triple.hasLiteral()
          && !triple.object().equals(triple.subject())) {
        headers.remove(triple.object());
      }
    }
    String own = headers.stream().findFirst().orElse("_:");
    if (Triple.isBlank(own)) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(own),
            triples.stream()
                .filter(t -> t.subject().equals(own) && t.predicate().equals(OWL + "versionIRI"))
                .map(Triple::object))
        .toList();
  }

  @Nullable Triple find(String subject, String predicate) {
    for (Triple triple : structure.getOrDefault(subject, List.of())) {
      if (triple.predicate().equals(predicate)) {
        return triple;
      }
    }
    return null;
  }

  /** Returns the rdf:first triples of a list, or null if it forks, loops or breaks off. */
  @Nullable List<Triple> list(String head) {
    List<Triple> items = new ArrayList<>();
    for (String cell = head; !cell.equals(Triple.NIL); ) {
      Triple first = find(cell, Triple.FIRST);
      Triple rest = find(cell, Triple.REST);
      if (first == null
          || rest == null
          || structure.getOrDefault(cell, List.of()).size() > 2
          || items.size() > structure.size()) {
        return null;
      }
      items.add(first);
      cell = rest.object();
    }
    return items;
  }

  /** Returns the members of a list, and none if it is broken. */
  List<String> members(String head) {
    List<Triple> items = list(head);
    return items == null ? List.of() : items.stream().map(Triple::object).toList();
  }
}
