package dev.wherefore.owl.internal.read.xml;

import dev.wherefore.logic.InputException;
import java.util.List;

/** Hears what an XML document holds. Names come with their prefixes, and offsets count bytes. */
public interface XmlHandler {
  /** The attributes are names and values in turn, in a list that will be reused. */
  void start(String name, List<String> attributes, int offset) throws InputException;

  void end() throws InputException;

  /** Hears a piece of text. */
  void text(String text, int offset) throws InputException;

  /** Tells whether white space matters at this point. If not, it need not be passed on. */
  boolean keepsSpace();

  void entity(String name, String value);
}
