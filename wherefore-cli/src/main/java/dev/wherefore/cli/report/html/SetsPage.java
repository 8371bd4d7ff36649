package dev.wherefore.cli.report.html;

import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Collects minimal sets for the page that shows them.
 *
 * @param <T> the kind of their members
 */
final class SetsPage<T> {
  /**
   * How a member looks.
   *
   * @param links edges of a graph, as {@code graph.js} takes them
   */
  record Member(String text, String source, List<List<String>> links) {}

  /** The sets that answer one question. */
  static final class Group {
    final Map<String, Object> fields = new HashMap<>();
    private final List<Object> sets = new ArrayList<>();
  }

  private final Map<String, Object> data = new HashMap<>();
  private final Map<T, Integer> numbers = new HashMap<>();
  private final List<Object> members = new ArrayList<>();
  private final List<Object> groups = new ArrayList<>();

  SetsPage(String title) {
    data.putAll(
        Map.of(
            "title",
            title,
            "members",
            members,
            "groups",
            groups,
            "noun",
            "result",
            "memberNoun",
            "item"));
  }

  /** Names the sets and their members. */
  void nouns(String noun, String memberNoun) {
    data.putAll(Map.of("noun", noun, "memberNoun", memberNoun));
  }

  Group group(String title) {
    Group group = new Group();
    group.fields.putAll(Map.of("title", title, "sets", group.sets));
    groups.add(group.fields);
    return group;
  }

  /** Adds a set, with the depth to which each member is indented. */
  void add(Group group, String note, List<T> set, int[] depths, Function<T, Member> look) {
    group.sets.add(Map.of("note", note, "members", numbered(set, look), "depths", depths));
  }

  void fix(String note, List<T> set, Function<T, Member> look) {
    data.put("fix", Map.of("note", note, "members", numbered(set, look)));
  }

  /** Sorts the members by whether they are in all sets, in some, or like these in none. */
  void unused(List<String> names, boolean allListed) {
    data.put("unused", Map.of("names", names, "allListed", allListed));
  }

  /** Shows the text of the files that the members so far come from. */
  void showSources(Function<T, Optional<Source>> sourceOf) {
    Map<Integer, Source> sources = new TreeMap<>();
    numbers.forEach(
        (member, number) -> sourceOf.apply(member).ifPresent(found -> sources.put(number, found)));
    List<Object> files = SourceView.files(sources, String.valueOf(data.get("title")));
    if (!files.isEmpty()) {
      data.put("files", files);
    }
  }

  private int[] numbered(List<T> set, Function<T, Member> look) {
    for (T member : set) {
      if (numbers.putIfAbsent(member, members.size()) == null) {
        Member shown = look.apply(member);
        members.add(Map.of("text", shown.text(), "source", shown.source(), "links", shown.links()));
      }
    }
    return set.stream().mapToInt(member -> requireNonNull(numbers.get(member))).toArray();
  }

  int end(Summary summary, Output out) {
    data.putAll(Map.of("verdict", summary.verdict(), "status", Summary.word(summary.status())));
    List<String> scripts = new ArrayList<>(List.of("graph.js", "sets.js"));
    if (data.containsKey("files")) {
      scripts.add("source.js");
    }
    Page.write(scripts, data, out);
    return ExitCode.of(summary.status());
  }
}
