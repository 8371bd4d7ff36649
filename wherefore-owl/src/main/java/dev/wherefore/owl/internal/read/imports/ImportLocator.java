package dev.wherefore.owl.internal.read.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens an ontology and finds its imports, each document once. */
public final class ImportLocator {
  private static final String CATALOG = "catalog-v001.xml";
  private static final Pattern ONTOLOGY_FILE =
      Pattern.compile(".*\\.(owl|ofn|owx|omn|obo|ttl|rdf|nt|xml)(\\.(gz|xz|bz2))?");
  private static final int HEAD_CHARS = 20_000;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private final Ontology ontology;
  private final Set<String> loaded = new HashSet<>();
  private final Map<String, URI> catalog = new HashMap<>();
  private final Set<Path> searchedFolders = new HashSet<>();
  private final boolean allowNetwork;
  private final boolean skipMissing;

  /** Notes skipped imports and warnings in the ontology. */
  public ImportLocator(Ontology ontology, boolean allowNetwork, boolean skipMissing) {
    this.ontology = ontology;
    this.allowNetwork = allowNetwork;
    this.skipMissing = skipMissing;
  }

  /** Looks imports up in this catalog before any other. */
  public void useCatalog(Path file) throws IOException {
    Catalog.read(file).forEach(catalog::putIfAbsent);
  }

  public Source open(Path file) throws IOException {
    Document document = Document.read(file);
    Path absolute = file.toAbsolutePath().normalize();
    loaded.add(Files.isRegularFile(file) ? file.toRealPath().toString() : absolute.toString());
    return new Source(document, absolute.toUri(), requireNonNull(absolute.getParent()));
  }

  /** Opens a stream, whose imports are sought in the working directory. */
  public Source open(InputStream in, String name) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    return new Source(Document.read(in, name), folder.toUri(), folder);
  }

  /** Opens the ontology that an import of this IRI would. */
  public Source open(String iri) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    return find(iri, new Source(new Document(iri, ""), folder.toUri(), folder))
        .orElseThrow(() -> new InputException(iri, 0, "the ontology was not found"));
  }

  /** Hears of the ontology IRI or the version IRI of a document, as soon as a parser knows it. */
  public void declares(Source source, String iri) {
    loaded.add(iri);
  }

  /** Hears that every document has been parsed. */
  public void finish() throws IOException {}

  /** Returns the document of an import, unless it was returned before or is skipped as missing. */
  public Optional<Source> find(String iri, Source importer) throws IOException {
    if (!loaded.add(iri)) {
      return Optional.empty();
    }
    Path folder = importer.folder();
    if (searchedFolders.add(folder) && Files.isRegularFile(folder.resolve(CATALOG))) {
      useCatalog(folder.resolve(CATALOG));
    }
    String location = catalog.containsKey(iri) ? catalog.get(iri).toString() : iri;
    Path file = local(location);
    if (file == null && !catalog.containsKey(iri)) {
      file = nearby(iri, folder);
    }
    String problem = "is not in " + CATALOG + " or a file nearby";
    if (file != null) {
      return loaded.contains(file.toRealPath().toString())
          ? Optional.empty()
          : Optional.of(open(file));
    } else if (location.matches("(?i)https?://.*")) {
      if (allowNetwork) {
        return download(iri, location, importer);
      }
      problem += " (--allow-network would fetch it)";
    } else if (catalog.containsKey(iri)) {
      problem = "is at " + location + " by " + CATALOG + ", but there is no such file";
    }
    return missing(iri, importer, problem);
  }

  private Optional<Source> missing(String iri, Source importer, String problem)
      throws InputException {
    Document document = importer.document();
    if (!skipMissing) {
      throw document.error(
          Math.max(0, document.text().indexOf(iri)), "the import <" + iri + "> " + problem);
    }
    ontology.skippedImports.add(iri);
    ontology.gaps.add("the import <" + iri + ">");
    return Optional.empty();
  }

  private static @Nullable Path local(String location) {
    try {
      Path file = location.startsWith("file:") ? Path.of(URI.create(location)) : null;
      return file != null && Files.isRegularFile(file) ? file : null;
    } catch (IllegalArgumentException noLocalPath) {
      return null;
    }
  }

  /**
   * Returns a file that declares the IRI as its own or, failing that, one with the IRI's last part
   * as its name.
   */
  private static @Nullable Path nearby(String iri, Path folder) throws IOException {
    String quoted = Pattern.quote(iri);
    Pattern declares =
        Pattern.compile(
            "Ontology\\s*[(:]\\s*(<[^>]*>\\s*)?<"
                + quoted
                + ">|(Ontology\\s+rdf:about|ontologyIRI|versionIRI(\\s+rdf:resource)?)\\s*=\\s*[\"']"
                + quoted
                + "[\"']|<"
                + quoted
                + ">\\s+(a|rdf:type|<[^>]*#type>)\\s+\\S*Ontology");
    String name = Ontology.shortName(iri.replaceAll("[#/]+$", ""));
    Path named = null;
    for (Path place : List.of(folder, folder.resolve("imports"))) {
      if (!Files.isDirectory(place)) {
        continue;
      }
      try (Stream<Path> listing = Files.list(place)) {
        for (Path file : listing.filter(Files::isRegularFile).sorted().toList()) {
          String fileName = String.valueOf(file.getFileName());
          if (ONTOLOGY_FILE.matcher(fileName).matches() && declares.matcher(head(file)).find()) {
            return file;
          }
          named = named == null && fileName.equals(name) ? file : named;
        }
      }
    }
    return named;
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(Decoding.text(in).readNBytes(HEAD_CHARS), UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private Optional<Source> download(String iri, String location, Source importer)
      throws IOException {
    HttpResponse<byte[]> response;
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(location))
              .header("Accept", "application/rdf+xml, text/turtle;q=0.9, */*;q=0.5")
              .timeout(TIMEOUT)
              .build();
      response =
          HttpClient.newBuilder()
              .followRedirects(HttpClient.Redirect.NORMAL)
              .build()
              .send(request, HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException | IllegalArgumentException failure) {
      return missing(iri, importer, "could not be fetched: " + failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return missing(iri, importer, "could not be fetched: " + interrupted);
    }
    if (response.statusCode() != 200) {
      return missing(iri, importer, "could not be fetched: HTTP status " + response.statusCode());
    }
    Document document = Document.read(new ByteArrayInputStream(response.body()), location);
    return Optional.of(new Source(document, response.uri(), importer.folder()));
  }
}
