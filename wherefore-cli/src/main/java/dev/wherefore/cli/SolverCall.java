package dev.wherefore.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The call that {@code minizinc --solver wherefore} makes, as {@code wherefore.msc} asks for. */
final class SolverCall {
  private SolverCall() {}

  static boolean isOne(String... args) {
    return args.length > 0 && List.of("--stdlib-dir", "--minizinc-exe").contains(args[0]);
  }

  /** Returns the same question in our own words, and notes which compiler is calling. */
  static String[] translate(String... args) throws IOException {
    List<String> call = new ArrayList<>(List.of("mus"));
    List<String> files = new ArrayList<>();
    for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--stdlib-dir" -> System.setProperty("wherefore.minizinc.stdlib", path(value(rest)));
        case "--minizinc-exe" -> System.setProperty("wherefore.minizinc", path(value(rest)));
        case "--repair" -> call.set(0, "mcs");
        case "--all" -> addOnce(call, "--all");
        case "-n" -> {
          addOnce(call, "--all");
          String count = value(rest);
          call.addAll(count.equals("0") ? List.of() : List.of("--max", count));
        }
        case "-p" -> call.addAll(List.of("--threads", value(rest)));
        case "-s" -> call.add("--stats");
        case "-v" -> {}
        case "--format" -> call.addAll(List.of(word, value(rest)));
        case "-d", "--data" -> files.add(value(rest));
        case "-D" -> files.add(asFile(value(rest)));
        default -> (word.startsWith("-") ? call : files).add(word);
      }
    }
    int model = 0;
    while (model < files.size() && !files.get(model).matches(".*\\.[mf]zn")) {
      model++;
    }
    for (int i = 0; i < files.size(); i++) {
      call.add(i == model ? files.get(i) : "--data=" + files.get(i));
    }
    return call.toArray(String[]::new);
  }

  private static String value(Iterator<String> rest) {
    return rest.hasNext() ? rest.next() : "";
  }

  /** The compiler is run in another folder. */
  private static String path(String given) {
    return Files.exists(Path.of(given)) ? Path.of(given).toAbsolutePath().toString() : given;
  }

  private static void addOnce(List<String> call, String flag) {
    if (!call.contains(flag)) {
      call.add(flag);
    }
  }

  private static String asFile(String assignments) throws IOException {
    Path file = Files.createTempFile("wherefore", ".dzn");
    file.toFile().deleteOnExit();
    return Files.writeString(file, assignments).toString();
  }
}
