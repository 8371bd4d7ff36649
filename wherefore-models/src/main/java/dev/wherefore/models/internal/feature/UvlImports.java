package dev.wherefore.models.internal.feature;

import dev.wherefore.format.TextInput;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The imports of one UVL file. Each is read when the tree names its root. */
final class UvlImports {
  private static final List<String> ENDINGS =
      List.of(".uvl", ".uvl.gz", ".uvl.xz", ".uvl.bz2", ".uvl.lzma");

  /** Files that each import the next twice would otherwise make a tree of exponential size. */
  private static final int MAX_IMPORTS = 10_000;

  private static final int MAX_CHAIN = 100;

  private record Import(List<String> path, Place place) {}

  /** Null for a stream, whose imports are looked for in the working directory. */
  private final @Nullable Path file;

  /** The real paths of the imported files that lead here. */
  private final List<Path> chain;

  private final AtomicInteger total;
  private final FeatureModel model;
  private final Options options;
  private final Map<String, Import> unused = new LinkedHashMap<>();
  private final Set<String> aliases = new HashSet<>();

  UvlImports(@Nullable Path file, FeatureModel model, Options options) {
    this(file, List.of(), new AtomicInteger(), model, options);
  }

  private UvlImports(
      @Nullable Path file,
      List<Path> chain,
      AtomicInteger total,
      FeatureModel model,
      Options options) {
    this.file = file;
    this.chain = chain;
    this.total = total;
    this.model = model;
    this.options = options;
  }

  void declare(UvlLines.Line line) throws InputException {
    List<List<String>> parts = new UvlWords(line.text()).importing();
    String alias = String.join(".", parts.get(1));
    if (!aliases.add(alias)) {
      throw line.place().error("two imports are called " + Lines.quote(alias));
    }
    unused.put(alias, new Import(parts.get(0), line.place()));
  }

  /** Reads the model whose root a name such as {@code alias.Root} stands for. */
  Node mount(List<String> name, String prefix, Place place, int depth) throws IOException {
    String alias = String.join(".", name.subList(0, name.size() - 1));
    Import wanted = unused.remove(alias);
    if (wanted == null) {
      throw place.error(
          aliases.contains(alias)
              ? "the import " + Lines.quote(alias) + " is in the tree already"
              : "there is no import " + Lines.quote(alias));
    }
    Path found = find(wanted);
    List<Path> longer = new ArrayList<>(chain);
    longer.add(found.toRealPath());
    if (chain.contains(found.toRealPath())) {
      throw wanted.place().error("the imports form a cycle through " + found);
    }
    if (longer.size() > MAX_CHAIN || total.incrementAndGet() > MAX_IMPORTS) {
      throw wanted
          .place()
          .error("a model may have " + MAX_IMPORTS + " imports, at most " + MAX_CHAIN + " deep");
    }
    Node root;
    try (InputStream in = TextInput.open(found)) {
      UvlLines lines = new UvlLines(new TextInput(in, found.toString()), found.toString(), true);
      UvlImports inner = new UvlImports(found, longer, total, model, options);
      root = new UvlParser(lines, prefix + alias + ".", inner, model).read(depth);
    }
    if (!root.name().equals(prefix + String.join(".", name))) {
      throw place.error("only the root of an import can stand here, which is " + root.name());
    }
    // The tie to its parent is stated here, and not in the imported file.
    return new Node(root.name(), root.variable(), place, root.groups());
  }

  private Path find(Import wanted) throws InputException {
    String relative = String.join("/", wanted.path());
    try {
      for (String ending : ENDINGS) {
        Path path =
            file == null ? Path.of(relative + ending) : file.resolveSibling(relative + ending);
        if (Files.isRegularFile(path)) {
          return path;
        }
      }
    } catch (InvalidPathException wrong) {
      throw wanted.place().error(Lines.quote(relative) + " cannot be the name of a file");
    }
    throw wanted.place().error("the imported file " + relative + ".uvl is not beside this one");
  }

  void warnOfUnused() {
    unused.forEach(
        (alias, left) ->
            options
                .warnings()
                .accept(
                    left.place()
                        .error("the import " + alias + " is left out, as the tree lacks its root")
                        .getMessage()));
  }
}
