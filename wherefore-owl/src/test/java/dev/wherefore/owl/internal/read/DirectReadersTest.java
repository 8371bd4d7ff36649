package dev.wherefore.owl.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On real ontologies, our own readers give what OWL API gives. {@code -Dfiles=REGEX} picks some.
 */
class DirectReadersTest {
  private static final Map<String, String> MAIN_FILES =
      Map.of("eco", "eco-edit.owl", "nbo", "nbo-edit.owl", "obi", "obi-edit.owl", "po", "po.obo");

  @TempDir Path folder;

  static List<Path> ontologies() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String place : List.of("data/obo", "data/owl")) {
      try (Stream<Path> all = Files.walk(Needs.shared(place))) {
        all.filter(file -> file.toString().matches(".*\\.(owl|obo|nt|tar)(\\..z)?"))
            .filter(file -> file.toString().matches(System.getProperty("files", ".*")))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("ontologies")
  void equalOwlApi(Path given) throws IOException {
    Path file = given.toString().contains(".tar") ? unpack(given) : given;
    Ontology direct = new OntologyLoader(false, true).load(file);
    OntologyLoader loader = new OntologyLoader(false, true);
    loader.keep(new Originals(false));
    Set<String> expected = facts(loader.load(file));
    Set<String> found = facts(direct);
    assertFalse(direct.axioms.isEmpty());
    assertEquals(some(expected, found), some(found, expected), given.toString());
  }

  /** Returns a few that are in one set only. */
  private static List<String> some(Set<String> these, Set<String> others) {
    return these.stream().filter(fact -> !others.contains(fact)).limit(5).toList();
  }

  private static Set<String> facts(Ontology ontology) {
    Set<String> facts = new TreeSet<>();
    for (Node axiom : ontology.axioms.keySet()) {
      facts.add(
          axiom.toString().replaceAll("_:[\\w-]+", "_") + " in " + ontology.filesOf(axiom).size());
    }
    for (Node name : ontology.terms.names()) {
      for (char sort : "CRDI".toCharArray()) {
        // OWL API does not let the IRI of an ontology name anything else.
        if (name.isUsedAs(sort) && !ontology.files.containsValue(name.text)) {
          facts.add(
              name
                  + " is "
                  + sort
                  + " called "
                  + new TreeSet<>(ontology.labels.getOrDefault(name, List.of())));
        }
      }
    }
    facts.addAll(ontology.warnings);
    ontology.gaps.forEach(gap -> facts.add(gap.replaceFirst("(?s) \\(.*", "")));
    facts.add(ontology.files.toString());
    return facts;
  }

  private Path unpack(Path archive) throws IOException {
    try (InputStream packed = Files.newInputStream(archive);
        TarArchiveInputStream tar = new TarArchiveInputStream(Decoding.text(packed))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(tar, file);
        }
      }
    }
    String name = archive.getFileName().toString().replace(".tar.xz", "");
    return folder.resolve(name).resolve(MAIN_FILES.get(name));
  }
}
