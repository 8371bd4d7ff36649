package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Takes the files of one model, and then gives its fault tree. */
public interface TreeParser {
  /**
   * Returns the files that this one includes, which must be added too.
   *
   * @param location empty for a stream
   */
  List<Path> add(Lines file, Optional<Path> location) throws InputException;

  FaultTree tree() throws InputException;

  /** Returns the parser for a model's first file, which it leaves unread. */
  static TreeParser of(Lines file, MissionTime time) throws InputException {
    return isXml(file) ? new OpenPsaParser(file, time) : new GalileoParser(file, time);
  }

  static boolean isXml(Lines file) throws InputException {
    return new Head(file).firstBut(line -> false).startsWith("<");
  }
}
