package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.owl.LoadedOntology;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the names of ontology files say. */
public final class OntologyFiles {
  private OntologyFiles() {}

  /**
   * Returns the syntax that a suffix stands for, or null if it is none or .owl, which any may have.
   */
  public static @Nullable String syntaxOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String suffix = name.substring(name.lastIndexOf('.') + 1);
    require(
        !suffix.matches("gz|xz|bz2|lzma|json"),
        file
            + ": an ontology can be written as "
            + String.join(", ", LoadedOntology.syntaxes())
            + ", and not compressed");
    return LoadedOntology.syntaxes().contains(suffix) && !suffix.equals("owl") ? suffix : null;
  }

  /** Returns the files of an ontology and its imports. */
  public static List<Path> of(LoadedOntology ontology) {
    return ontology.documents().stream()
        .map(LoadedOntology.Document::file)
        .filter(name -> !name.matches("<stdin>|\\w\\w+:.*"))
        .map(Path::of)
        .toList();
  }
}
