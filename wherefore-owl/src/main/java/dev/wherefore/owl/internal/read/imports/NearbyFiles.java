package dev.wherefore.owl.internal.read.imports;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Header;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses from their names and headers which files in a folder may be an import. */
final class NearbyFiles {
  private static final Pattern ONTOLOGY_FILE =
      Pattern.compile(
          "(?i).*\\.(owl|ofn|owx|omn|obo|ttl|n3|rdfs?|nt|xml|json)(\\.(gz|xz|bz2|lzma))?");
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final int DECLARES = 4;
  private static final int HEAD_BYTES = 20_000;

  private final Map<Path, Header> headers = new HashMap<>();

  /** Tells whether two IRIs name one ontology. OBO publishes each under two suffixes. */
  static boolean same(String one, String other) {
    return one.equals(other)
        || (one.startsWith(OBO)
            && one.replaceFirst("\\.obo$", ".owl").equals(other.replaceFirst("\\.obo$", ".owl")));
  }

  /** Returns the files that seem to declare the IRI, then those with its last part as name. */
  List<Path> candidates(String iri, Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path place : List.of(folder, folder.resolve("imports"))) {
      if (Files.isDirectory(place)) {
        try (Stream<Path> listing = Files.list(place)) {
          listing.filter(Files::isRegularFile).sorted().forEach(found::add);
        }
      }
    }
    if (found.stream().allMatch(file -> evidence(file, iri) < DECLARES)) {
      // RDF may state its header anywhere, but few files do, so they are read whole only now.
      headers.replaceAll((file, header) -> header.mayFollow() ? readWhole(file) : header);
    }
    found.removeIf(file -> evidence(file, iri) == 0);
    found.sort(Comparator.comparingInt(file -> -evidence(file, iri)));
    return found;
  }

  private int evidence(Path file, String iri) {
    String fileName = String.valueOf(file.getFileName());
    String lastPart = Ontology.shortName(iri.replaceAll("[#/]+$", ""));
    int byName = fileName.equals(lastPart) || fileName.equals(Uris.decode(lastPart)) ? 2 : 0;
    if (byName == 0 && !ONTOLOGY_FILE.matcher(fileName).matches()) {
      return 0;
    }
    Header header = headers.computeIfAbsent(file, NearbyFiles::readStart);
    boolean declares = header.own().stream().anyMatch(own -> same(own, iri));
    return byName + (declares ? DECLARES : header.described().contains(iri) ? 1 : 0);
  }

  private static Header readStart(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = Decoding.text(in).readNBytes(HEAD_BYTES);
      // Half a character at the cut would make the text pass for another encoding.
      int size = start.length;
      while (size > 0 && start[size - 1] < 0) {
        size--;
      }
      return Header.of(
          Document.read(new ByteArrayInputStream(start, 0, size), file.toString()),
          Uris.of(file),
          start.length == HEAD_BYTES);
    } catch (IOException unreadable) {
      return Header.NONE;
    }
  }

  private static Header readWhole(Path file) {
    try {
      Document document = Document.read(file);
      return document.text().contains("Ontology")
          ? Header.of(document, Uris.of(file), false)
          : Header.NONE;
    } catch (IOException unreadable) {
      return Header.NONE;
    }
  }
}
