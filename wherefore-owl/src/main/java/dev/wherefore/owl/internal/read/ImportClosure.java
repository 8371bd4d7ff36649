package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.rdf.EntityKinds;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files whose axioms wait until every file is known. In RDF and Manchester syntax, a statement
 * can be read only with the declarations of its names, and those may stand in any other file.
 */
final class ImportClosure {
  /** The rest of the reading of one file. */
  interface Translation {
    void run() throws IOException;
  }

  private final Terms terms;
  private final List<RdfGraph> graphs = new ArrayList<>();
  private final Deque<Translation> rdf = new ArrayDeque<>();
  private final Deque<Translation> manchester = new ArrayDeque<>();
  private @Nullable EntityKinds kinds;

  ImportClosure(Terms terms) {
    this.terms = terms;
  }

  void postpone(RdfGraph graph, Translation translation) {
    graphs.add(graph);
    rdf.add(translation);
  }

  void postpone(Translation translation) {
    manchester.add(translation);
  }

  EntityKinds kinds() {
    if (kinds == null) {
      kinds = new EntityKinds(graphs, terms);
      graphs.clear();
    }
    return kinds;
  }

  void translate() throws IOException {
    for (Deque<Translation> waiting : List.of(rdf, manchester)) {
      while (!waiting.isEmpty()) {
        waiting.remove().run();
      }
    }
    kinds = null;
  }
}
