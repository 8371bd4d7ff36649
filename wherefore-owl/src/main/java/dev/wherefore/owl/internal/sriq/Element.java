package dev.wherefore.owl.internal.sriq;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.owl.internal.el.PairMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A context of the calculus: all elements of a model that are known to have the same core. */
final class Element {
  static final int NO_ROLE = -1;
  private static final int[] NOTHING = {};

  /** The role by which it is reached, its filler, and then the concepts that come from above. */
  static final class Core {
    final int[] values;
    private final int hash;

    Core(int... values) {
      this.values = values;
      hash = Arrays.hashCode(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Core core && Arrays.equals(values, core.values);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** The link to a successor. Lists hold pairs of a value and its fact. */
  static final class Edge {
    final Element source;
    final int index;

    /** How many successors it was made for. */
    final int count;

    /** Whether it leads to an individual or to its source, whatever it passes on. */
    final boolean isFixed;

    final IntList roles = new IntList();
    final IntList fillers = new IntList();

    /** What the successor must have beyond its first role and filler. */
    final IntList passed = new IntList();

    /** Whether it stands for several successors, also through an edge that it was merged with. */
    boolean isMultiple;

    /** Holds what it passes on as all edges with its first role do. A fixed edge has none. */
    @Nullable Edge common;

    private int[] sorted = NOTHING;
    @Nullable Element target;
    int passedWhenLinked = -1;

    Edge(Element source, int count, @Nullable Element fixedTarget) {
      this.source = source;
      this.count = count;
      index = source.edgesMade++;
      isMultiple = count > 1;
      isFixed = fixedTarget != null;
      target = fixedTarget;
    }

    /** Returns the core of the successor that it needs by now. */
    Core core() {
      int[] concepts = requireNonNull(common).sorted();
      if (!passed.isEmpty()) {
        concepts =
            IntStream.concat(Arrays.stream(concepts), Arrays.stream(sorted()))
                .sorted()
                .distinct()
                .toArray();
      }
      int[] core = new int[2 + concepts.length];
      core[0] = roles.get(0);
      core[1] = fillers.get(0);
      System.arraycopy(concepts, 0, core, 2, concepts.length);
      return new Core(core);
    }

    private int[] sorted() {
      if (sorted.length != passed.size() / 2) {
        sorted = new int[passed.size() / 2];
        for (int i = 0; i < sorted.length; i++) {
          sorted[i] = passed.get(2 * i);
        }
        Arrays.sort(sorted);
      }
      return sorted;
    }
  }

  /** A role of an edge along which universal restrictions move, and the fact that it has it. */
  record Outlet(Edge edge, int role, int fact) {}

  /** An element that is an individual, or the reverse, by a fact. */
  record Twin(Element other, int fact) {}

  final Core core;
  final boolean isIndividual;
  final PairMap facts = new PairMap();

  /** Pairs of a concept and its fact, for those that were taken up. */
  final IntList concepts = new IntList();

  final IntList conjuncts = new IntList();

  /** Likewise, those that may say something about a neighbour. */
  final IntList universals = new IntList();

  /** Likewise, at-most restrictions or, for a data value, its ranges. */
  final IntList checks = new IntList();

  final List<Edge> edges = new ArrayList<>(0);
  final List<Outlet> outlets = new ArrayList<>(0);
  final List<Edge> incoming = new ArrayList<>(0);

  /** The elements that its edges led to at any time, if all inferences are kept. */
  final List<Element> reached = new ArrayList<>(0);

  /** Those that get all its concepts. */
  final List<Twin> twins = new ArrayList<>(0);

  @Nullable Edge loop;
  int failure = Trace.ABSENT;
  int depthOfCases;
  private int edgesMade;
  boolean isCopy;
  boolean isUnsettled;

  Element(Core core, boolean isIndividual) {
    this.core = core;
    this.isIndividual = isIndividual;
  }

  int role() {
    return core.values[0];
  }

  int filler() {
    return core.values[1];
  }

  /** Returns the fact that it has a concept, or {@link Trace#ABSENT}. */
  int fact(int concept) {
    return facts.get(concept, 0);
  }
}
