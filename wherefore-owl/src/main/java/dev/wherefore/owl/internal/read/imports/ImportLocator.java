package dev.wherefore.owl.internal.read.imports;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Iris;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens an ontology and finds its imports, each document once. */
public final class ImportLocator {
  private static final String CATALOG = "catalog-v001.xml";
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  /** A file that was taken for an import on a guess, which its own IRIs must bear out. */
  private record Guess(String iri, Path file) {}

  private final Ontology ontology;
  private final CatalogResolver catalogs;
  private final NearbyFiles nearby = new NearbyFiles();
  private final boolean allowNetwork;
  private final boolean skipMissing;

  /** The IRIs that were asked for or declared. */
  private final Set<String> known = new HashSet<>();

  /** By real path: the name of the document. */
  private final Map<Path, String> opened = new HashMap<>();

  /** By name of a document: that of the first to import it. */
  private final Map<String, String> importers = new HashMap<>();

  /** By name of a document: its ontology IRI and its version IRI. */
  private final Map<String, Set<String>> declared = new HashMap<>();

  private final List<Guess> guesses = new ArrayList<>();

  /** Notes skipped imports and warnings in the ontology. */
  public ImportLocator(Ontology ontology, boolean allowNetwork, boolean skipMissing) {
    this.ontology = ontology;
    this.allowNetwork = allowNetwork;
    this.skipMissing = skipMissing;
    catalogs = new CatalogResolver(ontology.warnings::add);
  }

  /** Looks imports up in this catalog before any other. */
  public void useCatalog(Path file) throws IOException {
    catalogs.add(file);
  }

  public Source open(Path file) throws IOException {
    Document document = Document.read(file);
    Path absolute = file.toAbsolutePath().normalize();
    opened.put(Files.isRegularFile(file) ? file.toRealPath() : absolute, document.name());
    return new Source(document, Uris.of(file), requireNonNull(absolute.getParent()));
  }

  /** Opens a stream, whose imports are sought in the working directory. */
  public Source open(InputStream in, String name) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    return new Source(Document.read(in, name), Uris.of(folder), folder);
  }

  /** Opens the ontology that an import of this IRI would. */
  public Source open(String iri) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    return find(iri, new Source(new Document(iri, ""), Uris.of(folder), folder))
        .orElseThrow(() -> new InputException(iri, 0, "the ontology was not found"));
  }

  /** Hears of the ontology IRI or the version IRI of a document, before any of its imports. */
  public void declares(Source source, String iri) {
    known.add(iri);
    declared.computeIfAbsent(source.document().name(), unused -> new LinkedHashSet<>()).add(iri);
  }

  /** Checks the guesses, once every document has been parsed and has told its IRIs. */
  public void finish() throws IOException {
    for (Guess guess : guesses) {
      Set<String> own = irisOf(guess.file);
      if (!own.isEmpty() && own.stream().noneMatch(iri -> NearbyFiles.same(iri, guess.iri))) {
        ontology.warnings.add(
            "the import <%s> is read from %s by its name alone, though that file declares <%s>"
                .formatted(guess.iri, guess.file, own.iterator().next()));
      }
    }
    guesses.clear();
  }

  private Set<String> irisOf(Path file) throws IOException {
    return declared.getOrDefault(opened.get(file.toRealPath()), Set.of());
  }

  /** Returns the document of an import, unless it was returned before or is skipped as missing. */
  public Optional<Source> find(String iri, Source importer) throws IOException {
    if (!known.add(Iris.resolve(importer.base(), iri))) {
      return Optional.empty();
    }
    Optional<Source> found = locate(iri, importer);
    found.ifPresent(source -> importers.put(source.document().name(), importer.document().name()));
    return found;
  }

  private Optional<Source> locate(String iri, Source importer) throws IOException {
    Path folder = importer.folder();
    if (Files.isRegularFile(folder.resolve(CATALOG))) {
      catalogs.add(folder.resolve(CATALOG));
    }
    CatalogResolver.Match match = catalogs.resolve(iri);
    String absolute = Iris.resolve(importer.base(), iri);
    match = match != null || absolute.equals(iri) ? match : catalogs.resolve(absolute);
    String location = match != null ? match.location() : Uris.isWeb(absolute) ? absolute : iri;
    Path file = Uris.file(Uris.resolve(importer.base(), location));
    List<Path> candidates = new ArrayList<>();
    if (file != null) {
      if (match == null && absolute.startsWith("file:///") && absolute.indexOf('#') < 0) {
        // Its base is the IRI that led to it, whichever letters of its name that escapes.
        return openOnce(file).map(found -> new Source(found.document(), absolute, found.folder()));
      } else if (match == null
          || !(match.exact() ? isItself(file, importer) : leadsTo(file, importer))) {
        return openOnce(file);
      }
      candidates.add(file);
    }
    boolean fetches = allowNetwork && Uris.isWeb(location);
    if (match == null || file != null || !(match.exact() || fetches)) {
      candidates.addAll(nearby.candidates(iri, folder));
    }
    Path cycle = null;
    for (Path candidate : candidates) {
      if (!leadsTo(candidate, importer)) {
        guesses.add(new Guess(iri, candidate));
        return openOnce(candidate);
      } else if (irisOf(candidate).stream().anyMatch(own -> NearbyFiles.same(own, iri))) {
        return Optional.empty();
      }
      cycle = cycle == null ? candidate : cycle;
    }
    if (fetches) {
      return download(iri, location, importer);
    } else if (cycle != null) {
      // A file without an IRI has only its name for others to import it by.
      return irisOf(cycle).isEmpty() && !isItself(cycle, importer)
          ? Optional.empty()
          : missing(
              iri,
              importer,
              "was not found: %s does not declare that IRI, and cannot stand in for its own import"
                  .formatted(cycle.getFileName()));
    }
    String problem =
        match == null
            ? "is not in " + CATALOG + " or a file nearby"
            : "is at " + location + " by " + match.catalog().getFileName();
    if (Uris.isWeb(location)) {
      problem += " (--allow-network would fetch it)";
    } else if (match != null) {
      problem += ", but there is no such file";
    }
    return missing(iri, importer, problem);
  }

  private Optional<Source> openOnce(Path file) throws IOException {
    return opened.containsKey(file.toRealPath()) ? Optional.empty() : Optional.of(open(file));
  }

  private boolean isItself(Path file, Source source) throws IOException {
    return source.document().name().equals(opened.get(file.toRealPath()));
  }

  /** Tells whether a file is this document, or imports it directly or through others. */
  private boolean leadsTo(Path file, Source source) throws IOException {
    String sought = opened.get(file.toRealPath());
    Set<String> chain = new HashSet<>();
    String name = source.document().name();
    while (name != null && chain.add(name)) {
      name = importers.get(name);
    }
    return chain.contains(sought);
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
    return Optional.of(new Source(document, response.uri().toString(), importer.folder()));
  }
}
