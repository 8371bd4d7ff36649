package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.logic.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the {@code mzn_path} annotations of {@code minizinc --keep-paths}. */
final class Paths {
  private final Map<Source, Source> shared = new HashMap<>();

  /**
   * Returns the outermost expression with the loop indices of its own file, or null if the path is
   * malformed. A path is {@code file|line|column|line|column|kind;...}, from the outside in.
   */
  @Nullable Source origin(String path) {
    String[] first = path.substring(0, Math.max(0, path.indexOf(';'))).split("\\|", -1);
    if (first.length < 6) {
      return null;
    }
    int[] place = new int[4];
    for (int i = 0; i < place.length; i++) {
      if (!first[i + 1].matches("\\d{1,9}")) {
        return null;
      }
      place[i] = Integer.parseInt(first[i + 1]);
    }
    List<String> indices = new ArrayList<>();
    String own = ";" + first[0] + "|";
    for (int at = path.indexOf(own); at >= 0; at = path.indexOf(own, at + 1)) {
      int end = path.indexOf(';', at + 1);
      String[] fields = path.substring(at + 1, end < 0 ? path.length() : end).split("\\|", -1);
      if (fields.length == 6 && fields[5].contains("=") && !fields[5].contains("X_INTRODUCED_")) {
        indices.add(fields[5]);
      }
    }
    Source origin = new Source(first[0], place[0], place[1], place[2], place[3], indices);
    return shared.computeIfAbsent(origin, same -> same);
  }
}
