package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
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
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an ontology and its imports, each once. */
public final class OntologyLoader {
  private static final String CATALOG = "catalog-v001.xml";
  private static final Pattern ONTOLOGY_FILE =
      Pattern.compile(".*\\.(owl|ofn|owx|omn|obo|ttl|rdf|nt|xml)(\\.(gz|xz|bz2))?");
  private static final int HEAD_CHARS = 20_000;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private final Ontology ontology;
  private @Nullable Originals originals;
  private final Set<String> loaded = new HashSet<>();
  private final Map<String, URI> catalog = new HashMap<>();
  private final Set<Path> searchedFolders = new HashSet<>();
  private final boolean allowNetwork;
  private final boolean skipMissing;

  public OntologyLoader(boolean allowNetwork, boolean skipMissing) {
    this(new Terms(), allowNetwork, skipMissing);
  }

  public OntologyLoader(Terms terms, boolean allowNetwork, boolean skipMissing) {
    ontology = new Ontology(terms);
    this.allowNetwork = allowNetwork;
    this.skipMissing = skipMissing;
  }

  /** Reads every file with OWL API, which is slower, and keeps its objects. */
  public void keep(Originals kept) {
    originals = kept;
  }

  /** Looks imports up in this catalog before any other. */
  public void useCatalog(Path file) throws IOException {
    Catalog.read(file).forEach(catalog::putIfAbsent);
  }

  /** Reads the ontology that an import of this IRI would. */
  public Ontology load(String iri) throws IOException {
    loadImport(iri, new Document(iri, ""), Path.of("").toAbsolutePath());
    if (ontology.files.isEmpty()) {
      throw new InputException(iri, 0, "the ontology was not found");
    }
    return ontology;
  }

  public Ontology load(Path file) throws IOException {
    Document document = Document.read(file);
    Path absolute = file.toAbsolutePath().normalize();
    loaded.add(Files.isRegularFile(file) ? file.toRealPath().toString() : absolute.toString());
    parse(document, absolute.toUri(), requireNonNull(absolute.getParent()));
    return ontology;
  }

  /** Reads a stream. Its imports are looked for in the working directory. */
  public Ontology load(InputStream in, String name) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    parse(Document.read(in, name), folder.toUri(), folder);
    return ontology;
  }

  private void parse(Document document, URI base, Path folder) throws IOException {
    Imports imports = iri -> loadImport(iri, document, folder);
    Format format = Format.of(document);
    ontology.mainFile = ontology.files.isEmpty() ? document.name() : ontology.mainFile;
    ontology.files.put(document.name(), "");
    Consumer<String> ownIri =
        iri -> {
          loaded.add(iri);
          ontology.files.replace(document.name(), "", iri);
        };
    if (format == Format.KRSS) {
      new KrssParser(document, ontology).read();
    } else if (format == Format.FUNCTIONAL && originals == null) {
      new FunctionalParser(document, ontology).read(ownIri, imports);
    } else {
      new OwlApiParser(document, ontology, imports, originals)
          .read(format, base.toString(), ownIri);
    }
  }

  private void loadImport(String iri, Document importer, Path folder) throws IOException {
    if (!loaded.add(iri)) {
      return;
    }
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
      if (loaded.add(file.toRealPath().toString())) {
        parse(Document.read(file), file.toUri(), requireNonNull(file.getParent()));
      }
      return;
    } else if (location.matches("(?i)https?://.*")) {
      problem =
          allowNetwork ? download(location, folder) : problem + " (--allow-network would fetch it)";
    } else if (catalog.containsKey(iri)) {
      problem = "is at " + location + " by " + CATALOG + ", but there is no such file";
    }
    if (problem != null && !skipMissing) {
      throw importer.error(
          Math.max(0, importer.text().indexOf(iri)), "the import <" + iri + "> " + problem);
    }
    if (problem != null) {
      ontology.gaps.add("the import <" + iri + ">");
    }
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

  /** Returns what went wrong, or null. */
  private @Nullable String download(String location, Path folder) throws IOException {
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
      return "could not be fetched: " + failure;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return "could not be fetched: " + interrupted;
    }
    if (response.statusCode() != 200) {
      return "could not be fetched: HTTP status " + response.statusCode();
    }
    parse(
        Document.read(new ByteArrayInputStream(response.body()), location), response.uri(), folder);
    return null;
  }
}
