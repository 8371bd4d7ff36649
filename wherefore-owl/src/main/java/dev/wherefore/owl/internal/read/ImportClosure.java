package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.read.obo.OboFile;
import dev.wherefore.owl.internal.read.rdf.EntityKinds;
import dev.wherefore.owl.internal.read.rdf.RdfGraph;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files whose axioms wait until every file is known. In OBO, RDF and Manchester syntax, a
 * statement can be read only with the declarations of its names, and those may stand in any other
 * file.
 */
final class ImportClosure {
  /** The rest of the reading of one file. */
  interface Translation {
    void run() throws IOException;
  }

  /** Each stage needs the names of those before it. */
  enum Stage {
    OBO,
    RDF,
    MANCHESTER,
    CHECKS
  }

  private final Terms terms;
  private final List<RdfGraph> graphs = new ArrayList<>();
  private final List<OboFile> oboFiles = new ArrayList<>();
  private final Map<Stage, Deque<Translation>> waiting = new EnumMap<>(Stage.class);
  private @Nullable EntityKinds kinds;

  ImportClosure(Terms terms) {
    this.terms = terms;
  }

  void postpone(RdfGraph graph, Translation translation) {
    graphs.add(graph);
    postpone(Stage.RDF, translation);
  }

  void postpone(OboFile file, Translation translation) {
    oboFiles.add(file);
    postpone(Stage.OBO, translation);
  }

  void postpone(Stage stage, Translation translation) {
    waiting.computeIfAbsent(stage, unused -> new ArrayDeque<>()).add(translation);
  }

  List<OboFile> oboFiles() {
    return oboFiles;
  }

  EntityKinds kinds() {
    if (kinds == null) {
      kinds = new EntityKinds(graphs, terms);
      graphs.clear();
    }
    return kinds;
  }

  void translate() throws IOException {
    for (Stage next : Stage.values()) {
      Deque<Translation> stage = waiting.getOrDefault(next, new ArrayDeque<>());
      // Removing each frees its file.
      while (!stage.isEmpty()) {
        stage.remove().run();
      }
    }
    oboFiles.clear();
    kinds = null;
  }
}
