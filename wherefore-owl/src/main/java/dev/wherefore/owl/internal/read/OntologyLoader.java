package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.ImportClosure.Stage;
import dev.wherefore.owl.internal.read.imports.ImportLocator;
import dev.wherefore.owl.internal.read.imports.Source;
import dev.wherefore.owl.internal.read.obo.OboFile;
import dev.wherefore.owl.internal.read.obo.OboGraphs;
import dev.wherefore.owl.internal.read.obo.OboMapping;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.read.rdf.RdfMapping;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLOntology;

/** Reads an ontology and its imports, each once. */
public final class OntologyLoader {
  private final Ontology ontology;
  private final ImportClosure closure;
  private final ImportLocator locator;
  private @Nullable Originals originals;
  private boolean followsImports = true;

  public OntologyLoader(boolean allowNetwork, boolean skipMissing) {
    this(new Terms(), allowNetwork, skipMissing);
  }

  public OntologyLoader(Terms terms, boolean allowNetwork, boolean skipMissing) {
    ontology = new Ontology(terms);
    closure = new ImportClosure(terms);
    locator = new ImportLocator(ontology, allowNetwork, skipMissing);
  }

  /** Reads every file with OWL API, which is slower, and keeps its objects. */
  public void keep(Originals kept) {
    originals = kept;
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
    OwlApiConverter.copy(read, ontology, originals == null ? new Originals(false) : originals);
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
    Imports imports = iri -> loadImport(iri, source);
    Format format = Format.of(document);
    ontology.mainFile = ontology.files.isEmpty() ? document.name() : ontology.mainFile;
    ontology.files.put(document.name(), "");
    String name = document.name();
    Consumer<String> ownIri =
        iri -> {
          locator.declares(source, iri);
          ontology.files.replace(name, "", iri);
        };
    String base = source.base();
    if (format == Format.OWL_XML) {
      OwlXml xml = OwlXml.read(document, base);
      xml.prefixes.forEach(ontology.prefixes::putIfAbsent);
      document = xml.functional();
    }
    if (format == Format.KRSS) {
      new KrssParser(document, ontology).read();
    } else if (format == Format.OBO_GRAPHS) {
      new OboGraphs(document, ontology).read(ownIri);
      if (originals != null) {
        originals.withoutAnnotations.add(document.name());
      }
    } else if ((format == Format.FUNCTIONAL || format == Format.OWL_XML) && originals == null) {
      new FunctionalParser(document, base, ontology).read(ownIri, imports);
    } else if (format == Format.OBO && originals == null) {
      readObo(new OboFile(document), base, ownIri, imports);
    } else if (format == Format.RDF_XML) {
      readRdf(RdfGraph.ofXml(document, base, ontology.files.size()), document, ownIri, imports);
    } else if (format == Format.TURTLE) {
      readRdf(RdfGraph.ofTurtle(document, base, ontology.files.size()), document, ownIri, imports);
    } else {
      new OwlApiParser(document, ontology, imports, originals).read(format, base, ownIri, closure);
    }
  }

  private void readObo(OboFile file, String base, Consumer<String> ownIri, Imports imports)
      throws IOException {
    file.ownIris().forEach(ownIri);
    for (String iri : file.imports()) {
      imports.load(iri);
    }
    closure.directOboFiles().add(file);
    closure.postpone(
        Stage.OBO,
        () -> {
          OboMapping mapping = new OboMapping(file, closure.directOboFiles(), ontology);
          mapping.read(base);
          closure.postpone(Stage.CHECKS, mapping::report);
        });
  }

  private void readRdf(RdfGraph graph, Document document, Consumer<String> ownIri, Imports imports)
      throws IOException {
    if (graph.isEmpty()) {
      ontology.warnings.add(document.name() + " holds no triples");
    }
    graph.ownIris().forEach(ownIri);
    for (String iri : graph.imports()) {
      imports.load(iri);
    }
    closure.postpone(
        graph,
        () -> {
          if (originals == null) {
            RdfMapping.read(graph, closure.kinds(), ontology);
          } else {
            new OwlApiParser(document, ontology, imports, originals)
                .translate(graph, closure.kinds());
          }
        });
  }

  private void loadImport(String iri, Source importer) throws IOException {
    Optional<Source> found = followsImports ? locator.find(iri, importer) : Optional.empty();
    if (found.isPresent()) {
      parse(found.get());
    }
  }
}
