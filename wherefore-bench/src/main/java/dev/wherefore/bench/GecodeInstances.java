package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * FlatZinc with paths, which Gecode solves without some of its instances. An instance is the
 * constraints that share a statement and loop indices; definitions of introduced variables stay.
 */
final class GecodeInstances {
  record Instance(String statement, String indices) {}

  private static final Pattern PATH = Pattern.compile(":: ?mzn_path\\(\"([^\"]*)\"\\)");
  private static final Pattern INDEX =
      Pattern.compile("benchmark[^|;]*(?:\\|\\d+){4}\\|(\\w+=[^;]*)");

  private final List<String> declarations = new ArrayList<>();
  private final Map<Instance, List<String>> instances = new LinkedHashMap<>();
  private String solve = "";

  GecodeInstances(List<String> flatZinc) {
    for (String line : flatZinc) {
      Matcher path = PATH.matcher(line);
      String plain = PATH.matcher(line).replaceAll("");
      if (line.startsWith("solve")) {
        solve = plain;
      } else if (line.startsWith("constraint")
          && !line.contains("defines_var(X_INTRODUCED")
          && path.find()) {
        String steps = path.group(1);
        String indices =
            INDEX
                .matcher(steps)
                .results()
                .map(one -> one.group(1))
                .collect(Collectors.joining(","));
        Instance instance = new Instance(steps.substring(0, steps.indexOf(';')), indices);
        instances.computeIfAbsent(instance, unused -> new ArrayList<>()).add(plain);
      } else {
        declarations.add(plain);
      }
    }
  }

  List<Instance> instances() {
    return List.copyOf(instances.keySet());
  }

  Optional<Boolean> isSatisfiable(Collection<Instance> kept, double seconds)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>(declarations);
    kept.forEach(instance -> lines.addAll(instances.getOrDefault(instance, List.of())));
    lines.add(solve);
    Path file = Files.write(Files.createTempFile("benchmark", ".fzn"), lines);
    try {
      return GecodeModel.verdict(
          Run.killedAfter(seconds, List.of("fzn-gecode", "" + file)).lines());
    } finally {
      Files.delete(file);
    }
  }
}
