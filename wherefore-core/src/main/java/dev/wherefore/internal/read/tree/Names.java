package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The events, or the parameters, of an Open-PSA model. A name is looked for in its own container,
 * and then among the public names and the full paths.
 *
 * @param <T> what is named
 */
final class Names<T extends Definition<T>> {
  private final Map<String, T> byId = new LinkedHashMap<>();
  private final Map<String, T> byPath = new HashMap<>();

  void define(Scope scope, String name, T definition) throws InputException {
    T earlier = byId.putIfAbsent(definition.name, definition);
    if (earlier == null && !scope.path().isEmpty()) {
      earlier = byPath.putIfAbsent(scope.path() + name, definition);
    }
    if (earlier != null) {
      throw definition.place.error("'" + name + "' is already defined at " + earlier.place);
    }
  }

  /** Returns what an element refers to. One of another kind does not hide one that fits. */
  T find(Scope scope, XmlElement reference, String kind, Predicate<T> fits) throws InputException {
    String name = scope.required(reference, "name");
    T local = byPath.get(scope.path() + name);
    if (local != null && fits.test(local)) {
      return local;
    }
    T global = byId.containsKey(name) ? byId.get(name) : byPath.get(name);
    if (global != null && fits.test(global)) {
      return global;
    }
    throw scope.error(
        reference,
        "the "
            + kind
            + " '"
            + name
            + "' is not defined"
            + hint(name, local == null ? global : local));
  }

  private String hint(String name, @Nullable T ofOtherKind) {
    if (ofOtherKind != null) {
      return "; that at " + ofOtherKind.place + " is of another kind";
    }
    return byId.keySet().stream()
        .filter(id -> id.endsWith("." + name))
        .findFirst()
        .map(id -> " here; a private one is known as '" + id + "'")
        .orElse("");
  }

  Collection<T> all() {
    return byId.values();
  }
}
