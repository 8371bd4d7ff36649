package dev.wherefore.format;

import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.tree.MissionTime;
import dev.wherefore.internal.read.tree.TreeParser;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Reads fault trees in Open-PSA XML and in Galileo's format. Bad input is an {@link
 * InputException}, and warnings go to {@link Options#warnings}.
 */
public final class FaultTreeReader {
  private FaultTreeReader() {}

  /** Reads a model that is in one file. */
  public static FaultTree read(Path file, Options options) throws IOException {
    return read(List.of(ModelSource.of(file)), OptionalDouble.empty(), options);
  }

  /**
   * Reads the files of one model, in any order, and those that they include. Each is read once.
   *
   * @param missionTime in hours; without it, a model that needs one gets 8760 and a warning
   */
  public static FaultTree read(
      List<ModelSource> sources, OptionalDouble missionTime, Options options) throws IOException {
    double hours = missionTime.orElse(0);
    if (!(hours >= 0 && Double.isFinite(hours))) {
      throw new IllegalArgumentException("a mission time cannot be " + hours);
    }
    if (sources.isEmpty() || sources.stream().anyMatch(source -> !source.data().isEmpty())) {
      throw new IllegalArgumentException("a fault tree needs a source, and takes no data files");
    }
    MissionTime time = new MissionTime(missionTime);
    return sources.get(0).read(options, first -> read(first, sources, time, options));
  }

  private static FaultTree read(
      Lines first, List<ModelSource> sources, MissionTime time, Options options)
      throws IOException {
    TreeParser parser = TreeParser.of(first, time);
    Deque<ModelSource> waiting = new ArrayDeque<>(sources);
    Set<Path> seen = new HashSet<>();
    for (boolean isFirst = true; !waiting.isEmpty(); isFirst = false) {
      ModelSource source = waiting.remove();
      Optional<Path> file = source.file();
      if (file.filter(Files::isRegularFile).isEmpty() || seen.add(file.get().toRealPath())) {
        List<Path> included =
            isFirst
                ? parser.add(first, file)
                : source.read(options, lines -> parser.add(lines, file));
        included.forEach(path -> waiting.add(ModelSource.of(path)));
      }
    }
    FaultTree tree = parser.tree();
    time.warnIfIdle(first);
    return tree;
  }
}
