package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.ImportClosure.Stage;
import dev.wherefore.owl.internal.read.imports.ImportLocator;
import dev.wherefore.owl.internal.read.imports.Source;
import dev.wherefore.owl.internal.read.obo.OboAnnotations;
import dev.wherefore.owl.internal.read.obo.OboFile;
import dev.wherefore.owl.internal.read.obo.OboGraphs;
import dev.wherefore.owl.internal.read.obo.OboMapping;
import dev.wherefore.owl.internal.read.outline.ManchesterFile;
import dev.wherefore.owl.internal.read.rdf.EntityKinds;
import dev.wherefore.owl.internal.read.rdf.RdfAnnotations;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.read.rdf.RdfMapping;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Reads an ontology and its imports, each once. Each syntax has one reader of its logic. The texts
 * are left with the {@link Originals}, which read their annotations if those are asked for.
 */
public final class OntologyLoader {
  private final Ontology ontology;
  private final ImportClosure closure;
  private final ImportLocator locator;
  private final Originals originals;
  private final List<Document> oboDocuments = new ArrayList<>();
  private boolean followsImports = true;

  public OntologyLoader(boolean allowNetwork, boolean skipMissing) {
    this(new Terms(), allowNetwork, skipMissing);
  }

  public OntologyLoader(Terms terms, boolean allowNetwork, boolean skipMissing) {
    ontology = new Ontology(terms);
    originals = new Originals(ontology);
    closure = new ImportClosure(terms);
    locator = new ImportLocator(ontology, allowNetwork, skipMissing);
  }

  public Originals originals() {
    return originals;
  }

  /** Looks imports up in this catalog before any other. */
  public void useCatalog(Path file) throws IOException {
    locator.useCatalog(file);
  }

  /** Reads the main document alone, to check one that was written. */
  public void ignoreImports() {
    followsImports = false;
  }

  /** Reads the ontology that an import of this IRI would. */
  public Ontology load(String iri) throws IOException {
    return load(locator.open(iri));
  }

  public Ontology load(Path file) throws IOException {
    return load(locator.open(file));
  }

  /** Reads a stream. Its imports are looked for in the working directory. */
  public Ontology load(InputStream in, String name) throws IOException {
    return load(locator.open(in, name));
  }

  /** Copies what OWL API has read. */
  public Ontology load(OWLOntology read) {
    OwlApiConverter.copy(read, originals);
    return ontology;
  }

  private Ontology load(Source main) throws IOException {
    ontology.base = main.base();
    parse(main);
    locator.finish();
    closure.translate();
    return ontology;
  }

  private void parse(Source source) throws IOException {
    Document document = source.document();
    String name = document.name();
    String base = source.base();
    Format format = Format.of(document);
    ontology.mainFile = ontology.files.isEmpty() ? name : ontology.mainFile;
    ontology.files.put(name, "");
    switch (format) {
      case KRSS -> {
        new KrssParser(document, ontology).read();
        originals.offer(name, "ofn", whole -> {});
      }
      case OBO_GRAPHS -> {
        new OboGraphs(document, ontology).read(iri -> declare(source, iri));
        originals.offer(name, "ofn", whole -> keepOnlyLabels(whole, name));
      }
      case FUNCTIONAL -> readFunctional(document, "ofn", source);
      case OWL_XML -> {
        OwlXml xml = OwlXml.read(document, base);
        xml.prefixes.forEach(ontology.prefixes::putIfAbsent);
        readFunctional(xml.functional(), "owx", source);
      }
      case MANCHESTER -> {
        ManchesterFile file = new ManchesterFile(document, base, ontology);
        follow(source, file.ownIris, file.imports);
        closure.postpone(Stage.MANCHESTER, file::read);
        originals.offer(name, "omn", file::copyTo);
      }
      case OBO -> readObo(source);
      case RDF_XML, TURTLE -> readRdf(source, format == Format.RDF_XML);
    }
  }

  private void keepOnlyLabels(WholeDocument whole, String file) {
    whole.unwritable.add(
        "the annotations of " + file + ", as OBO Graphs JSON is read only for its logic");
    for (Node entity : ontology.labels.keySet()) {
      whole.describe(
          entity.text,
          WholeDocument.note(
              Terms.RDFS + "label",
              WholeDocument.literal(ontology.nameOf(entity), Terms.XSD + "string", ""),
              List.of()));
    }
  }

  private void readFunctional(Document text, String syntax, Source source) throws IOException {
    String base = source.base();
    new FunctionalParser(text, base, ontology)
        .read(iri -> declare(source, iri), iri -> loadImport(iri, source));
    originals.offer(
        text.name(),
        syntax,
        whole -> FunctionalParser.readWhole(text, base, ontology, whole, false));
  }

  private void readObo(Source source) throws IOException {
    OboFile file = new OboFile(source.document());
    follow(source, file.ownIris(), file.imports());
    closure.postpone(
        file,
        () -> {
          OboMapping mapping = new OboMapping(file, closure.oboFiles(), ontology);
          mapping.read(source.base());
          closure.postpone(Stage.CHECKS, mapping::report);
        });
    int place = oboDocuments.size();
    oboDocuments.add(source.document());
    originals.offer(
        source.document().name(),
        "obo",
        whole -> {
          List<OboFile> files = new ArrayList<>();
          for (Document document : oboDocuments) {
            files.add(new OboFile(document));
          }
          OboAnnotations.read(files.get(place), files, source.base(), ontology, whole);
        });
  }

  private void readRdf(Source source, boolean isXml) throws IOException {
    Document document = source.document();
    int number = ontology.files.size();
    RdfGraph graph = RdfGraph.of(document, source.base(), number, isXml);
    if (graph.isEmpty()) {
      ontology.warnings.add(document.name() + " holds no triples");
    }
    follow(source, graph.ownIris(), graph.imports());
    closure.postpone(
        graph,
        () -> {
          EntityKinds kinds = closure.kinds();
          RdfMapping.read(graph, kinds, ontology);
          originals.offer(
              document.name(),
              isXml ? "owl" : "ttl",
              whole ->
                  RdfAnnotations.read(
                      RdfGraph.of(document, source.base(), number, isXml), kinds, ontology, whole));
        });
  }

  private void follow(Source source, List<String> ownIris, List<String> imports)
      throws IOException {
    for (String iri : ownIris) {
      declare(source, iri);
    }
    for (String iri : imports) {
      loadImport(iri, source);
    }
  }

  private void declare(Source source, String iri) {
    locator.declares(source, iri);
    ontology.files.replace(source.document().name(), "", iri);
  }

  private void loadImport(String iri, Source importer) throws IOException {
    Optional<Source> found = followsImports ? locator.find(iri, importer) : Optional.empty();
    if (found.isPresent()) {
      parse(found.get());
    }
  }
}
