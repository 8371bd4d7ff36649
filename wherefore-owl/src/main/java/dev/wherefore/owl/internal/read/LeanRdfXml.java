package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.rdf.rdfxml.parser.OWLRDFConsumer;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFParser;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * OWL API's reader of RDF/XML, without the triples of annotations. In many ontologies they are most
 * of the triples. Labels go straight to our ontology.
 */
final class LeanRdfXml extends OWLRDFConsumer {
  private static final String TYPE = Terms.RDF + "type";
  private static final String LABEL = Terms.RDFS + "label";

  /** The object is a literal if there is a language, even an empty one. */
  private record Triple(
      String subject,
      String predicate,
      String object,
      @Nullable String language,
      @Nullable String datatype) {}

  private final Ontology target;
  private final List<Triple> triples = new ArrayList<>();
  private final Set<String> annotating =
      new HashSet<>(Set.of(LABEL, Terms.RDFS + "comment", Terms.RDFS + "seeAlso"));
  private final Set<String> logical = new HashSet<>();

  private LeanRdfXml(OWLOntology parsed, OWLOntologyLoaderConfiguration settings, Ontology target) {
    super(parsed, settings);
    this.target = target;
  }

  static OWLDocumentFormat parse(
      String xml,
      String base,
      OWLOntology parsed,
      OWLOntologyLoaderConfiguration settings,
      Ontology target)
      throws IOException {
    RDFXMLDocumentFormat format = new RDFXMLDocumentFormat();
    RDFParser parser =
        new RDFParser() {
          @Override
          public void startPrefixMapping(String prefix, String iri) throws SAXException {
            super.startPrefixMapping(prefix, iri);
            format.setPrefix(prefix, iri);
          }
        };
    LeanRdfXml consumer = new LeanRdfXml(parsed, settings, target);
    consumer.setIRIProvider(parser);
    consumer.setOntologyFormat(format);
    InputSource source = new InputSource(new StringReader(xml));
    source.setSystemId(base);
    try {
      parser.parse(source, consumer);
    } catch (SAXException wrong) {
      throw new OWLParserException(wrong);
    }
    return format;
  }

  @Override
  public void statementWithResourceValue(String subject, String predicate, String object) {
    if (predicate.equals(TYPE) && object.endsWith("Property")) {
      (object.equals(Terms.OWL + "AnnotationProperty") ? annotating : logical).add(subject);
    }
    triples.add(new Triple(subject, predicate, object, null, null));
  }

  @Override
  public void statementWithLiteralValue(
      String subject,
      String predicate,
      String object,
      @Nullable String language,
      @Nullable String datatype) {
    triples.add(new Triple(subject, predicate, object, language == null ? "" : language, datatype));
  }

  @Override
  public void endModel() {
    annotating.removeAll(logical);
    Set<String> notesOnNotes = new HashSet<>();
    for (Triple triple : triples) {
      if (annotating.contains(triple.object())
          && triple.predicate().equals(Terms.OWL + "annotatedProperty")) {
        notesOnNotes.add(triple.subject());
      }
    }
    for (Triple triple : triples) {
      String language = triple.language();
      if (annotating.contains(triple.predicate()) || notesOnNotes.contains(triple.subject())) {
        if (language != null
            && triple.predicate().equals(LABEL)
            && !triple.subject().startsWith("_:")) {
          target.label(
              target.terms.name(triple.subject()),
              triple.object(),
              language.toLowerCase(Locale.ROOT));
        }
      } else if (language == null) {
        super.statementWithResourceValue(triple.subject(), triple.predicate(), triple.object());
      } else {
        super.statementWithLiteralValue(
            triple.subject(),
            triple.predicate(),
            triple.object(),
            language.isEmpty() ? null : language,
            triple.datatype());
      }
    }
    triples.clear();
    super.endModel();
  }
}
