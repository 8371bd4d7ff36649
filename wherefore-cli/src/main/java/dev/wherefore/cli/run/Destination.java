package dev.wherefore.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where results go. A file is replaced in one step, and only by a run that reached its summary. */
public final class Destination implements AutoCloseable {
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
