package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.RDFParserMetaData;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingOntologyHeaderStrategy;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParser;
import org.semanticweb.owlapi.rio.RioTurtleParserFactory;
import org.xml.sax.SAXParseException;

/** Reads one file with the one parser of OWL API that fits it. OWL API itself opens nothing. */
final class OwlApiParser {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:no|number)?[:= ]+(\\d{1,9})");

  private static final Set<String> OBO_NOTES =
      Set.of(
          "def",
          "comment",
          "synonym",
          "xref",
          "subset",
          "namespace",
          "created_by",
          "creation_date",
          "property_value",
          "consider",
          "replaced_by");

  /** Marks the declarations that stand in for an import, and are not the file's own. */
  private static final OWLAnnotation BORROWED =
      LeanManager.DATA.getRDFSComment("declared by an import");

  private final Document document;
  private final Ontology ontology;
  private final Imports imports;
  private final @Nullable Originals originals;
  private final Manager manager = new Manager(this);
  private final OWLOntology parsed;
  private @Nullable IOException importFailure;

  OwlApiParser(
      Document document, Ontology ontology, Imports imports, @Nullable Originals originals) {
    this.document = document;
    this.ontology = ontology;
    this.imports = imports;
    this.originals = originals;
    parsed = manager.newOntology();
  }

  void read(Format format, String base, Consumer<String> ownIri) throws IOException {
    try {
      parse(format, base, ownIri);
    } catch (StackOverflowError | OwlApiConverter.TooDeep deep) {
      // OWL API's parsers recurse, and have no limit of their own.
      throw new InputException(document.name(), 0, Limits.tooDeep("an expression"));
    }
  }

  private void parse(Format format, String base, Consumer<String> ownIri) throws IOException {
    String text = document.text();
    boolean lean = originals == null || !originals.whole;
    if (format == Format.RDF_XML || format == Format.OWL_XML) {
      // XML allows nothing before its declaration, but editors put empty lines there.
      text = text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
      XmlEntities.check(text, document.name());
    } else if (format == Format.OBO && lean) {
      text = withoutNotes(text);
    }
    OWLOntologyLoaderConfiguration settings =
        new OWLOntologyLoaderConfiguration()
            .setMissingOntologyHeaderStrategy(MissingOntologyHeaderStrategy.IMPORT_GRAPH)
            .setReportStackTraces(false)
            // XmlEntities has bounded their size.
            .setEntityExpansionLimit("0")
            .setRepairIllegalPunnings(false);
    OWLDocumentFormat found;
    try {
      found =
          format == Format.RDF_XML && lean
              ? LeanRdfXml.parse(text, base, parsed, settings, ontology)
              : parser(format)
                  .parse(
                      new StringDocumentSource(text, IRI.create(base), null, null),
                      parsed,
                      settings);
    } catch (RuntimeException failure) {
      throw importFailure != null ? importFailure : describe(failure);
    }
    if (importFailure != null) {
      throw importFailure;
    }
    parsed.getOntologyID().getOntologyIRI().ifPresent(iri -> ownIri.accept(iri.getIRIString()));
    parsed.getOntologyID().getVersionIRI().ifPresent(iri -> ownIri.accept(iri.getIRIString()));
    for (OWLImportsDeclaration declaration : parsed.importsDeclarations().toList()) {
      imports.load(declaration.getIRI().getIRIString());
    }
    keep(found);
  }

  /** Empties the lines that only annotate a term. OWL API would spend most of its time on them. */
  private static String withoutNotes(String obo) {
    StringBuilder lean = new StringBuilder();
    boolean inTerm = false;
    for (String line : obo.lines().toList()) {
      String text = line.strip();
      inTerm = text.startsWith("[") ? text.startsWith("[Term]") : inTerm;
      boolean note =
          inTerm && OBO_NOTES.contains(text.substring(0, Math.max(0, text.indexOf(':'))));
      lean.append(note ? "" : text).append('\n');
    }
    return lean.toString();
  }

  private static OWLParser parser(Format format) {
    return switch (format) {
      case OWL_XML -> new OWLXMLParser();
      case TURTLE -> new RioTurtleParserFactory().createParser();
      case MANCHESTER -> new ManchesterOWLSyntaxOntologyParser();
      case OBO -> new OBOFormatOWLAPIParser();
      case FUNCTIONAL -> new OWLFunctionalSyntaxOWLParser();
      case RDF_XML -> new RDFXMLParser();
      case KRSS -> throw new IllegalArgumentException(format + " is read elsewhere");
    };
  }

  private void keep(OWLDocumentFormat found) {
    OwlApiConverter converter = new OwlApiConverter(ontology.terms);
    // OWL API's own order differs from run to run.
    parsed
        .axioms(AxiomType.DECLARATION)
        .sorted()
        .forEach(axiom -> converter.declare(axiom.getEntity()));
    for (OWLAxiom axiom : parsed.logicalAxioms().sorted().toList()) {
      Node node = converter.convert(axiom);
      ontology.add(node, document.name());
      if (originals != null) {
        originals.add(node, axiom);
      }
    }
    if (originals != null) {
      parsed.signature().forEach(converter::declare);
      parsed.remove(
          parsed
              .axioms(AxiomType.DECLARATION)
              .filter(axiom -> axiom.annotationsAsList().contains(BORROWED))
              .toList());
      originals.documents.put(document.name(), parsed);
      originals.formats.put(document.name(), found);
    }
    parsed
        .axioms(AxiomType.ANNOTATION_ASSERTION)
        .filter(axiom -> axiom.getProperty().isLabel())
        .sorted()
        .forEach(this::keepLabel);
    if (found instanceof PrefixDocumentFormat prefixes) {
      prefixes.getPrefixName2PrefixMap().forEach(ontology.prefixes::putIfAbsent);
    }
    if (found.getOntologyLoaderMetaData().orElse(null) instanceof RDFParserMetaData rdf) {
      long lost =
          rdf.getUnparsedTriples()
              .filter(t -> t.getPredicate().getIRI().isReservedVocabulary())
              .count();
      if (lost > 0) {
        ontology.gaps.add(lost + " triples of " + document.name() + " that form no axiom");
      }
    }
  }

  private void keepLabel(OWLAnnotationAssertionAxiom axiom) {
    if (axiom.getSubject() instanceof IRI subject && axiom.getValue() instanceof OWLLiteral label) {
      ontology.label(
          ontology.terms.name(subject.getIRIString()), label.getLiteral(), label.getLang());
    }
  }

  private InputException describe(RuntimeException failure) {
    int line = 0;
    String cause = failure.toString();
    for (Throwable link = failure; link != null; link = link.getCause()) {
      cause = link.getMessage() == null ? cause : link.getMessage();
      Matcher mentioned = LINE.matcher(cause);
      if (link instanceof SAXParseException xml) {
        line = xml.getLineNumber();
      } else if (mentioned.find()) {
        line = Integer.parseInt(mentioned.group(1));
      } else if (link instanceof OWLParserException parser && parser.getLineNumber() > 0) {
        line = parser.getLineNumber();
      }
    }
    cause = cause.replaceAll("\\s+", " ").strip();
    return new InputException(
        document.name(), Math.max(0, line), cause.substring(0, Math.min(300, cause.length())));
  }

  /** The RDF and Manchester parsers need the kinds of imported names to read what follows. */
  private void load(OWLImportsDeclaration declaration) {
    try {
      imports.load(declaration.getIRI().getIRIString());
    } catch (IOException failure) {
      importFailure = importFailure == null ? failure : importFailure;
    }
    OWLDataFactory factory = manager.getOWLDataFactory();
    Map<Character, Function<IRI, OWLEntity>> kinds =
        Map.of(
            'C',
            factory::getOWLClass,
            'R',
            factory::getOWLObjectProperty,
            'D',
            factory::getOWLDataProperty,
            'I',
            factory::getOWLNamedIndividual,
            'A',
            factory::getOWLAnnotationProperty);
    for (Node name : ontology.terms.names()) {
      kinds.forEach(
          (sort, entity) -> {
            if (name.isUsedAs(sort)) {
              parsed.add(
                  factory.getOWLDeclarationAxiom(
                      entity.apply(IRI.create(name.text)), Set.of(BORROWED)));
            }
          });
    }
  }

  /** Hands imports to us. Each then looks to the parser like the ontology itself. */
  private static final class Manager extends LeanManager {
    private static final long serialVersionUID = 1;

    private final transient OwlApiParser owner;

    Manager(OwlApiParser owner) {

      this.owner = owner;
    }

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {
      owner.load(declaration);
    }

    @Override
    public OWLOntology getImportedOntology(OWLImportsDeclaration declaration) {
      return owner.parsed;
    }
  }
}
