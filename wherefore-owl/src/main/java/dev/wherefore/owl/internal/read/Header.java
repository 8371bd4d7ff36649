package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.obo.OboFile;
import dev.wherefore.owl.internal.read.outline.ManchesterOutline;
import dev.wherefore.owl.internal.read.outline.Repeats;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The IRIs under which a file can be imported, as its own reader finds them.
 *
 * @param own the ontology's IRI and its version's
 * @param described all ontologies that it describes, among which RDF may have its imports
 * @param mayFollow whether the header may stand after the part that was read
 */
public record Header(List<String> own, Set<String> described, boolean mayFollow) {
  public static final Header NONE = new Header(List.of(), Set.of(), false);

  /** Reads as far as the first fault, which is left to the reader that takes the file. */
  public static Header of(Document document, String base, boolean cutShort) {
    List<String> own = new ArrayList<>();
    Ontology scratch = new Ontology(new Terms());
    try {
      Format format = Format.of(document);
      switch (format) {
        case RDF_XML, TURTLE -> {
          RdfGraph graph = RdfGraph.ofStart(document, base, format == Format.RDF_XML);
          return new Header(
              graph.ownIris(), graph.headers(), cutShort && graph.ownIris().isEmpty());
        }
        case FUNCTIONAL -> new FunctionalParser(document, base, scratch).read(own::add, iri -> {});
        case OWL_XML -> own.addAll(OwlXml.ownIris(document, base));
        case MANCHESTER ->
            own.addAll(
                new ManchesterOutline(document.text(), base, scratch.terms, new Repeats()).ownIris);
        case OBO -> {
          String identity =
              document
                  .text()
                  .lines()
                  .filter(line -> line.startsWith("ontology:") || line.startsWith("data-version:"))
                  .collect(Collectors.joining("\n"));
          own.addAll(new OboFile(new Document(document.name(), identity)).ownIris());
        }
        case OBO_GRAPHS, KRSS -> {}
      }
    } catch (IOException fault) {
      return new Header(own, Set.of(), false);
    }
    return new Header(own, Set.of(), false);
  }
}
