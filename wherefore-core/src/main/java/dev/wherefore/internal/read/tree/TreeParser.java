package dev.wherefore.internal.read.tree;

import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;

/** Takes the files of one model, and then gives its fault tree. */
public interface TreeParser {
  void add(Lines file) throws InputException;

  FaultTree tree() throws InputException;

  /** Returns the parser for a model's first file, which it leaves unread. */
  static TreeParser of(Lines file, MissionTime time) throws InputException {
    return isXml(file) ? new OpenPsaParser(file, time) : new GalileoParser(file, time);
  }

  static boolean isXml(Lines file) throws InputException {
    return new Head(file).firstBut(line -> false).startsWith("<");
  }
}
