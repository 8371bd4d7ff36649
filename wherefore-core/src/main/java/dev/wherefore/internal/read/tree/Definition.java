package dev.wherefore.internal.read.tree;

import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/**
 * A name that a file defines by means of others.
 *
 * @param <T> its own kind
 */
abstract class Definition<T extends Definition<T>> {
  private static final int NAMES_OF_CYCLE = 12;

  final String name;
  final Place place;
  final List<T> inputs = new ArrayList<>();

  /** How many inputs the depth-first search has entered, and -1 before it comes here. */
  int entered = -1;

  boolean ordered;

  Definition(String name, Place place) {
    this.name = name;
    this.place = place;
  }

  /** Returns them all, each after its inputs. It keeps its own stack, as chains may be long. */
  static <T extends Definition<T>> List<T> bottomUp(Collection<T> all, String plural)
      throws InputException {
    List<T> order = new ArrayList<>();
    List<T> path = new ArrayList<>();
    for (T root : all) {
      enter(root, path, plural);
      while (!path.isEmpty()) {
        T last = path.get(path.size() - 1);
        if (last.entered < last.inputs.size()) {
          enter(last.inputs.get(last.entered++), path, plural);
        } else {
          last.ordered = true;
          order.add(path.remove(path.size() - 1));
        }
      }
    }
    return order;
  }

  private static <T extends Definition<T>> void enter(T next, List<T> path, String plural)
      throws InputException {
    if (next.entered < 0) {
      next.entered = 0;
      path.add(next);
    } else if (!next.ordered) {
      List<T> cycle = path.subList(path.indexOf(next), path.size());
      StringJoiner names = new StringJoiner(" -> ");
      cycle.stream().limit(NAMES_OF_CYCLE).forEach(member -> names.add(member.name));
      if (cycle.size() > NAMES_OF_CYCLE) {
        names.add("...");
      }
      throw next.place.error("these " + plural + " form a cycle: " + names.add(next.name));
    }
  }
}
