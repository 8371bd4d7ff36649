package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A context of the calculus: all elements of a model that are known to have the same core. */
final class Element {
  static final int NO_ROLE = -1;

  /** The role by which it is reached, its filler, and then the concepts that come from above. */
  static final class Core {
    final int[] values;
    private final int hash;

    Core(int... values) {
      this.values = values;
      hash = Arrays.hashCode(values);
    }

    Core with(IntList concepts) {
      int[] above =
          IntArrays.concat(Arrays.copyOfRange(values, 2, values.length), concepts.toArray());
      return new Core(IntArrays.concat(Arrays.copyOf(values, 2), IntArrays.distinct(above)));
    }

    /** Tells whether a concept is among those from above. */
    boolean has(int concept) {
      return Arrays.binarySearch(values, 2, values.length, concept) >= 0;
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

    /** How many successors it was made for. */
    final int count;

    /** Whether it leads to an individual or to its source, whatever it passes on. */
    final boolean isFixed;

    final IntList roles = new IntList(2);
    final IntList fillers = new IntList(2);

    /** What the successor must have beyond its first role and filler. */
    final IntList passed = new IntList(0);

    /** Looks up what it passes on, if that is anything. */
    @Nullable Facts passedFacts;

    /** Whether it stands for several successors, also through an edge that it was merged with. */
    boolean isMultiple;

    /** Holds what it passes on as all edges with its first role do. A fixed edge has none. */
    @Nullable Edge common;

    @Nullable Element target;
    int passedWhenLinked = -1;
    boolean isStale;

    Edge(Element source, int count, @Nullable Element fixedTarget) {
      this.source = source;
      this.count = count;
      isMultiple = count > 1;
      isFixed = fixedTarget != null;
      target = fixedTarget;
    }

    /** Returns the core of a successor that gets nothing from above. */
    Core bareCore() {
      return new Core(roles.get(0), fillers.get(0));
    }
  }

  /** A role of an edge along which universal restrictions move, and the fact that it has it. */
  record Outlet(Edge edge, int role, int fact) {}

  /** An element that is an individual, or the reverse, by a fact. */
  record Twin(Element other, int fact) {}

  final Core core;
  final boolean isIndividual;

  /** By concept, its fact; by the complement of a concept, its place in the offers. */
  final Facts facts = new Facts(32);

  /** Pairs of a concept and its fact, for those that were taken up. */
  final IntList concepts = new IntList();

  final IntList conjuncts = new IntList();

  /** Likewise, those that may say something about a neighbour. */
  final IntList universals = new IntList();

  /** Likewise, at-most restrictions or, for a data value, its ranges. */
  final IntList checks = new IntList(0);

  /**
   * Triples of a concept that it would have with all that its predecessors offer, its reply, and
   * what comes back of it from the successors.
   */
  final IntList offers = new IntList(0);

  /** How far into the offers nothing has changed since they were examined. */
  int examined;

  /** How many of the offers' places have gone down all edges but the stale ones. */
  int descended;

  final List<Edge> staleEdges = new ArrayList<>(0);

  /** The offers before this place have been examined, and their makers know the result. */
  int firstOpenOffer;

  /** The edges that made the other offers. */
  final List<Edge> askers = new ArrayList<>(0);

  /** The roles beside its own that lead from it to some predecessor. */
  final BitSet mergedRoles = new BitSet();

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
  boolean isCopy;
  boolean isUnsettled;
  boolean hasOpenOffers;
  boolean hasPicked;

  /** Whether its concepts are also used in ways that {@link Offers} does not follow. */
  boolean wantsAll;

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
    return facts.get(concept);
  }
}
