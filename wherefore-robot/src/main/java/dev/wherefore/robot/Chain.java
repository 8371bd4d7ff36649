package dev.wherefore.robot;

import dev.wherefore.cli.flags.OntologyOpener;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.OntologySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obolibrary.robot.CommandState;
import org.obolibrary.robot.IOHelper;
import org.semanticweb.owlapi.model.OWLOntology;

/** Gives a command the ontology in ROBOT's chain, and has ROBOT read any other that it names. */
final class Chain implements OntologyOpener {
  /** Stands for the ontology in the chain, which may differ by now from the file that it was. */
  final Path path;

  private final CommandState state;
  private final IOHelper io;
  private final @Nullable String otherCatalog;

  /** Takes the catalog for those others, or null for the one beside each. */
  Chain(CommandState state, IOHelper io, @Nullable String otherCatalog) {
    this.otherCatalog = otherCatalog;
    this.state = state;
    this.io = io;
    String file = state.getOntologyPath();
    path =
        Path.of("ROBOT's chain").resolve(Path.of(file == null ? "ontology" : file).getFileName());
  }

  @Override
  public OntologySource open(Path file) throws IOException {
    OWLOntology ontology = file.equals(path) ? state.getOntology() : read(file);
    Map<String, String> prefixes = new HashMap<>();
    io.getPrefixes().forEach((name, namespace) -> prefixes.put(name + ":", namespace));
    return OntologySource.of(ontology).withPrefixes(prefixes);
  }

  private OWLOntology read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), 0, "no such file");
    }
    return otherCatalog == null
        ? io.loadOntology(file.toString())
        : io.loadOntology(file.toString(), otherCatalog);
  }

  /** Refuses a report that would replace the input, or that a saved ontology would replace. */
  void requireApart(@Nullable String report, String @Nullable [] saved) throws IOException {
    if (report == null) {
      return;
    }
    String input = state.getOntologyPath();
    if (input != null && areSame(Path.of(report), Path.of(input))) {
      throw new IllegalArgumentException(report + ": writing there would overwrite the input");
    }
    for (String file : saved == null ? new String[0] : saved) {
      if (areSame(Path.of(report), Path.of(file))) {
        throw new IllegalArgumentException("--output and --explanation name the same file");
      }
    }
  }

  private static boolean areSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
