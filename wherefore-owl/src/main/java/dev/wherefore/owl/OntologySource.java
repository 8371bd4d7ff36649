package dev.wherefore.owl;

import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Where an ontology is, and how to find its imports. Immutable: each {@code with} returns a copy.
 * The syntax is told from the content, which may be compressed, and from the extension.
 */
public final class OntologySource {
  private interface Opening {
    Ontology with(OntologyLoader loader) throws IOException;
  }

  private final Opening opening;
  private final Map<String, String> prefixes = new HashMap<>();
  private @Nullable Path catalog;
  private boolean network;
  private boolean skipsMissing;
  private boolean annotations;

  private OntologySource(Opening opening) {
    this.opening = opening;
  }

  /** Reads a file. Its imports are looked for in its folder and in the catalog there. */
  public static OntologySource of(Path file) {
    return new OntologySource(loader -> loader.load(file));
  }

  /** Reads a stream, once. Its imports are looked for in the working directory. */
  public static OntologySource of(InputStream in, String name) {
    return new OntologySource(loader -> loader.load(in, name));
  }

  /** Reads what an import of this IRI would. */
  public static OntologySource ofIri(String iri) {
    return new OntologySource(loader -> loader.load(iri));
  }

  /**
   * Copies the logic of an ontology that OWL API has read, with the imports that it has loaded.
   * Writing takes the annotations that it has by then.
   */
  public static OntologySource of(OWLOntology ontology) {
    return new OntologySource(loader -> loader.load(ontology));
  }

  /** Looks imports up in this XML catalog before any other. */
  public OntologySource withCatalog(Path catalog) {
    OntologySource copy = copy();
    copy.catalog = catalog;
    return copy;
  }

  /** Allows fetching the imports that are not found locally. It is off by default. */
  public OntologySource withNetwork(boolean allowed) {
    OntologySource copy = copy();
    copy.network = allowed;
    return copy;
  }

  /** Makes a missing import an {@link Incompleteness}, where by default it is an error. */
  public OntologySource withMissingImportsSkipped(boolean skipped) {
    OntologySource copy = copy();
    copy.skipsMissing = skipped;
    return copy;
  }

  /**
   * Makes the {@code OWLAxiom}s in results bear their annotations, which slows loading. It changes
   * no answer, and writing does not need it.
   */
  public OntologySource withAnnotations(boolean kept) {
    OntologySource copy = copy();
    copy.annotations = kept;
    return copy;
  }

  /** Adds namespaces for questions and CURIEs, under names that end in a colon. */
  public OntologySource withPrefixes(Map<String, String> more) {
    OntologySource copy = copy();
    copy.prefixes.putAll(more);
    return copy;
  }

  private OntologySource copy() {
    OntologySource copy = new OntologySource(opening);
    copy.prefixes.putAll(prefixes);
    copy.catalog = catalog;
    copy.network = network;
    copy.skipsMissing = skipsMissing;
    copy.annotations = annotations;
    return copy;
  }

  LoadedOntology load() throws IOException {
    OntologyLoader loader = loader(new Terms());
    Ontology ontology = opening.with(loader);
    ontology.addedPrefixes.putAll(prefixes);
    ontology.prefixes.putAll(prefixes);
    LoadedOntology loaded =
        new LoadedOntology(ontology, loader.originals(), file -> loader(ontology.terms).load(file));
    if (annotations) {
      loader.originals().annotate();
    }
    return loaded;
  }

  private OntologyLoader loader(Terms terms) throws IOException {
    OntologyLoader loader = new OntologyLoader(terms, network, skipsMissing);
    if (catalog != null) {
      loader.useCatalog(catalog);
    }
    return loader;
  }
}
