package dev.wherefore.format;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model to read, in any format, with its data files. Each {@code with} returns a copy. */
public final class ModelSource {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable InputStream stream;
  private final List<Path> data;
  private final boolean statementsOnly;
  private final boolean optimises;

  private ModelSource(
      String name,
      @Nullable Path file,
      @Nullable InputStream stream,
      List<Path> data,
      boolean statementsOnly,
      boolean optimises) {
    this.name = name;
    this.file = file;
    this.stream = stream;
    this.data = data;
    this.statementsOnly = statementsOnly;
    this.optimises = optimises;
  }

  /** Takes a file. */
  public static ModelSource of(Path file) {
    return new ModelSource(file.toString(), file, null, List.of(), false, false);
  }

  /** Takes a stream, which is read once and stays open. Messages call it {@code name}. */
  public static ModelSource of(InputStream in, String name) {
    return new ModelSource(name, null, in, List.of(), false, false);
  }

  /** Sets the files with the values of a model's parameters. A format without them refuses any. */
  public ModelSource withData(List<Path> files) {
    return new ModelSource(name, file, stream, List.copyOf(files), statementsOnly, optimises);
  }

  /** Sets whether a statement is one item, though its loops stand for many constraints. */
  public ModelSource withStatementsOnly(boolean whole) {
    return new ModelSource(name, file, stream, data, whole, optimises);
  }

  /** Sets whether the terms of an OPB file's objective are the items, and its constraints hard. */
  public ModelSource withObjective(boolean counted) {
    return new ModelSource(name, file, stream, data, statementsOnly, counted);
  }

  /** Returns what messages call the model. */
  public String name() {
    return name;
  }

  /** Returns the model's file, or nothing for a stream. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the data files. */
  public List<Path> data() {
    return data;
  }

  /** Tells whether each statement is one item. */
  public boolean isStatementsOnly() {
    return statementsOnly;
  }

  Reading reading(Lines lines, int puzzle) {
    return new Reading(lines, statementsOnly, optimises, puzzle);
  }

  interface Reader<T> {
    T from(Lines lines) throws IOException;
  }

  <T> T read(Options options, Reader<T> reader) throws IOException {
    try (InputStream opened = file == null ? null : Lines.open(file)) {
      return reader.from(
          new Lines(Objects.requireNonNull(opened == null ? stream : opened), name, options));
    } catch (TooLargeException large) {
      throw new InputException(name, 0, String.valueOf(large.getMessage()));
    } catch (Stopped stopped) {
      throw new InterruptedIOException(name + ": the budget ended while it was read");
    }
  }
}
