package dev.wherefore.owl.internal.read.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses from their names and first lines which files in a folder may be an import. */
final class NearbyFiles {
  private static final Pattern ONTOLOGY_FILE =
      Pattern.compile("(?i).*\\.(owl|ofn|owx|omn|obo|ttl|rdf|nt|xml|json)(\\.(gz|xz|bz2|lzma))?");
  private static final Pattern ONTOLOGY_IRI =
      Pattern.compile(
          "Ontology\\s*[(:]\\s*<([^>]*)>"
              + "|(?:Ontology\\s+rdf:about|ontologyIRI)\\s*=\\s*[\"']([^\"']*)"
              + "|<([^<>\\s]*)>\\s+(?:a|rdf:type|<[^>]*#type>)\\s+\\S*Ontology\\b"
              + "|(?m:^)ontology:[ \\t]*(\\S+)");
  private static final Pattern VERSION_IRI =
      Pattern.compile(
          "Ontology\\s*[(:]\\s*<[^>]*>\\s*<([^>]*)>"
              + "|versionIRI(?:\\s+rdf:resource)?\\s*=\\s*[\"']([^\"']*)"
              + "|versionIRI>?\\s+<([^>]*)>");
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final int HEAD_BYTES = 20_000;

  /** RDF may type its imports as ontologies too, so only the first is taken for the file's own. */
  private record Header(List<String> ontologies, List<String> versions) {
    boolean declares(String iri) {
      return versions.contains(iri) || (!ontologies.isEmpty() && same(ontologies.get(0), iri));
    }
  }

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
    Header header = header(file);
    return byName + (header.declares(iri) ? 4 : header.ontologies.contains(iri) ? 1 : 0);
  }

  private Header header(Path file) {
    return headers.computeIfAbsent(file, NearbyFiles::readHeader);
  }

  private static Header readHeader(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          new String(Decoding.text(in).readNBytes(HEAD_BYTES), UTF_8)
              .replaceAll("(?s)<!--.*?-->|(?m:^)[ \\t]*#[^\\r\\n]*", "");
      return new Header(iris(ONTOLOGY_IRI, head), iris(VERSION_IRI, head));
    } catch (IOException unreadable) {
      return new Header(List.of(), List.of());
    }
  }

  private static List<String> iris(Pattern pattern, String head) {
    List<String> iris = new ArrayList<>();
    for (Matcher match = pattern.matcher(head); match.find(); ) {
      for (int group = 1; group <= match.groupCount(); group++) {
        String iri = match.group(group);
        if (iri != null) {
          boolean isOboName = match.group().startsWith("ontology:") && Uris.isRelative(iri);
          iris.add(isOboName ? OBO + iri + ".owl" : iri);
        }
      }
    }
    return iris;
  }
}
