package dev.wherefore.format;

import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.tree.MissionTime;
import dev.wherefore.internal.read.tree.TreeParser;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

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
   * Reads the files of one model, in any order.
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
    parser.add(first);
    for (ModelSource further : sources.subList(1, sources.size())) {
      further.read(
          options,
          lines -> {
            parser.add(lines);
            return parser;
          });
    }
    FaultTree tree = parser.tree();
    time.warnIfIdle(first);
    return tree;
  }
}
