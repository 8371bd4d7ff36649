package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.ImportClosure.Stage;
import dev.wherefore.owl.internal.read.obo.OboFile;
import dev.wherefore.owl.internal.read.obo.OboTranslator;
import dev.wherefore.owl.internal.read.outline.FunctionalOutline;
import dev.wherefore.owl.internal.read.outline.ManchesterOutline;
import dev.wherefore.owl.internal.read.outline.ManchesterParser;
import dev.wherefore.owl.internal.read.outline.Repeats;
import dev.wherefore.owl.internal.read.rdf.EntityKinds;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.read.rdf.RdfMapping;
import dev.wherefore.owl.internal.read.rdf.RdfTranslator;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.ChangeDetails;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingOntologyHeaderStrategy;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.parameters.ChangeApplied;
import org.xml.sax.SAXParseException;

/** Reads one file with the one parser of OWL API that fits it. OWL API itself opens nothing. */
final class OwlApiParser {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:no|number)?[:= ]+(\\d{1,9})");

  private final Document document;
  private final Ontology ontology;
  private final Imports imports;
  private final @Nullable Originals originals;
  private final OWLOntology parsed;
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
    parsed = new Manager(originals == null || !originals.whole).newOntology();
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
    switch (format) {
      case MANCHESTER -> readManchester(base, ownIri, closure);
      case OBO -> readObo(ownIri, closure);
      case FUNCTIONAL, OWL_XML -> {
        String text = FunctionalOutline.resolved(document.text(), base);
        OWLDocumentFormat found =
            attempt(() -> parse(new OWLFunctionalSyntaxOWLParser(), text, base));
        FunctionalOutline.scan(text, repeats);
        followHeader(ownIri);
        keep(format == Format.OWL_XML ? new OWLXMLDocumentFormat() : found);
      }
      case KRSS, OBO_GRAPHS, RDF_XML, TURTLE ->
          throw new IllegalArgumentException(format + " is read elsewhere");
    }
  }

  void translate(RdfGraph graph, EntityKinds kinds) throws IOException {
    RdfTranslator rdf = new RdfTranslator(graph, kinds, parsed, settings);
    try {
      Losses.ofTriples(ontology, document, attempt(rdf::translate), rdf.puns());
    } catch (InputException refused) {
      // OWL API cannot tell the line.
      RdfMapping.read(graph, kinds, new Ontology(new Terms()));
      throw refused;
    }
    keep(rdf.format());
  }

  private void readManchester(String base, Consumer<String> ownIri, ImportClosure closure)
      throws IOException {
    ManchesterOutline outline =
        attempt(() -> new ManchesterOutline(document.text(), base, ontology.terms, repeats));
    follow(outline.ownIris, ownIri, outline.imports);
    Step<OWLDocumentFormat> parse =
        () -> new ManchesterParser(outline, ontology.terms, LeanManager.DATA).parseOntology(parsed);
    closure.postpone(Stage.MANCHESTER, () -> keep(attempt(parse)));
  }

  private void readObo(Consumer<String> ownIri, ImportClosure closure) throws IOException {
    OboFile file = new OboFile(document);
    OboTranslator obo = attempt(() -> new OboTranslator(file, parsed));
    follow(file.ownIris(), ownIri, file.imports());
    Set<String> lost = new LinkedHashSet<>();
    closure.postpone(
        obo,
        () -> {
          lost.addAll(attempt(() -> obo.translate(closure.oboFiles(), repeats)));
          obo.idSpaces().forEach(ontology::addIdSpace);
          keep(new OBODocumentFormat());
        });
    closure.postpone(
        Stage.CHECKS,
        () -> {
          obo.literalFacts()
              .forEach(
                  (property, fact) -> {
                    Node name = ontology.terms.find(property.toString());
                    if (name != null && (name.isUsedAs('D') || name.isUsedAs('R'))) {
                      lost.add(fact);
                    }
                  });
          Losses.report(ontology, "clauses", document, "that are not translated", lost);
        });
  }

  private OWLDocumentFormat parse(OWLParser parser, String text, String base) {
    return parser.parse(
        new StringDocumentSource(text, IRI.create(base), null, null), parsed, settings);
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

  private void followHeader(Consumer<String> ownIri) throws IOException {
    OWLOntologyID id = parsed.getOntologyID();
    follow(
        Stream.concat(id.getOntologyIRI().stream(), id.getVersionIRI().stream())
            .map(IRI::getIRIString)
            .toList(),
        ownIri,
        parsed.importsDeclarations().map(declared -> declared.getIRI().getIRIString()).toList());
  }

  private void keep(OWLDocumentFormat found) throws InputException {
    try {
      Losses.report(
          ontology, "operands", document, "that are stated twice", repeats.restore(parsed));
      convert(found);
    } catch (StackOverflowError | OwlApiConverter.TooDeep deep) {
      throw tooDeep();
    }
  }

  private void convert(OWLDocumentFormat found) {
    OwlApiConverter converter =
        new OwlApiConverter(ontology.terms, label -> ontology.anonymous(label, document.name()));
    // OWL API's own order differs from run to run. Comparing IRIs is much faster than whole axioms.
    parsed
        .axioms(AxiomType.DECLARATION)
        .map(OWLDeclarationAxiom::getEntity)
        .sorted(Comparator.comparingInt(OWLEntity::typeIndex).thenComparing(OWLEntity::getIRI))
        .forEach(converter::declare);
    for (OWLAxiom axiom : parsed.logicalAxioms().sorted(OwlApiParser::compare).toList()) {
      Node node = converter.convert(axiom);
      ontology.add(node, document.name());
      if (originals != null) {
        originals.add(node, axiom);
      }
    }
    parsed
        .unsortedSignature()
        .filter(
            name ->
                !name.isOWLAnnotationProperty() && ontology.terms.find(name.toStringID()) != null)
        .forEach(converter::declare);
    if (originals != null) {
      originals.documents.put(document.name(), parsed);
      originals.formats.put(document.name(), found);
    }

    OwlApiConverter.copyLabels(parsed, ontology);

    if (found instanceof PrefixDocumentFormat prefixes) {
      prefixes.getPrefixName2PrefixMap().forEach(ontology.prefixes::putIfAbsent);
    }
  }

  /** OWL API's natural order, with a short cut for the commonest axioms. */
  private static int compare(OWLAxiom first, OWLAxiom second) {
    int bySubclass =
        first instanceof OWLSubClassOfAxiom one
                && second instanceof OWLSubClassOfAxiom other
                && one.getSubClass() instanceof OWLClass left
                && other.getSubClass() instanceof OWLClass right
            ? left.getIRI().compareTo(right.getIRI())
            : 0;
    return bySubclass != 0 ? bySubclass : first.compareTo(second);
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
    cause = cause.replaceAll("\\s+", " ").replaceFirst(" \\(Line \\d+\\)$", "").strip();
    cause = cause.replace("value cannot be null at this stage", "an axiom or a rule lacks a part");
    return new InputException(
        document.name(), Math.max(0, line), cause.substring(0, Math.min(300, cause.length())));
  }

  /** Loads no import: we follow them ourselves. */
  private static final class Manager extends LeanManager {
    private static final long serialVersionUID = 1;

    private final boolean lean;

    Manager(boolean lean) {
      this.lean = lean;
    }

    /** If lean, spares OWL API the indexing of annotations other than labels. */
    @Override
    public ChangeDetails applyChangesAndGetDetails(List<? extends OWLOntologyChange> changes) {
      List<OWLOntologyChange> needed = new ArrayList<>(changes);
      needed.removeIf(
          change ->
              lean
                  && change.isAddAxiom()
                  && change.getAxiom() instanceof OWLAnnotationAssertionAxiom note
                  && !note.getProperty().isLabel());
      return needed.isEmpty()
          ? new ChangeDetails(ChangeApplied.NO_OPERATION, needed)
          : super.applyChangesAndGetDetails(needed);
    }

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {}
  }
}
