package dev.wherefore.cli;

import dev.wherefore.cli.run.Console;
import dev.wherefore.logic.Budget;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes many calls in one JVM, so that the launcher can archive the classes and lambdas that they
 * load.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes calls with a semicolon between each two. */
  public static void main(String[] args) throws IOException {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (String.valueOf(Path.of(entry).getFileName()).matches("wherefore-.*\\.jar")) {
        loadAll(entry);
      }
    }
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    List<String> rest = List.of(args);
    for (int end = rest.indexOf(";"); end >= 0; end = rest.indexOf(";")) {
      List<String> call = rest.subList(0, end);
      Console console =
          new Console(InputStream.nullInputStream(), nowhere, nowhere, false, Budget.unlimited());
      System.err.println(Main.run(console, call.toArray(String[]::new)) + " " + call);
      rest = rest.subList(end + 1, rest.size());
    }
    // The last call also shows how a process starts and ends.
    Main.main(rest.toArray(String[]::new));
  }

  /** The first class that a run misses in the archive costs as much as a small search. */
  private static void loadAll(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String file = entry.getName();
        if (file.startsWith("dev/") && file.endsWith(".class")) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
          } catch (ClassNotFoundException | LinkageError unusable) {
            System.err.println("not archived: " + unusable);
          }
        }
      }
    }
  }
}
