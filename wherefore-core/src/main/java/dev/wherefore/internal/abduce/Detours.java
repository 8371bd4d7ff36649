package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets one cut stand for exponentially many.
 *
 * <p>A patch often makes independent choices, and each combination of them has a cut of its own. A
 * detour is a local change of a patch that spares one hypothesis of its cut and harms others, its
 * blockers, instead. Detours around different hypotheses can be taken together, so an explanation
 * must hold a hypothesis of the cut and also block every detour around that one. They are read off
 * the difference to earlier patches, the guides, which takes no oracle call.
 */
final class Detours {

  /** It relies on the variables {@code used}, and on the absence of those {@code removed}. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Detour(int hypothesis, BitSet guide, int[] used, int[] removed) {}

  private final PatchEncoding encoding;
  private final PatchGraph graph;

  /** By hypothesis: the variables of some patches that spare it. */
  private final Map<Integer, List<BitSet>> guides = new HashMap<>();

  private final Map<Integer, int[]> lastCuts = new HashMap<>();
  private final boolean[] inPatch;
  private final boolean[] used;
  private final boolean[] removed;
  private final IntList usedList = new IntList();
  private final IntList removedList = new IntList();

  /** By variable of the patch: the requirements that it meets. */
  private final IntLists supported;

  /** By variable: the hypotheses that have a detour which uses it, or which removes it. */
  private final IntLists users;

  private final IntLists removers;

  Detours(PatchEncoding encoding) {
    this.encoding = encoding;
    graph = encoding.graph;
    int size = (int) graph.size();
    inPatch = new boolean[size];
    used = new boolean[size];
    removed = new boolean[size];
    supported = new IntLists(size);
    users = new IntLists(size);
    removers = new IntLists(size);
  }

  /** Returns the cut of a patch with its detours, and keeps the patch as a guide for later ones. */
  Cut around(Patch patch) {
    BitSet variables = new BitSet();
    for (int variable : patch.variables()) {
      inPatch[variable] = true;
      variables.set(variable);
    }
    for (int i = 0; i < patch.supports().length; i += 2) {
      supported.add(patch.supports()[i + 1], patch.supports()[i]);
    }
    Cut cut = combine(patch.cut(), find(patch));
    for (int variable : patch.variables()) {
      inPatch[variable] = false;
      supported.clear(variable);
    }
    int[] last = lastCuts.put(patch.roots()[0], patch.cut());
    for (int i = 0; last != null && i < last.length; i++) {
      if (!IntArrays.contains(patch.cut(), last[i])) {
        addGuide(last[i], variables);
      }
    }
    return cut;
  }

  private void addGuide(int hypothesis, BitSet guide) {
    List<BitSet> known = guides.computeIfAbsent(hypothesis, unused -> new ArrayList<>());
    if (known.size() == Threshold.PATCH_GUIDES.get()) {
      known.remove(Threshold.PATCH_GUIDES.get() - 1);
    }
    known.add(guide);
  }

  /** Uses the guides up; those that prove useful are added again. */
  private List<Detour> find(Patch patch) {
    List<Detour> found = new ArrayList<>();
    for (int hypothesis : patch.cut()) {
      List<BitSet> known = guides.remove(hypothesis);
      for (BitSet guide : known == null ? List.<BitSet>of() : known) {
        if (reroute(hypothesis, guide) && !IntArrays.any(patch.roots(), root -> removed[root])) {
          found.add(new Detour(hypothesis, guide, usedList.toArray(), removedList.toArray()));
        }
        clear(usedList, used);
        clear(removedList, removed);
      }
    }
    return found;
  }

  /**
   * Moves the patch towards a guide just far enough to spare a hypothesis. Only variables outside
   * the guide are removed, and only its own are used. Returns false if that is too far.
   */
  private boolean reroute(int hypothesis, BitSet guide) {
    remove(encoding.harm(hypothesis));
    int nextUsed = 0;
    int nextRemoved = 0;
    while (nextUsed + nextRemoved <= Threshold.PATCH_DETOUR_CHANGES.get()) {
      if (nextRemoved < removedList.size()) {
        int[] row = supported.row(removedList.get(nextRemoved++));
        for (int i = 1; i < row[0]; i++) {
          int owner = graph.owners.get(row[i]);
          if (guide.get(owner)) {
            meet(row[i], guide);
          } else {
            remove(owner);
          }
        }
      } else if (nextUsed < usedList.size()) {
        int variable = usedList.get(nextUsed++);
        if (!inPatch[variable]) {
          int[] opposites = graph.opposites.row(variable);
          for (int i = 1; i < opposites[0]; i++) {
            remove(opposites[i]);
          }
          int[] row = graph.requirements.row(variable);
          for (int i = 1; i < row[0]; i++) {
            meet(row[i], guide);
          }
        }
      } else {
        return true;
      }
    }
    return false;
  }

  /** A variable outside the patch is listed too, as no other detour may then bring it in. */
  private void remove(int variable) {
    if (!removed[variable]) {
      removed[variable] = true;
      removedList.add(variable);
    }
  }

  private void meet(int requirement, BitSet guide) {
    int best = 0;
    for (int option : graph.options.get(requirement)) {
      if (guide.get(option) && (best == 0 || (isAtHand(option) && !isAtHand(best)))) {
        best = option;
      }
    }
    if (!used[best]) {
      used[best] = true;
      usedList.add(best);
    }
  }

  private boolean isAtHand(int variable) {
    return inPatch[variable] || used[variable];
  }

  /** Short detours come first, as they stand in the way of few others. */
  private Cut combine(int[] cut, List<Detour> found) {
    found.sort(Comparator.comparingInt(detour -> detour.used.length + detour.removed.length));
    List<List<int[]>> byPlace = new ArrayList<>();
    for (int place = 0; place < cut.length; place++) {
      byPlace.add(new ArrayList<>());
    }
    for (Detour detour : found) {
      int[] blockers = blockers(detour);
      List<int[]> known = byPlace.get(Arrays.binarySearch(cut, detour.hypothesis));
      if (known.stream()
          .allMatch(old -> IntArrays.any(old, h -> !IntArrays.contains(blockers, h)))) {
        known.add(blockers);
        addGuide(detour.hypothesis, detour.guide);
        claim(detour.used, users, detour.hypothesis);
        claim(detour.removed, removers, detour.hypothesis);
      }
    }
    for (Detour detour : found) {
      Arrays.stream(detour.used).forEach(users::clear);
      Arrays.stream(detour.removed).forEach(removers::clear);
    }
    return new Cut(cut, byPlace);
  }

  /** What the detour harms, and the hypotheses whose earlier detours it clashes with. */
  private int[] blockers(Detour detour) {
    IntList blockers = new IntList();
    for (int variable : detour.used) {
      if (!inPatch[variable]) {
        addOthers(graph.harmed.row(variable), detour.hypothesis, blockers);
      }
      addOthers(removers.row(variable), detour.hypothesis, blockers);
    }
    for (int variable : detour.removed) {
      addOthers(users.row(variable), detour.hypothesis, blockers);
    }
    return IntArrays.distinct(blockers.toArray());
  }

  private static void addOthers(int[] row, int hypothesis, IntList blockers) {
    for (int i = 1; i < row[0]; i++) {
      if (row[i] != hypothesis) {
        blockers.add(row[i]);
      }
    }
  }

  private static void claim(int[] variables, IntLists claims, int hypothesis) {
    for (int variable : variables) {
      claims.add(variable, hypothesis);
    }
  }

  private static void clear(IntList variables, boolean[] marks) {
    while (!variables.isEmpty()) {
      marks[variables.pop()] = false;
    }
  }
}
