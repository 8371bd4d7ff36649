package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** The windows that a {@code <slide>} moves over its lists. */
final class Slide {
  final Template template;
  private final Names names;
  private final List<XmlElement> lists;
  private final boolean circular;

  Slide(XmlElement slide, Names names) {
    int last = slide.children.size() - 1;
    Words.require(last > 0, "a <slide> needs a list and a template");
    this.names = names;
    template = new Template(slide.children.get(last));
    lists = slide.children.subList(0, last);
    circular = slide.attribute("circular").equals("true");
    Words.require(slide.attribute("circular").matches("true|false|"), "circular is true or false");
    Words.require(
        lists.stream().allMatch(list -> list.name.equals("list") && list.children.isEmpty()),
        "a <slide> holds lists, and then one template");
  }

  /** The first list decides how many windows there are. */
  List<List<String>> arguments() {
    List<List<String>> windows = new ArrayList<>();
    for (int k = 0; k < lists.size(); k++) {
      List<String> words = names.list(lists.get(k).text);
      long offset = count(lists.get(k), "offset", 1);
      long collect = count(lists.get(k), "collect", lists.size() == 1 ? template.numbered : 1);
      Words.require(!words.isEmpty(), "a list of the <slide> is empty");
      long room = words.size() - (circular ? 1 : collect);
      for (long start = 0; k == 0 && start <= room; start += offset) {
        windows.add(new ArrayList<>());
      }
      names.expansion.add((double) windows.size() * collect);
      for (int window = 0; window < windows.size(); window++) {
        Words.require(circular || window * offset <= room, "a list of the <slide> is too short");
        for (int i = 0; i < collect; i++) {
          windows.get(window).add(words.get((int) ((window * offset + i) % words.size())));
        }
      }
    }
    return windows;
  }

  private static long count(XmlElement list, String key, long otherwise) {
    long count = list.attribute(key).isEmpty() ? otherwise : Words.integer(list.attribute(key));
    Words.require(count > 0 && count <= Integer.MAX_VALUE, key + " must be a positive count");
    return count;
  }
}
