package dev.wherefore.owl.internal.read;

import dev.wherefore.format.InputException;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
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
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.semanticweb.owlapi.rio.RioTurtleParserFactory;
import org.xml.sax.SAXParseException;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/** Reads one file with the one parser of OWL API that fits it. OWL API itself opens nothing. */
final class OwlApiParser {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:no|number)?[:= ]+(\\d+)");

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

  private final Document document;
  private final Ontology ontology;
  private final Imports imports;
  private final Manager manager = new Manager(this);
  private final OWLOntology parsed;
  private @Nullable IOException importFailure;

  OwlApiParser(Document document, Ontology ontology, Imports imports) {
    this.document = document;
    this.ontology = ontology;
    this.imports = imports;
    try {
      parsed = manager.createOntology();
    } catch (OWLOntologyCreationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  void read(Format format, String base, Consumer<String> ownIri) throws IOException {
    String text = document.text();
    if (format == Format.RDF_XML || format == Format.OWL_XML) {
      // XML allows nothing before its declaration, but editors put empty lines there.
      text = text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
      ExternalEntities.refuse(text, document.name());
    } else if (format == Format.OBO) {
      text = withoutNotes(text);
    }
    OWLOntologyLoaderConfiguration settings =
        new OWLOntologyLoaderConfiguration()
            .setMissingOntologyHeaderStrategy(MissingOntologyHeaderStrategy.IMPORT_GRAPH)
            .setReportStackTraces(false)
            .setRepairIllegalPunnings(false);
    OWLDocumentFormat found;
    try {
      found =
          format == Format.RDF_XML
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
      case KRSS, RDF_XML -> throw new IllegalArgumentException(format + " is read elsewhere");
    };
  }

  private void keep(OWLDocumentFormat found) {
    OwlApiConverter converter = new OwlApiConverter(ontology.terms);
    // OWL API's own order differs from run to run.
    parsed
        .axioms(AxiomType.DECLARATION)
        .sorted()
        .forEach(axiom -> converter.declare(axiom.getEntity()));
    parsed
        .logicalAxioms()
        .sorted()
        .forEach(axiom -> ontology.add(converter.convert(axiom), document.name()));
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
              parsed.add(factory.getOWLDeclarationAxiom(entity.apply(IRI.create(name.text))));
            }
          });
    }
  }

  /** Hands imports to us. Each then looks to the parser like the ontology itself. */
  private static final class Manager extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1;

    private final transient OwlApiParser owner;

    Manager(OwlApiParser owner) {
      super(new LenientFactory(), new NoOpReadWriteLock());
      this.owner = owner;
      getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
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

  /** OWL API refuses an empty union or intersection, which real files hold. */
  private static final class LenientFactory extends OWLDataFactoryImpl {
    private static final long serialVersionUID = 1;

    @Override
    public OWLObjectUnionOf getOWLObjectUnionOf(Collection<? extends OWLClassExpression> operands) {
      return super.getOWLObjectUnionOf(operands.isEmpty() ? List.of(getOWLNothing()) : operands);
    }

    @Override
    public OWLObjectIntersectionOf getOWLObjectIntersectionOf(
        Collection<? extends OWLClassExpression> operands) {
      return super.getOWLObjectIntersectionOf(
          operands.isEmpty() ? List.of(getOWLThing()) : operands);
    }
  }
}
