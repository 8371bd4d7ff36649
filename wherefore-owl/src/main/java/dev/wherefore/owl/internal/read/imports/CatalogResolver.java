package dev.wherefore.owl.internal.read.imports;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.imports.Catalog.Entry;
import dev.wherefore.owl.internal.read.imports.Catalog.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** URI resolution by OASIS XML Catalogs 1.1, section 7.2.2, over local catalogs alone. */
final class CatalogResolver {
  /**
   * Where a catalog puts an IRI.
   *
   * @param exact whether the entry names this very IRI, and not a prefix or a suffix of it
   */
  record Match(String location, Path catalog, boolean exact) {}

  private final List<Path> roots = new ArrayList<>();
  private final Map<Path, Catalog> catalogs = new HashMap<>();
  private final Set<String> skipped = new HashSet<>();
  private final Consumer<String> warnings;

  CatalogResolver(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Adds a catalog that is asked after the earlier ones. */
  void add(Path file) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    if (!roots.contains(absolute)) {
      catalogs.put(absolute, Catalog.read(file));
      roots.add(absolute);
    }
  }

  @Nullable Match resolve(String iri) throws IOException {
    for (Path root : roots) {
      Match match = resolve(Uris.normalise(iri), root);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private @Nullable Match resolve(String uri, Path root) throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    Set<Path> asked = new HashSet<>();
    while (!pending.isEmpty()) {
      Path file = pending.pop();
      Catalog catalog = catalogs.get(file);
      if (catalog == null || !asked.add(file.toRealPath())) {
        continue;
      }
      for (Kind kind : List.of(Kind.URI, Kind.REWRITE, Kind.SUFFIX)) {
        List<Entry> entries = catalog.matching(kind, uri);
        if (!entries.isEmpty()) {
          Entry best = entries.get(0);
          String rest = kind == Kind.REWRITE ? uri.substring(best.pattern().length()) : "";
          return new Match(best.target() + rest, file, kind == Kind.URI);
        }
      }
      List<Entry> further = catalog.matching(Kind.DELEGATE, uri);
      if (further.isEmpty()) {
        further = catalog.matching(Kind.NEXT, uri);
      } else {
        // Delegation never comes back.
        pending.clear();
      }
      for (int i = further.size() - 1; i >= 0; i--) {
        Path next = load(further.get(i).target(), file);
        if (next != null) {
          pending.push(next);
        }
      }
    }
    return null;
  }

  /** The standard has a resolver go on without a catalog that it cannot read. */
  private @Nullable Path load(String location, Path referrer) throws IOException {
    Path file = Uris.file(location);
    String problem = Uris.isWeb(location) ? "catalogs are never fetched" : "there is no such file";
    if (file != null) {
      try {
        if (!catalogs.containsKey(file)) {
          catalogs.put(file, Catalog.read(file));
        }
        return file;
      } catch (InputException unreadable) {
        problem = unreadable.getMessage();
      }
    }
    if (skipped.add(location)) {
      warnings.accept(referrer + ": the catalog " + location + " is skipped: " + problem);
    }
    return null;
  }
}
