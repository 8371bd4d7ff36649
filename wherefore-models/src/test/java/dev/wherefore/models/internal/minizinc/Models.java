package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads models through the public API, and lists their conflicts and repairs. */
final class Models {
  static final Options OPTIONS = Options.defaults().withThreads(1);

  private Models() {}

  static ModelSource saved(Path folder, String text) throws IOException {
    Path unused = Needs.program("minizinc");
    return ModelSource.of(Files.writeString(folder.resolve("m.mzn"), text));
  }

  static Formula read(Path folder, String text) throws IOException {
    return FormulaReader.read(saved(folder, text), OPTIONS);
  }

  static <T> Set<List<T>> conflicts(Formula formula, Function<Item, T> shown) {
    Set<List<T>> found = new HashSet<>();
    assertEquals(
        Status.COMPLETE,
        Mus.all(Constraints.of(formula), OPTIONS, set -> found.add(list(set, shown))).status());
    return found;
  }

  static <T> Set<List<T>> repairs(Formula formula, Function<Item, T> shown) {
    Set<List<T>> found = new HashSet<>();
    assertEquals(
        Status.COMPLETE,
        Mcs.all(Constraints.of(formula), OPTIONS, set -> found.add(list(set, shown))).status());
    return found;
  }

  private static <T> List<T> list(Subset<Item> set, Function<Item, T> shown) {
    return set.members().stream().map(shown).toList();
  }
}
