package dev.wherefore.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where results go. A file is replaced in one step, and only by a run that reached its summary. */
public final class Destination implements AutoCloseable {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
  private static final int MAX_LINKS = 40;

  public final OutputStream stream;
  public final String name;
  private final @Nullable Path draft;
  private final @Nullable Path target;

  private Destination(
      OutputStream stream, String name, @Nullable Path draft, @Nullable Path target) {
    this.stream = stream;
    this.name = name;
    this.draft = draft;
    this.target = target;
  }

  static Destination open(@Nullable Path output, List<Path> inputs, Console console) {
    if (output == null || output.toString().equals("-")) {
      return new Destination(console.out(), "standard output", null, null);
    }
    String name = output.toString();
    try {
      boolean exists = Files.exists(output);
      if (exists && !Files.isRegularFile(output)) {
        return new Destination(Files.newOutputStream(output), name, null, output);
      }
      refuseInputs(output, inputs);
      if (exists && !Files.isWritable(output)) {
        throw new AccessDeniedException(name);
      }
      Path target = exists ? output.toRealPath() : output.toAbsolutePath();
      Path draft = target.resolveSibling(".wherefore-" + System.nanoTime() + ".part");
      if (exists) {
        // The copy hands on the file's permissions.
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      return new Destination(Files.newOutputStream(draft), name, draft, target);
    } catch (NoSuchFileException missing) {
      throw new UsageException(name + ": cannot be written: its directory does not exist");
    } catch (AccessDeniedException denied) {
      throw new UsageException(name + ": no permission to write it");
    } catch (IOException failure) {
      throw new UsageException(name + ": cannot be written: " + failure.getMessage());
    }
  }

  static void refuseInputs(@Nullable Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (output != null
          && Files.isRegularFile(output)
          && Files.exists(input)
          && Files.isSameFile(output, input)) {
        throw new UsageException(output + ": writing there would overwrite the input");
      }
    }
  }

  /** Refuses outputs of which one would replace another. Without a file, the report is printed. */
  static void refuseTwins(@Nullable Path report, List<Path> further) throws IOException {
    List<Path> earlier =
        new ArrayList<>(List.of(report == null ? STANDARD_OUTPUT : fileOf(report)));
    for (Path output : further) {
      for (Path other : earlier) {
        // What is printed replaces nothing, even if the shell has sent it to a file.
        boolean bothPrinted =
            fileOf(output).equals(STANDARD_OUTPUT) && other.equals(STANDARD_OUTPUT);
        if (!bothPrinted && areOneFile(fileOf(output), other)) {
          throw new UsageException(
              output + ": two outputs name the same file; they must be different files");
        }
      }
      earlier.add(fileOf(output));
    }
  }

  private static Path fileOf(Path output) {
    return output.toString().equals("-") ? STANDARD_OUTPUT : output;
  }

  private static boolean areOneFile(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    }
    return destined(one).equals(destined(other));
  }

  /** Follows the links on the way to a file that need not exist yet. */
  private static Path destined(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int hops = 0; hops < MAX_LINKS && Files.isSymbolicLink(path); hops++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path.normalize();
  }

  public void commit() throws IOException {
    if (draft != null && target != null) {
      stream.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    if (target != null) {
      stream.close();
    }
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }
}
