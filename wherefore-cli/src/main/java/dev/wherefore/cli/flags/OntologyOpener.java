package dev.wherefore.cli.flags;

import dev.wherefore.owl.OntologySource;
import java.io.IOException;
import java.nio.file.Path;

/** Gives the ontology that a flag names. ROBOT's plug-in gives those that ROBOT has read. */
public interface OntologyOpener {
  OntologySource open(Path file) throws IOException;
}
