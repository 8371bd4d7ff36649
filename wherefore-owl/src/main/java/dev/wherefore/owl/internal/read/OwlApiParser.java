package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.obo.OboTranslator;
import dev.wherefore.owl.internal.read.outline.ManchesterOutline;
import dev.wherefore.owl.internal.read.outline.ManchesterParser;
import dev.wherefore.owl.internal.read.outline.OwlXmlGrammar;
import dev.wherefore.owl.internal.read.outline.Repeats;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.read.rdf.RdfTranslator;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingOntologyHeaderStrategy;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.xml.sax.SAXParseException;

/** Reads one file with the one parser of OWL API that fits it. OWL API itself opens nothing. */
final class OwlApiParser {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:no|number)?[:= ]+(\\d{1,9})");

  private static final int EXAMPLES = 3;

  private final Document document;
  private final Ontology ontology;
  private final Imports imports;
  private final @Nullable Originals originals;
  private final OWLOntology parsed = new Manager().newOntology();
  private final Repeats repeats = new Repeats();
  private final OWLOntologyLoaderConfiguration settings =
      new OWLOntologyLoaderConfiguration()
          .setMissingOntologyHeaderStrategy(MissingOntologyHeaderStrategy.IMPORT_GRAPH)
          .setReportStackTraces(false)
          // XmlEntities has bounded their size.
          .setEntityExpansionLimit("0")
          .setRepairIllegalPunnings(false);

  private interface Step<T> {
    T run() throws IOException;
  }

  OwlApiParser(
      Document document, Ontology ontology, Imports imports, @Nullable Originals originals) {
    this.document = document;
    this.ontology = ontology;
    this.imports = imports;
    this.originals = originals;
  }

  /** Reads a file that stands alone. */
  void read(Format format, String base, Consumer<String> ownIri) throws IOException {
    ImportClosure closure = new ImportClosure(ontology.terms);
    read(format, base, ownIri, closure);
    closure.translate();
  }

  /** Reads the file's imports, and its axioms now or when the closure is complete. */
  void read(Format format, String base, Consumer<String> ownIri, ImportClosure closure)
      throws IOException {
    String text = format == Format.RDF_XML || format == Format.OWL_XML ? xml() : document.text();
    boolean lean = originals == null || !originals.whole;
    switch (format) {
      case RDF_XML, TURTLE -> {
        RdfGraph graph =
            attempt(
                () ->
                    format == Format.TURTLE
                        ? RdfGraph.ofTurtle(text, base)
                        : RdfGraph.ofXml(text, base, parsed, settings));
        follow(graph.ownIris(), ownIri, graph.imports());
        closure.postpone(
            graph,
            () -> {
              RdfTranslator rdf = new RdfTranslator(graph, closure.kinds(), parsed, settings);
              report(
                  "triples",
                  "that form no axiom",
                  attempt(() -> rdf.translate(lean ? ontology : null)));
              keep(rdf.format());
            });
      }
      case MANCHESTER -> {
        ManchesterOutline outline =
            attempt(() -> new ManchesterOutline(text, ontology.terms, repeats));
        follow(outline.ownIris, ownIri, outline.imports);
        closure.postpone(
            () ->
                keep(
                    attempt(
                        () ->
                            new ManchesterParser(outline, ontology.terms, LeanManager.DATA)
                                .parseOntology(parsed))));
      }
      case OBO -> {
        OboTranslator obo = new OboTranslator(parsed);
        report(
            "clauses",
            "that are not translated",
            attempt(() -> obo.translate(text, document.name(), lean)));
        obo.idSpaces().forEach((space, iri) -> ontology.prefixes.putIfAbsent(space + ":", iri));
        finish(new OBODocumentFormat(), ownIri);
      }
      case OWL_XML -> {
        attempt(
            () -> {
              OwlXmlGrammar.check(text, base, repeats);
              return repeats;
            });
        finish(parse(new OWLXMLParser(), text, base), ownIri);
      }
      case FUNCTIONAL -> finish(parse(new OWLFunctionalSyntaxOWLParser(), text, base), ownIri);
      case KRSS -> throw new IllegalArgumentException(format + " is read elsewhere");
    }
  }

  private String xml() throws IOException {
    // XML allows nothing before its declaration, but editors put empty lines there.
    String text = document.text().replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
    XmlEntities.check(text, document.name());
    return text;
  }

  private OWLDocumentFormat parse(OWLParser parser, String text, String base) throws IOException {
    return attempt(
        () ->
            parser.parse(
                new StringDocumentSource(text, IRI.create(base), null, null), parsed, settings));
  }

  private <T> T attempt(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (StackOverflowError deep) {
      throw tooDeep();
    } catch (RuntimeException failure) {
      throw describe(failure);
    }
  }

  /** OWL API's parsers recurse, and have no limit of their own. */
  private InputException tooDeep() {
    return new InputException(document.name(), 0, Limits.tooDeep("an expression"));
  }

  private void follow(List<String> ownIris, Consumer<String> ownIri, List<String> imported)
      throws IOException {
    ownIris.forEach(ownIri);
    for (String iri : imported) {
      imports.load(iri);
    }
  }

  private void finish(OWLDocumentFormat found, Consumer<String> ownIri) throws IOException {
    OWLOntologyID id = parsed.getOntologyID();
    follow(
        Stream.concat(id.getOntologyIRI().stream(), id.getVersionIRI().stream())
            .map(IRI::getIRIString)
            .toList(),
        ownIri,
        parsed.importsDeclarations().map(declared -> declared.getIRI().getIRIString()).toList());
    keep(found);
  }

  private void report(String things, String why, Collection<String> lost) {
    if (!lost.isEmpty()) {
      String examples = lost.stream().limit(EXAMPLES).collect(Collectors.joining("; "));
      ontology.gaps.add(
          String.join(
              " ",
              things,
              "of",
              document.name(),
              why,
              "(" + examples + (lost.size() > EXAMPLES ? "; and others)" : ")")));
    }
  }

  private void keep(OWLDocumentFormat found) throws InputException {
    try {
      if (!(found instanceof FunctionalSyntaxDocumentFormat)) {
        report("operands", "that are stated twice", repeats.restore(parsed));
      }
      convert(found);
    } catch (StackOverflowError | OwlApiConverter.TooDeep deep) {
      throw tooDeep();
    }
  }

  private void convert(OWLDocumentFormat found) {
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

  /** Loads no import: we follow them ourselves. */
  private static final class Manager extends LeanManager {
    private static final long serialVersionUID = 1;

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {}
  }
}
