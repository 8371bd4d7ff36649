package dev.wherefore.cli;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.LoadedOntology;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the names of ontology files say. */
final class OntologyFiles {
  private OntologyFiles() {}

  /**
   * Returns the syntax that a suffix stands for, or null if it is none or .owl, which any may have.
   */
  static @Nullable String syntaxOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String suffix = name.substring(name.lastIndexOf('.') + 1);
    SearchCommand.require(
        !suffix.matches("gz|xz|bz2|json"),
        file
            + ": an ontology can be written as "
            + String.join(", ", LoadedOntology.syntaxes())
            + ", and not compressed");
    return LoadedOntology.syntaxes().contains(suffix) && !suffix.equals("owl") ? suffix : null;
  }

  /** Returns the files of an ontology and its imports. */
  static List<Path> of(LoadedOntology ontology) {
    return ontology.documents().stream()
        .map(LoadedOntology.Document::file)
        .filter(name -> !name.matches("<stdin>|\\w\\w+:.*"))
        .map(Path::of)
        .toList();
  }

  static String shortName(String file) {
    return file.substring(
        Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
  }

  /** Returns the names of the files that state an axiom. */
  static String sources(Axiom axiom) {
    return axiom.sources().stream()
        .map(source -> shortName(source.file()))
        .collect(Collectors.joining(", "));
  }
}
